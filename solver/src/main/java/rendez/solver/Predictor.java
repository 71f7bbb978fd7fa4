package rendez.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.TaskRow;
import rendez.solver.model.UnsolvableException;
import rendez.solver.reduction.EstimateMarks;

/** Solves a model by the method asked for, and gives every task and call its row. */
public final class Predictor {
  /** A method that can be run, and why it was picked if the user left that open. */
  private record Choice(Method method, Solver solver, @Nullable String reason) {}

  /** Figures, or else the reason that there are none. */
  private record Answer(Figures figures, @Nullable Diagnostic failure) {}

  private Predictor() {}

  /** Solves a program. If the method has no answer, the rows are still there, with the reason. */
  public static Prediction predict(Program program, Method method) {
    Choice choice = choose(method);
    List<Diagnostic> diagnostics = new ArrayList<>();
    Answer answer = attempt(choice.solver(), program, diagnostics::add);
    EstimateMarks marks = new EstimateMarks(program, answer.figures());
    List<Prediction.Call> calls = new ArrayList<>();
    new Rows(program)
        .calls()
        .forEach(
            (site, statement) ->
                calls.add(
                    new Prediction.Call(
                        site,
                        answer.figures().calls().get(site),
                        statement.budget(),
                        marks.isEstimated(site))));
    calls.forEach(call -> checkBudget(call, diagnostics));
    return assemble(choice, answer, Rows.tasks(program), calls, diagnostics);
  }

  /** Solves a network, which has nothing to report but its figures. */
  public static Prediction predict(Network network, Method method) throws UnsolvableException {
    Choice choice = choose(method);
    Answer answer = new Answer(choice.solver().solve(network), null);
    List<Prediction.Call> calls =
        Rows.calls(network).stream()
            .map(site -> new Prediction.Call(site, answer.figures().calls().get(site), null, false))
            .toList();
    return assemble(choice, answer, Rows.tasks(network), calls, List.of());
  }

  private static Choice choose(Method method) {
    return switch (method) {
      case AUTO -> new Choice(Method.SRN, new SrnMethod(), "it is the only method");
      case SRN -> new Choice(Method.SRN, new SrnMethod(), null);
    };
  }

  private static Answer attempt(Solver solver, Program program, Consumer<Diagnostic> report) {
    try {
      return new Answer(solver.solve(program, report), null);
    } catch (UnsolvableException e) {
      return new Answer(Figures.NONE, e.diagnostic());
    }
  }

  private static void checkBudget(Prediction.Call call, List<Diagnostic> diagnostics) {
    Double budget = call.budget();
    if (budget == null) {
      return;
    }
    CallSite site = call.site();
    String subject = "The call from " + site.caller() + " to " + site.server() + "." + site.entry();
    Figures.Blocking blocking = call.blocking();
    if (blocking == null) {
      diagnostics.add(
          PredictionDiagnostic.BUDGET_UNCHECKED.at(
              site.span(),
              "%s has no figures to check against its budget of %s."
                  .formatted(subject, Durations.format(budget))));
    } else if (call.overBudget()) {
      diagnostics.add(
          PredictionDiagnostic.OVER_BUDGET.at(
              site.span(),
              "%s blocks for %s on average, over its budget of %s."
                  .formatted(
                      subject, Durations.format(blocking.delay()), Durations.format(budget))));
    }
  }

  private static Prediction assemble(
      Choice choice,
      Answer answer,
      List<TaskRow> rows,
      List<Prediction.Call> calls,
      List<Diagnostic> remarks) {
    Figures figures = answer.figures();
    return new Prediction(
        choice.method(),
        choice.reason(),
        rows.stream()
            .map(row -> new Prediction.Task(row, figures.tasks().get(row.name())))
            .toList(),
        List.copyOf(calls),
        figures.entries(),
        figures.processors(),
        figures.completionTime(),
        answer.failure(),
        Stream.of(
                Stream.ofNullable(answer.failure()),
                remarks.stream(),
                figures.diagnostics().stream())
            .flatMap(part -> part)
            .toList());
  }
}
