package rendez.extractor.ada;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.extractor.Coverage;
import rendez.extractor.Extraction;
import rendez.extractor.ExtractionException;
import rendez.extractor.ExtractionProblem;
import rendez.extractor.Inputs;
import rendez.extractor.ada.imports.ProfileImport;
import rendez.extractor.ada.lower.Lowering;
import rendez.extractor.ada.outline.AdaOutline;
import rendez.extractor.ada.parse.AdaParser;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.resolve.Resolver;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.syntax.ParsedFile;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.StatedValues;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;

/** From an Ada source tree to a program. */
public final class AdaExtractor {
  private final SourceTree tree;
  private final Inputs inputs;
  private final StatedValues stated;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  /** What parsing leaves. Only the resolver holds the syntax trees, and lets them go as it can. */
  private record Parsed(
      Resolver resolver, Annotations annotations, Outline outline, int filesParsed, int lines) {}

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
        tree.files(), AdaParser.parseAll(tree.files(), inputs.defines()), inputs.defines());
  }

  private Extraction extract() throws ExtractionException {
    String main = inputs.main();
    Parsed parsed = parse();
    if (parsed.filesParsed() == 0) {
      throw new ExtractionException(
          diagnostics.stream()
              .map(
                  found ->
                      (found.span() == null ? "" : found.span().location() + ": ")
                          + found.message())
              .collect(Collectors.joining("\n", "No file could be parsed.\n", "")));
    }
    Annotations annotations = parsed.annotations();
    Partition partition = parsed.resolver().resolve(main, tree.mains());
    Relevance relevance = new Relevance(partition, annotations);
    Subprogram found = partition.main();
    if (main == null
        && found != null
        && parsed.resolver().isEmpty(found)
        && relevance.roots().start().stream().noneMatch(relevance::blocks)) {
      // An empty main that starts no task is there only to have a library compiled.
      partition = parse().resolver().libraryBehind(found);
      relevance = new Relevance(partition, annotations);
    }
    Measurements measurements = new Measurements();
    diagnostics.addAll(
        ProfileImport.apply(
            inputs.recordings(), partition, relevance, parsed.outline(), measurements));
    Lowering.Result lowered = Lowering.lower(partition, relevance, annotations, measurements);
    Program program =
        stated.finish(
            Simplifier.simplify(lowered.program(), partition.main() == null), diagnostics::add);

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
    diagnostics.addAll(annotations.unused());
    diagnostics.addAll(Assumptions.of(program));
    Coverage coverage =
        new Coverage(
            tree.files().size(),
            parsed.filesParsed(),
            parsed.lines(),
            audit.calls(),
            audit.resolved());
    return new Extraction(program, coverage, List.copyOf(diagnostics));
  }

  private Parsed parse() {
    String main = inputs.main();
    List<ParsedFile> files = new ArrayList<>(AdaParser.parseAll(tree.files(), inputs.defines()));
    files.forEach(file -> diagnostics.addAll(file.diagnostics()));
    // Of two units of one name the first is used, so a file that the user names goes first.
    files.sort(
        Comparator.comparing(file -> main == null || !("/" + file.name()).endsWith("/" + main)));
    Outline outline =
        AdaOutline.of(tree.files(), inputs.namesCode() ? files : List.of(), inputs.defines());
    return new Parsed(
        new Resolver(files, stated.constants(), diagnostics::add),
        new Annotations(
            files.stream().flatMap(file -> file.comments().stream()).toList(),
            stated.pins(outline),
            diagnostics::add),
        outline,
        (int) files.stream().filter(ParsedFile::parsed).count(),
        files.stream().mapToInt(ParsedFile::lines).sum());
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
