package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import rendez.solver.model.Actor;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;

/** The periodic tasks that are late for their next release. */
final class PeriodOverruns {
  private PeriodOverruns() {}

  static List<Finding> find(Model model) {
    return model.diagnostics(FindingKind.PERIOD_OVERRUN.id()).stream()
        .map(told -> finding(model, requireNonNull(told.span()), told.message()))
        .toList();
  }

  private static Finding finding(Model model, Span sleep, String message) {
    List<String> tasks =
        model.program().actors().stream()
            .filter(
                actor -> model.steps(actor).stream().anyMatch(step -> step.span().equals(sleep)))
            .map(Actor::name)
            .toList();
    Optional<Prediction.Call> longest =
        model.steady().stream()
            .filter(call -> tasks.contains(call.site().caller()))
            .filter(call -> Model.figures(call).delay() >= Model.LEAST_DELAY)
            .max(
                Comparator.comparingDouble(
                    call -> model.timeShare(call, Model.figures(call).delay())));
    String names = String.join(", ", tasks);
    String who =
        tasks.size() == 1 ? " It is " + names + "." : " It is one or more of " + names + ".";
    String why =
        longest
            .map(
                call ->
                    " %s spends %s of its time in the call to %s."
                        .formatted(
                            call.site().caller(),
                            Words.percent(model.timeShare(call, Model.figures(call).delay())),
                            call.site().qualifiedEntry()))
            .orElse("");
    return FindingKind.PERIOD_OVERRUN.found(
        sleep,
        names,
        message + who + why,
        longest.stream().map(call -> requireNonNull(call.site().span())).toList(),
        null);
  }
}
