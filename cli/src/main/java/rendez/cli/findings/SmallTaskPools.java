package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import rendez.extractor.frontend.SourceFacts;
import rendez.extractor.stated.Stated;
import rendez.extractor.timing.Annotation;
import rendez.solver.Durations;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Prediction;

/** An array of worker tasks that is too short for the work that is handed to it. */
final class SmallTaskPools {
  private static final double BUSY = 0.5;

  private SmallTaskPools() {}

  static List<Finding> find(Evidence evidence) {
    List<Finding> found = new ArrayList<>();
    for (Prediction.Task row : evidence.model().prediction().tasks()) {
      if (evidence.model().actor(row.row().name()) instanceof Actor.Task pool
          && (pool.kind() == Actor.Kind.TASK || evidence.facts().count(pool).isPresent())
          && pool.instances().count() > 1
          && !pool.instances().onDemand()) {
        boolean busy = row.load() != null && row.load().utilization() >= BUSY;
        Evidence.heaviest(
                customers(evidence, pool, busy),
                call -> evidence.timeLost(List.of(call), share -> share.cause().isWait()),
                Model.NOTICEABLE)
            .findFirst()
            .flatMap(call -> finding(evidence, pool, call))
            .ifPresent(found::add);
      }
    }
    return found;
  }

  /** The calls that hand work to the pool: to any of its tasks, or to a queue that they empty. */
  private static Stream<Prediction.Call> customers(
      Evidence evidence, Actor.Task pool, boolean busy) {
    Model model = evidence.model();
    Predicate<CallSite> fetches =
        site -> evidence.facts().givesData(model.actor(site.server()), site.entry());
    Stream<Prediction.Call> queued =
        model.steady().stream()
            .map(Prediction.Call::site)
            .filter(site -> site.caller().equals(pool.name()) && fetches.test(site))
            .map(CallSite::server)
            .distinct()
            .flatMap(queue -> model.callsTo(queue).stream())
            .filter(call -> !call.site().caller().equals(pool.name()) && !fetches.test(call.site()))
            .filter(
                call ->
                    evidence.timeLost(List.of(call), SmallCapacities.SHUT_OUT) >= Model.NOTICEABLE);
    return Stream.concat(busy ? model.callsTo(pool.name()).stream() : Stream.empty(), queued);
  }

  private static Optional<Finding> finding(
      Evidence evidence, Actor.Task pool, Prediction.Call call) {
    int count = pool.instances().count();
    CallSite site = call.site();
    Optional<SourceFacts.Size> size = evidence.facts().count(pool);
    return evidence
        .trials()
        .of(
            size.map(one -> new Stated(one.name(), new Annotation.Constant(2.0 * count)))
                .orElse(new Stated(pool.name(), new Annotation.Instances(2 * count))))
        .filter(trial -> trial.helps(site::equals, SmallCapacities.HELPS))
        .map(
            trial ->
                FindingKind.POOL_TOO_SMALL.found(
                    pool.span(),
                    pool.name(),
                    "The %s %s of %s do not keep up: each call from %s to %s waits %s."
                        .formatted(
                            count,
                            pool.kind() == Actor.Kind.PROCESS ? "processes" : "tasks",
                            pool.name(),
                            site.caller(),
                            site.qualifiedEntry(),
                            Durations.format(Model.figures(call).waiting())),
                    List.of(requireNonNull(site.span())),
                    trial.remedy("Have %s of them.".formatted(2 * count))));
  }
}
