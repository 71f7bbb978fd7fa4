package rendez.solver.reduction;

import static rendez.solver.reduction.ReductionDiagnostic.SRN_ABORT;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_ACCEPT_ORDER;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_ENTRY_FAMILY;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_GUARD;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_NESTED_ACCEPT;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_OWN_WORK;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_REQUEUE;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_SELECT_ORDER;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_WHICH_INSTANCE;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;

/** Reports the statements that an SRN cannot follow. */
final class BrokenByStatements {
  private final Plans plans;
  private final Placement placement;
  private final Consumer<Diagnostic> report;

  BrokenByStatements(Plans plans, Placement placement, Consumer<Diagnostic> report) {
    this.plans = plans;
    this.placement = placement;
    this.report = report;
  }

  void check() {
    Steps.forEach(plans.program(), this::check);
    for (Plan plan : plans.all()) {
      if (plan.actor() instanceof Actor.Task task) {
        checkWaits(plan, task);
      }
    }
  }

  private void check(Step step) {
    if (step instanceof Step.Requeue) {
      report.accept(
          SRN_REQUEUE.at(
              step.span(),
              "This requeue is taken as a call made while the server is still held. The requeued"
                  + " caller's delay is likely too low, and the waits of other callers too high."));
    } else if (step instanceof Step.Abortable) {
      report.accept(
          SRN_ABORT.at(
              step.span(),
              "The abortable part of this select is taken to run to its end. The time that it"
                  + " takes is likely too high, and what follows the trigger is left out."));
    } else if (step instanceof Step.Abort abort) {
      report.accept(
          SRN_ABORT.at(
              step.span(),
              abort.task()
                  + " is taken to go on after this abort. The load from it is likely too high."));
    } else if (step instanceof Step.Accept accept) {
      Steps.forEach(accept.body(), inner -> checkNested(accept, inner));
    }
    Target target = Steps.target(step);
    if (target != null
        && NetworkBuilder.queues(plans.of(target.actor())) > 1
        && plans.values().of(target.instance()).restsOn(Outcomes.Basis.STATE)) {
      report.accept(
          SRN_WHICH_INSTANCE.at(
              step.span(),
              "This call is taken to pick one of "
                  + target.actor()
                  + " at random. Its wait is likely too high if callers keep to their own or take"
                  + " turns, and too low if they crowd one."));
    }
  }

  private void checkNested(Step.Accept outer, Step inner) {
    if (inner instanceof Step.Accept) {
      report.accept(
          SRN_NESTED_ACCEPT.at(
              inner.span(),
              "This accept is taken to stand alone, though the caller accepted at line "
                  + outer.span().line()
                  + " is held until it ends. The delays of both calls are likely too low."));
    }
  }

  /** Checks each select, and each accept outside one, at which the task waits for callers. */
  private void checkWaits(Plan plan, Actor.Task task) {
    Set<Step> inSelect = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Step> inFairSelect = Collections.newSetFromMap(new IdentityHashMap<>());
    Map<Span, Set<String>> offers = new LinkedHashMap<>();
    Steps.forEach(
        task.body(),
        step -> {
          if (step instanceof Step.Select select) {
            Set<String> entries = new HashSet<>();
            for (Alternative alternative : select.alternatives()) {
              if (alternative instanceof Alternative.Accepting accepting) {
                inSelect.add(accepting.accept());
                if (select.isFair()) {
                  inFairSelect.add(accepting.accept());
                }
                entries.add(accepting.accept().entry());
                checkGuard(task, accepting);
              }
            }
            offers.put(select.span(), entries);
            checkOwnWork(plan, select);
            checkOrder(plan, select, entries);
          } else if (step instanceof Step.Accept accept) {
            if (!inFairSelect.contains(accept)) {
              checkFamily(task, accept);
            }
            if (!inSelect.contains(accept)) {
              offers.put(accept.span(), Set.of(accept.entry()));
            }
          }
        });

    Set<String> served = new HashSet<>(plan.services().keySet());
    served.remove(Plan.START);
    offers.entrySet().stream()
        .filter(
            o -> !Collections.disjoint(o.getValue(), served) && !o.getValue().containsAll(served))
        .findFirst()
        .ifPresent(
            offer ->
                report.accept(
                    SRN_ACCEPT_ORDER.at(
                        offer.getKey(),
                        task.name()
                            + " accepts its entries in a fixed order, but is taken to offer them"
                            + " all at once. Waiting for one's turn, as at a lock, is left out:"
                            + " waits are likely too low.")));
  }

  private void checkGuard(Actor.Task task, Alternative.Accepting accepting) {
    if (plans.values().of(accepting.guard()).constant().isEmpty()) {
      report.accept(
          SRN_GUARD.at(
              accepting.accept().span(),
              "The guard of "
                  + entryName(task, accepting.accept())
                  + " is taken to be always open. Waiting for it to open is left out: the wait is"
                  + " likely too low, and the callers' rate too high."));
    }
  }

  private void checkFamily(Actor.Task task, Step.Accept accept) {
    if (!(accept.member() instanceof Expr.Member)
        && task.entries().stream()
            .anyMatch(e -> e.id().equals(accept.entry()) && e.members() > 1)) {
      report.accept(
          SRN_ENTRY_FAMILY.at(
              accept.span(),
              "The members of "
                  + entryName(task, accept)
                  + " are taken as one entry. The wait is likely too low for the members that are"
                  + " accepted last."));
    }
  }

  private void checkOrder(Plan plan, Step.Select select, Set<String> entries) {
    if (!select.isFair()
        && entries.stream().filter(entry -> placement.isCalled(plan.actor(), entry)).count() > 1) {
      report.accept(
          SRN_SELECT_ORDER.at(
              select.span(),
              (plan.actor().isProcess()
                      ? "This choice is taken to serve senders in order of arrival, but it"
                      : "This select is taken to serve callers in order of arrival, but GNAT")
                  + " prefers the earlier alternatives. Under load, waits are likely too high for those and"
                  + " too low for the later ones."));
    }
  }

  private void checkOwnWork(Plan plan, Step.Select select) {
    Plan.Round own = plan.own();
    boolean acts =
        select.alternatives().stream()
            .anyMatch(a -> a instanceof Alternative.Timeout || a instanceof Alternative.Otherwise);
    if (acts && own != null && own.betweenCalls()) {
      report.accept(
          SRN_OWN_WORK.at(
              select.span(),
              "The delay alternative or else part of this select is taken to come round however"
                  + " many calls arrive. If calls are frequent, its rate and their waits are likely"
                  + " too high."));
    }
  }

  private String entryName(Actor.Task task, Step.Accept accept) {
    return task.name() + "." + plans.rows().entryName(task.name(), accept.entry());
  }
}
