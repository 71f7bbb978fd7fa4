package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import rendez.solver.Durations;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Expr;
import rendez.solver.model.Policies;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Observation.Inversion;
import rendez.solver.simulate.Observation.Share;

/** An urgent caller that less urgent tasks hold up for longer than one call of theirs. */
final class PriorityInversions {
  /** The share of a delay that the inversion must make up. */
  private static final double COSTLY = 0.1;

  private record Change(String words, Program program) {}

  private final Evidence evidence;
  private final Model model;

  private PriorityInversions(Evidence evidence) {
    this.evidence = evidence;
    this.model = evidence.model();
  }

  static List<Finding> find(Evidence evidence) {
    PriorityInversions search = new PriorityInversions(evidence);
    List<Finding> found = new ArrayList<>();
    for (Inversion kind : List.of(Inversion.PROCESSOR, Inversion.QUEUE)) {
      Predicate<Share> inverted = share -> share.inversion() == kind;
      Set<String> servers = new HashSet<>();
      Evidence.heaviest(
              evidence.model().steady().stream(),
              call -> evidence.seconds(call, inverted),
              Model.LEAST_DELAY)
          .filter(call -> Observation.part(evidence.seen().of(call.site()), inverted) >= COSTLY)
          .filter(call -> servers.add(call.site().server()))
          .forEachOrdered(call -> found.add(search.finding(call, kind, inverted)));
    }
    return found;
  }

  private Finding finding(Prediction.Call call, Inversion kind, Predicate<Share> inverted) {
    CallSite site = call.site();
    List<Share> shares = evidence.seen().of(site).stream().filter(inverted).toList();
    Optional<CallSite> rival = Model.largest(shares, Share::rival);
    String worker = Model.largest(shares, Share::worker).orElse(site.server());
    String cause =
        kind == Inversion.QUEUE
            ? "less urgent calls, most from %s, are taken before it"
                .formatted(rival.map(CallSite::caller).orElse("outside"))
            : "%s, which it waits for, has lost its processor to a %s less urgent than %s"
                .formatted(worker, model.hasProcesses() ? "process" : "task", site.caller());
    Optional<Change> change = kind == Inversion.QUEUE ? queuing() : dispatching(site, worker);
    return FindingKind.PRIORITY_INVERSION.found(
        requireNonNull(site.span()),
        Words.call(site) + (kind == Inversion.QUEUE ? " in the queue" : " on the processor"),
        "For %s of the %s that the call from %s to %s blocks, %s."
            .formatted(
                Durations.format(evidence.seconds(call, inverted)),
                Durations.format(Model.figures(call).delay()),
                site.caller(),
                site.qualifiedEntry(),
                cause),
        rival.map(CallSite::span).stream().toList(),
        change
            .flatMap(
                one ->
                    evidence
                        .trials()
                        .of(one.program())
                        .filter(trial -> trial.helps(site::equals, 0))
                        .map(trial -> trial.remedy(one.words())))
            .orElse(null));
  }

  private Optional<Change> queuing() {
    Policies old = model.program().policies();
    // occam has no policies to choose from.
    return old.priorityQueuing() || model.hasProcesses()
        ? Optional.empty()
        : Optional.of(
            new Change(
                "Order the queues by priority: pragma Queuing_Policy (Priority_Queuing).",
                model
                    .program()
                    .withPolicies(
                        new Policies(old.dispatching(), true, old.locking(), old.slices()))));
  }

  private Optional<Change> dispatching(CallSite site, String worker) {
    Policies old = model.program().policies();
    if (model.actor(site.server()) instanceof Actor.Protected
        && !model.hasProcesses()
        && old.locking() != Policies.Locking.CEILING) {
      return Optional.of(
          new Change(
              "Run protected actions at their ceiling: pragma Locking_Policy (Ceiling_Locking).",
              model
                  .program()
                  .withPolicies(
                      new Policies(
                          old.dispatching(),
                          old.priorityQueuing(),
                          Policies.Locking.CEILING,
                          old.slices()))));
    }
    return model.actor(worker) instanceof Actor.Task slow
            && model.actor(site.caller()) instanceof Actor.Task urgent
            && urgent.priority() instanceof Expr.Literal priority
        ? Optional.of(
            new Change(
                "Give %s the priority of %s, %s."
                    .formatted(worker, site.caller(), Words.number(priority.value())),
                Edits.withActor(model.program(), slow.withPriority(priority))))
        : Optional.empty();
  }
}
