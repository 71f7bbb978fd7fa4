package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Pause;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.simulate.Observation;

/** A timed call whose time mostly runs out. */
final class CallsThatGiveUp {
  private static final double MOSTLY = 0.5;

  /** A call that is hardly ever let in is a sleep that something rare can cut short. */
  private static final double ALWAYS = 0.98;

  private static final int LONGER = 4;

  private CallsThatGiveUp() {}

  static List<Finding> find(Evidence evidence) {
    Set<Span> told = new HashSet<>();
    return Evidence.heaviest(
            evidence.model().steady().stream(), call -> Model.figures(call).gaveUp(), MOSTLY)
        .filter(call -> !isSleep(evidence, call) && told.add(requireNonNull(call.site().span())))
        .flatMap(
            call ->
                limit(evidence.model(), call.site())
                    .map(limit -> finding(evidence, call, limit))
                    .stream())
        .toList();
  }

  private static boolean isSleep(Evidence evidence, Prediction.Call call) {
    return Model.figures(call).gaveUp() > ALWAYS
        && Observation.part(
                evidence.seen().of(call.site()), share -> share.cause() == Observation.Cause.CLOSED)
            > MOSTLY;
  }

  private static Optional<Pause> limit(Model model, CallSite site) {
    return model.steps(model.actor(site.caller())).stream()
        .filter(step -> step.span().equals(site.span()))
        .map(
            step ->
                step instanceof Step.Call call && call.patience() != null
                    ? call.patience().limit()
                    : null)
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static Finding finding(Evidence evidence, Prediction.Call call, Pause limit) {
    CallSite site = call.site();
    Span span = requireNonNull(site.span());
    return FindingKind.CALL_GIVES_UP.found(
        span,
        Words.call(site),
        "%s of the timed calls from %s to %s give up, so their wait is lost."
            .formatted(
                Words.percent(Model.figures(call).gaveUp()), site.caller(), site.qualifiedEntry()),
        List.of(),
        Edits.times(limit, LONGER)
            .map(
                longer ->
                    Edits.at(
                        evidence.model().program(), span, step -> List.of(within(step, longer))))
            .flatMap(evidence.trials()::of)
            .flatMap(trial -> remedy(site, trial))
            .orElse(null));
  }

  private static Step within(Step step, Pause limit) {
    return step instanceof Step.Call call && call.patience() != null
        ? call.withPatience(
            new Step.Patience(limit, call.patience().served(), call.patience().gaveUp()))
        : step;
  }

  private static Optional<Finding.Remedy> remedy(CallSite site, Trial trial) {
    return Optional.ofNullable(trial.after(site))
        .map(Figures.Blocking::gaveUp)
        .filter(share -> share < MOSTLY)
        .map(
            share ->
                trial.remedy(
                    "Wait %s times as long; then %s give up."
                        .formatted(LONGER, Words.percent(share))));
  }
}
