package rendez.extractor.occam;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.occam.lower.Lowering;
import rendez.extractor.occam.lower.Top;
import rendez.extractor.occam.network.Clock;
import rendez.extractor.occam.network.Linker;
import rendez.extractor.occam.network.Seating;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.occam.network.StarterRemoval;
import rendez.extractor.occam.outline.OccamOutline;
import rendez.extractor.occam.parse.OccamParser;
import rendez.extractor.occam.placement.Transputers;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.simplify.Assumptions;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.simplify.SpentComputations;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.SourceTree;
import rendez.extractor.stated.StatedValues;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** From an occam source tree to a program. */
public final class OccamExtractor {
  /** Looking for spent computations takes a pass over the program for each link in a chain. */
  private static final int MOST_VARIABLES_PRUNED = 5000;

  private final OccamSources sources;
  private final Top top;
  private final Inputs inputs;
  private final InputLimits limits;
  private final StatedValues stated;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

  private OccamExtractor(SourceTree tree, OccamSources sources, Inputs inputs, StatedValues stated)
      throws ExtractionException {
    this.sources = sources;

    this.inputs = inputs;
    this.limits = tree.limits();
    this.stated = stated;
    diagnostics.addAll(tree.diagnostics());
    diagnostics.addAll(sources.diagnostics());
    try {
      this.top = Top.find(sources, inputs.main());
    } catch (ExtractionException noProgram) {
      throw noProgram.withErrors(diagnostics);
    }
  }

  /** Parses the tree, works out its network, and lowers each process. */
  public static Extraction extract(SourceTree tree, Inputs inputs) throws ExtractionException {
    OccamSources sources = OccamParser.parse(tree, inputs);
    StatedValues stated = new StatedValues(inputs.configuration(), inputs.recordings());
    Extraction first = new OccamExtractor(tree, sources, inputs, stated).extract();
    Optional<StatedValues> better = stated.secondAttempt(first.program());
    return better.isEmpty()
        ? first
        : new OccamExtractor(tree, sources, inputs, better.get()).extract();
  }

  /** The parts of the tree that can be named. */
  public static Outline outline(SourceTree tree, Inputs inputs) {
    return OccamOutline.of(OccamParser.parse(tree, inputs));
  }

  private Extraction extract() {
    Outline outline = OccamOutline.of(sources);
    Annotations annotations =
        new Annotations(
            sources.all().flatMap(file -> file.comments().stream()).distinct().toList(),
            stated.pins(outline),
            diagnostics::add);
    Sketch sketch = new Sketch(diagnostics::add);
    Set<Span> reached =
        Lowering.lower(sources, top, sketch, annotations, stated.constants(), limits);
    Linker.Result linked = Linker.link(sketch, annotations);
    Program program = place(sketch, StarterRemoval.apply(sketch, simplify(linked.program())));
    OutputAudit audit = new OutputAudit(top, reached, linked.lost());
    diagnostics.addAll(audit.diagnostics());
    diagnostics.addAll(annotations.unused());
    diagnostics.addAll(Assumptions.of(program));
    Coverage coverage =
        new Coverage(
            sources.files().size(),
            (int) sources.files().stream().filter(OccamFile::parsed).count(),
            sources.files().stream().mapToInt(OccamFile::lines).sum(),
            audit.found(),
            audit.resolved());
    SourceFacts facts =
        new OccamFacts(
            sources.texts().values(),
            sources.included(),
            outline,
            inputs.configuration(),
            annotations.suppressions());
    return new Extraction(
        program, coverage, diagnostics.stream().map(OccamWording::reword).toList(), null, facts);
  }

  private static Program simplify(Program linked) {
    Program program = Simplifier.simplify(Clock.apply(linked), false);
    return program.variables().size() > MOST_VARIABLES_PRUNED
        ? program
        : Simplifier.simplify(SpentComputations.remove(program), false);
  }

  /** The source's placement goes first, so that the configuration can change it. */
  private Program place(Sketch sketch, Program program) {
    Set<String> actors = program.actors().stream().map(Actor::name).collect(Collectors.toSet());
    List<Seating> seatings =
        sketch.rows().stream()
            .filter(row -> actors.contains(row.name()))
            .flatMap(row -> Stream.ofNullable(row.seating()))
            .toList();
    Transputers transputers =
        new Transputers(
            sources, top.file().specifications(), inputs.configuration(), diagnostics::add);
    return transputers.link(stated.finish(transputers.seat(program, seatings), diagnostics::add));
  }
}
