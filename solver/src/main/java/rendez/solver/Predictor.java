package rendez.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.link.LinkLoads;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Section;
import rendez.solver.model.TaskRow;
import rendez.solver.model.UnsolvableException;
import rendez.solver.reduction.Capacities;
import rendez.solver.reduction.EstimateMarks;
import rendez.solver.section.Sections;

/** Solves a model by the method asked for, and gives every task and call its row. */
public final class Predictor {
  private static final Methods SRN = new Methods(Settings.of(Method.SRN));

  /** The share of outside callers in a call, past which delays may be a fifth too short. */
  private static final double MOST_HELD_UP = 0.005;

  /** The SRN of a longer chain of processes costs more than its simulation. */
  private static final int MOST_PROCESS_ROWS = 200;

  private Predictor() {}

  /** Solves a program. If the method has no answer, the rows are still there, with the reason. */
  public static Prediction predict(Program program, Settings settings) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Answer answer = new Methods(settings).solve(program, diagnostics::add);
    Figures estimate =
        wantsEstimate(settings, answer)
                && program.actors().stream().filter(Actor::isProcess).count() <= MOST_PROCESS_ROWS
            ? SRN.solve(program, unused -> {}).figures()
            : Figures.NONE;
    EstimateMarks marks = new EstimateMarks(program, answer.figures());
    List<Prediction.Call> calls = new ArrayList<>();
    new Rows(program)
        .calls()
        .forEach(
            (site, statement) ->
                calls.add(
                    call(site, answer.figures(), estimate, statement, marks.isEstimated(site))));
    calls.forEach(call -> diagnostics.addAll(BudgetCheck.of(call)));
    program.actors().forEach(actor -> checkArrivals(actor, answer.figures(), diagnostics));
    List<Section> sections =
        Sections.of(program, answer.figures(), marks, settings.maxStates(), diagnostics::add);
    List<LinkLoad> links = LinkLoads.of(program, answer.figures(), diagnostics::add);
    return assemble(
            answer, estimate, Rows.tasks(program), calls, marks.capacities(), sections, diagnostics)
        .withLinks(links);
  }

  /** Solves a network, which has nothing to report but its figures. */
  public static Prediction predict(Network network, Settings settings) throws UnsolvableException {
    Answer answer = new Methods(settings).solve(network);
    Figures estimate = wantsEstimate(settings, answer) ? estimate(network) : Figures.NONE;
    List<Prediction.Call> calls =
        Rows.calls(network).stream()
            .map(site -> call(site, answer.figures(), estimate, null, false))
            .toList();
    return assemble(answer, estimate, Rows.tasks(network), calls, null, List.of(), List.of());
  }

  private static boolean wantsEstimate(Settings settings, Answer answer) {
    return settings.method() == Method.AUTO && answer.method() != Method.SRN;
  }

  private static Figures estimate(Network network) {
    try {
      return SRN.solve(network).figures();
    } catch (UnsolvableException noEstimate) {
      return Figures.NONE;
    }
  }

  /**
   * A call that the simulation never made takes the SRN's view of what one such call would meet.
   */
  private static Prediction.Call call(
      CallSite site,
      Figures figures,
      Figures estimate,
      Rows.@Nullable Statement statement,
      boolean estimated) {
    Figures.Blocking blocking = figures.calls().get(site);
    Figures.Blocking srn = estimate.calls().get(site);
    Figures.Simulation simulation = figures.simulation();
    if (blocking == null
        && srn != null
        && simulation != null
        && !simulation.stalled().contains(site)) {
      Figures.Load server = figures.tasks().get(site.server());
      boolean idle = server == null || server.throughput() == 0;
      blocking = new Figures.Blocking(0, idle ? 0 : srn.waiting(), srn.service());
    }
    return statement == null
        ? new Prediction.Call(site, blocking, srn, null, List.of(), estimated)
        : new Prediction.Call(
            site, blocking, srn, statement.budget(), statement.tailBudgets(), estimated);
  }

  /** Callers stand for open arrivals only while few of them are held up at one time. */
  private static void checkArrivals(Actor actor, Figures figures, List<Diagnostic> diagnostics) {
    Figures.Load load = figures.tasks().get(actor.name());
    if (actor instanceof Actor.Task task
        && task.kind() == Actor.Kind.ENVIRONMENT
        && task.instances().onDemand()
        && load != null
        && load.utilization() > MOST_HELD_UP) {
      diagnostics.add(
          PredictionDiagnostic.OVERLOAD.at(
              actor.span(),
              actor.name()
                  + " arrive about as fast as they can be served, or faster: "
                  + Math.round(load.utilization() * task.instances().count())
                  + " calls are in progress on average. The real delays are longer than shown, and may grow without bound."));
    }
  }

  private static Prediction assemble(
      Answer answer,
      Figures estimate,
      List<TaskRow> rows,
      List<Prediction.Call> calls,
      @Nullable Capacities capacities,
      List<Section> sections,
      List<Diagnostic> remarks) {
    Figures figures = answer.figures();
    return new Prediction(
        answer.method(),
        answer.reason(),
        rows.stream()
            .map(
                row ->
                    new Prediction.Task(
                        row, figures.tasks().get(row.name()), estimate.tasks().get(row.name())))
            .toList(),
        List.copyOf(calls),
        capacities == null ? List.of() : capacities.entries(),
        capacities == null ? List.of() : capacities.servers(),
        sections,
        figures.entries(),
        figures.processors(),
        List.of(),
        figures.completionTime(),
        figures.simulation(),
        answer.failure(),
        Stream.of(
                Stream.ofNullable(answer.failure()),
                remarks.stream(),
                figures.diagnostics().stream())
            .flatMap(part -> part)
            .toList());
  }
}
