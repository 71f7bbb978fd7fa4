package rendez.cli.findings;

import rendez.extractor.timing.Annotation;
import java.util.ArrayList;
import rendez.solver.model.CallSite;
import java.util.HashSet;
import java.util.List;
import rendez.solver.simulate.Observation;
import java.util.function.Predicate;
import rendez.solver.model.Prediction;
import java.util.Set;
import rendez.extractor.stated.Stated;
import static java.util.Objects.requireNonNull;
import rendez.extractor.SourceFacts;
import rendez.solver.simulate.Observation.Share;

/** A buffer or a pool of resources whose size keeps callers waiting at a guard or barrier. */
final class SmallCapacities {
  /** The share of a caller's time that it must spend shut out. */
  static final double COSTLY = 0.05;

  /** The share of that delay that twice the size must take away. */
  static final double HELPS = 0.3;

  static final Predicate<Share> SHUT_OUT = share -> share.cause() == Observation.Cause.CLOSED;

  private SmallCapacities() {}

  static List<Finding> find(Evidence evidence) {
    Model model = evidence.model();
    Set<String> tried = new HashSet<>();
    List<Finding> found = new ArrayList<>();
    for (Prediction.Call call :
        Evidence.heaviest(model.steady().stream(), one -> evidence.timeLost(List.of(one), SHUT_OUT), COSTLY).toList()) {
      CallSite site = call.site();
      for (SourceFacts.Size size : evidence.facts().sizes(model.actor(site.server()), site.entry())) {
        if (tried.add(size.name())) {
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

  private static Finding finding(Evidence evidence, Prediction.Call call, SourceFacts.Size size, Trial trial) {
    CallSite site = call.site();
    // Who takes from a pool gives back; who fills a buffer leaves the emptying to others.
    boolean pool =
        evidence.model().callsTo(site.server()).stream()
            .map(Prediction.Call::site)
            .anyMatch(other -> other.caller().equals(site.caller()) && !other.entry().equals(site.entry()));
    return (pool ? FindingKind.POOL_TOO_SMALL : FindingKind.BUFFER_TOO_SMALL)
        .found(
            size.span(),
            size.name(),
            "With %s = %d, %s spends %s of its time waiting for %s to open."
                .formatted(
                    size.name(),
                    size.value(),
                    site.caller(),
                    Words.percent(evidence.timeLost(List.of(call), SHUT_OUT)),
                    Words.entry(site)),
            List.of(requireNonNull(site.span())),
            trial.remedy("Raise %s to %d.".formatted(size.name(), 2 * size.value())));
  }
}
