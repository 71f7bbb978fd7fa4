package rendez.solver.section;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.graph.Segment;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Program;
import rendez.solver.model.Section;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.reduction.EstimateMarks;
import rendez.solver.simulate.Endings;

/** Gives each parallel section of a program its figures, or says why it has none. */
public final class Sections {
  /** The most states of a Markov process whose answer only stands beside a simulated one. */
  private static final int STATES_TO_COMPARE = 1000;

  /** The same where the user has asked for simulation, but that has no answer. */
  private static final int STATES_TO_STAND_IN = 10_000;

  /** No more sections than this go to the graph method, and only the first few with every state. */
  private static final int MOST_GRAPHS = 200;

  private static final int MOST_LARGE_GRAPHS = 5;

  private final Survey survey;
  private final Seats seats;
  private final Trifles trifles;
  private final Figures.@Nullable Simulation simulation;
  private final int stateLimit;
  private int graphs;

  private Sections(Program program, Figures figures, int stateLimit) {
    this.survey = new Survey(program);
    this.seats = new Seats(program);
    this.trifles = new Trifles(survey.routines);
    this.simulation = figures.simulation();
    this.stateLimit =
        Math.min(stateLimit, simulation == null ? Integer.MAX_VALUE : STATES_TO_STAND_IN);
  }

  /** In text order. A section that never ends, or has no work to speak of, is left out. */
  public static List<Section> of(
      Program program,
      Figures figures,
      EstimateMarks marks,
      int stateLimit,
      Consumer<Diagnostic> report) {
    Sections sections = new Sections(program, figures, stateLimit);
    return sections.survey.sections.stream()
        .sorted(Comparator.comparing(found -> found.site().span()))
        .map(found -> sections.section(found, marks, report))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Section> section(
      Survey.Found found, EstimateMarks marks, Consumer<Diagnostic> report) {
    Section.Timing simulated = simulation == null ? null : simulation.sections().get(found.site());
    if (simulated == null
        ? !bodies(found).allMatch(Endings::mayEnd) || trifles.onlyHoldsServers(found)
        : Trifles.isNegligible(simulated)) {
      return Optional.empty();
    }
    Section.Timing graph = null;
    try {
      graph = graph(found, simulated != null);
    } catch (Unfit unfit) {
      if (simulated == null) {
        explain(found, requireNonNull(unfit.getMessage()), report);
      }
    }
    List<Actor> workers =
        found.tasks().isEmpty() ? Stream.ofNullable(found.owner()).toList() : found.tasks();
    Section.Timing best = simulated == null ? graph : simulated;
    return best == null || Trifles.isNegligible(best)
        ? Optional.empty()
        : Optional.of(new Section(found.site(), best, graph, marks.isEstimated(workers)));
  }

  private Section.Timing graph(Survey.Found found, boolean toCompare) throws Unfit {
    if (++graphs > MOST_GRAPHS) {
      throw new Unfit("the program has more than " + MOST_GRAPHS + " sections");
    }
    SectionGraph graph = new SectionGraph(survey, seats);
    Segment segment = graph.of(found);
    if (!survey.isAlone(found)
        && segment
            .all()
            .anyMatch(
                part ->
                    part instanceof Segment.Task task
                        && !task.route().demands().containsKey(Seats.UNSHARED))) {
      throw new Unfit("other tasks may be using its processors");
    }
    boolean small = toCompare || graphs > MOST_LARGE_GRAPHS;
    return GraphFigures.of(
        segment, graph.started(), small ? Math.min(stateLimit, STATES_TO_COMPARE) : stateLimit);
  }

  private void explain(Survey.Found found, String reason, Consumer<Diagnostic> report) {
    List<List<Step>> awaited = Stream.concat(bodies(found), survey.bodiesStartedIn(found)).toList();
    String graph = "The graph method does not apply, since " + reason + ".";
    if (!awaited.stream().allMatch(Endings::mayEnd)) {
      return;
    }
    if (simulation == null) {
      report.accept(
          SectionDiagnostic.SECTION_NOT_TIMED.at(
              found.site().span(),
              "This parallel section has no completion time. "
                  + graph
                  + " Use --method simulate."));
    } else if (simulation.runs() == 0
        && simulation.stalled().isEmpty()
        && awaited.stream().allMatch(Endings::mustEnd)) {
      report.accept(
          SectionDiagnostic.SECTION_NOT_TIMED.at(
              found.site().span(),
              "The simulation never saw this parallel section end: it is not reached, or takes more than --max-calls allows. "
                  + graph));
    }
  }

  private static Stream<List<Step>> bodies(Survey.Found found) {
    return Stream.concat(
        Stream.of(found.forms()),
        found.tasks().stream().flatMap(task -> Steps.bodies(task).stream()));
  }
}
