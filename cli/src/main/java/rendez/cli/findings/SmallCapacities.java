package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.stated.Stated;
import rendez.extractor.timing.Annotation;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Operation;
import rendez.solver.model.Prediction;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Share;

/** A buffer or a pool of resources whose size keeps callers waiting at a guard or barrier. */
final class SmallCapacities {
  /** The share of a delay that twice the size must take away. */
  static final double HELPS = 0.3;

  static final Predicate<Share> SHUT_OUT = share -> share.cause() == Observation.Cause.CLOSED;

  private SmallCapacities() {}

  static List<Finding> find(Evidence evidence) {
    Model model = evidence.model();
    Set<String> tried = new HashSet<>();
    List<Finding> found = new ArrayList<>();
    for (Prediction.Call call :
        Evidence.heaviest(
                model.steady().stream(),
                one -> evidence.timeLost(List.of(one), SHUT_OUT),
                Model.NOTICEABLE)
            .toList()) {
      CallSite site = call.site();
      for (SourceFacts.Size size :
          evidence.facts().sizes(model.actor(site.server()), site.entry())) {
        // A pool of one is a lock.
        if ((size.value() > 1 || !isPool(model, site)) && tried.add(size.name())) {
          evidence
              .trials()
              .of(new Stated(size.name(), new Annotation.Constant(2.0 * size.value())))
              .filter(trial -> trial.helps(site::equals, HELPS))
              .ifPresent(trial -> found.add(finding(evidence, call, size, trial)));
        }
      }
    }
    return found;
  }

  /** Who takes from a pool gives back; who fills a buffer leaves the emptying to others. */
  private static boolean isPool(Model model, CallSite waiting) {
    List<CallSite> sites =
        model.callsTo(waiting.server()).stream().map(Prediction.Call::site).toList();
    List<CallSite> changing =
        sites.stream()
            .filter(
                site ->
                    Optional.ofNullable(model.operation(site))
                        .filter(Operation::readOnly)
                        .isEmpty())
            .toList();
    boolean requeued = waiting.caller().equals(waiting.server());
    return sites.stream()
        .filter(site -> requeued ? site.entry().equals(waiting.from()) : site.equals(waiting))
        .anyMatch(
            taking ->
                changing.stream()
                    .anyMatch(
                        other ->
                            other.caller().equals(taking.caller())
                                && !other.entry().equals(taking.entry())));
  }

  private static Finding finding(
      Evidence evidence, Prediction.Call call, SourceFacts.Size size, Trial trial) {
    CallSite site = call.site();
    return (isPool(evidence.model(), site)
            ? FindingKind.POOL_TOO_SMALL
            : FindingKind.BUFFER_TOO_SMALL)
        .found(
            size.span(),
            size.name(),
            "With %s = %s, each call from %s to %s waits %s for the %s to open."
                .formatted(
                    size.name(),
                    size.value(),
                    site.caller(),
                    site.qualifiedEntry(),
                    Durations.format(evidence.seconds(call, SHUT_OUT)),
                    evidence.model().isProcess(site.server()) ? "guard" : "entry"),
            List.of(requireNonNull(site.span())),
            trial.remedy("Raise %s to %s.".formatted(size.name(), 2 * size.value())));
  }
}
