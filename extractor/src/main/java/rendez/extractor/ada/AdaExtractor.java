package rendez.extractor.ada;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import rendez.extractor.ada.facts.AdaFacts;
import rendez.extractor.ada.imports.ProfileImport;
import rendez.extractor.ada.lower.Lowering;
import rendez.extractor.ada.outline.AdaOutline;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.parse.TreeWords;
import rendez.extractor.ada.probe.Instrumentation;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.profile.ProfileUse;
import rendez.extractor.profile.Wanted;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.simplify.ComputedValues;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.simplify.SpentComputations;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.StatedValues;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** From an Ada source tree to a program. */
public final class AdaExtractor {
  private final SourceTree tree;
  private final Inputs inputs;
  private final StatedValues stated;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  private AdaExtractor(SourceTree tree, Inputs inputs, StatedValues stated) {
    this.stated = stated;
    this.tree = tree;
    this.inputs = inputs;
    diagnostics.addAll(tree.diagnostics());
  }

  /** Parses, resolves, slices and lowers the tree. */
  public static Extraction extract(SourceTree tree, Inputs inputs) throws ExtractionException {
    StatedValues stated = new StatedValues(inputs.configuration());
    Extraction first = new AdaExtractor(tree, inputs, stated).extract();
    Optional<StatedValues> better = stated.secondAttempt(first.program());
    return better.isEmpty() ? first : new AdaExtractor(tree, inputs, better.get()).extract();
  }

  /** The parts of the tree that can be named. */
  public static Outline outline(SourceTree tree, Inputs inputs) {
    return AdaOutline.of(
        AdaParser.parseAll(tree, inputs.defines()), new TreeWords(tree.files(), inputs.defines()));
  }

  /** Plans the probes for a program. {@code problems} hears of the parts that could not be read. */
  public static Instrumentation instrument(
      SourceTree tree, Inputs inputs, Consumer<Diagnostic> problems) throws ExtractionException {
    Set<Diagnostic> found = new LinkedHashSet<>(tree.diagnostics());
    Resolution resolution =
        Resolution.of(tree, inputs, new StatedValues(inputs.configuration()), true, found);
    found.stream().filter(one -> one.severity() == Diagnostic.Severity.ERROR).forEach(problems);
    return resolution.instrument();
  }

  private Extraction extract() throws ExtractionException {
    Resolution resolution = Resolution.of(tree, inputs, stated, inputs.namesCode(), diagnostics);
    ParsedTree parsed = resolution.parsed();
    Partition partition = resolution.partition();
    Relevance relevance = resolution.relevance();

    Measurements measurements = new Measurements();
    ProfileUse profiles =
        new ProfileUse(
            inputs.profiles(),
            inputs.profiles().isEmpty() ? Wanted.Lists.NONE : resolution.instrument().wanted(),
            parsed.outline());
    profiles.fill(measurements);
    diagnostics.addAll(profiles.diagnostics());
    diagnostics.addAll(
        ProfileImport.apply(
            inputs.recordings(), partition, relevance, parsed.outline(), measurements));

    Lowering.Result lowered = lower(resolution, measurements, Set.of());
    Set<Span> computed = measurements.isEmpty() ? Set.of() : ComputedValues.in(lowered.program());
    if (measurements.hasAny(computed)) {
      lowered = lower(resolution, measurements, computed);
    }
    Program program =
        stated.finish(
            inputs.configuration().statesScheduling()
                ? lowered.program()
                : profiles.scheduled(lowered.program()),
            diagnostics::add);

    CallAudit audit =
        new CallAudit(relevance, UncalledCode.calls(partition, relevance), lowered.lost(), program);
    if (partition.main() == null) {
      diagnostics.add(noMain(relevance.roots()));
    }
    relevance.loads().stream()
        .filter(load -> load.think().origin() == Origin.ESTIMATE)
        .map(AdaExtractor::assumedRate)
        .forEach(diagnostics::add);
    diagnostics.addAll(lowered.diagnostics());
    diagnostics.addAll(audit.diagnostics());
    diagnostics.addAll(parsed.annotations().unused());
    diagnostics.addAll(Assumptions.of(program));
    Coverage coverage =
        new Coverage(
            tree.files().size(),
            parsed.filesParsed(),
            parsed.lines(),
            audit.calls(),
            audit.resolved());
    return new Extraction(
        program,
        coverage,
        List.copyOf(diagnostics),
        profiles.fit(program),
        new AdaFacts(relevance.reached(), parsed.annotations().suppressions()));
  }

  /** Lowers and simplifies. */
  private Lowering.Result lower(
      Resolution resolution, Measurements measurements, Set<Span> computed) {
    Partition partition = resolution.partition();
    Lowering.Result raw =
        Lowering.lower(
            partition,
            resolution.relevance(),
            resolution.parsed().annotations(),
            measurements,
            computed,
            tree.limits());
    boolean library = partition.main() == null;
    Program program = Simplifier.simplify(raw.program(), library);
    if (!measurements.isEmpty()) {
      program = Simplifier.simplify(SpentComputations.remove(program), library);
    }
    return new Lowering.Result(program, raw.lost(), raw.diagnostics());
  }

  private static Diagnostic assumedRate(Load interrupt) {
    return ExtractionProblem.ASSUMED_RATE.at(
        interrupt.subject().span(),
        "How often this interrupt comes is not known, so it is taken as "
            + Math.round(1 / interrupt.think().mean())
            + " times a second. Add '-- rendez: rate N/s'.");
  }

  private static Diagnostic noMain(Relevance.Roots roots) {
    String types =
        roots.assumed().stream()
            .map(object -> object.datum().name())
            .collect(Collectors.joining(", "));
    return ExtractionProblem.NO_MAIN.at(
        null,
        "There is no main subprogram, so this is read as a library."
            + (types.isEmpty()
                ? ""
                : " One object is assumed of each of these types: " + types + "."));
  }
}
