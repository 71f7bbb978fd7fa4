package rendez.solver.reduction;

import static rendez.solver.reduction.ReductionDiagnostic.NEVER_ACCEPTED;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_BARRIER;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_CONCURRENT_READERS;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_PERIODIC;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_PRIORITY;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_PRIORITY_QUEUING;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_PROTECTED_PROCESSOR;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_SHARED_QUEUE;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_SPREAD_INSTANCES;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_TASK_ENDS;
import static rendez.solver.reduction.ReductionDiagnostic.SRN_TASK_ON_DEMAND;

import java.util.List;
import java.util.function.Consumer;
import rendez.solver.model.Actor;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Entry;
import rendez.solver.model.Operation;
import rendez.solver.model.Policies;
import rendez.solver.model.Rows;
import rendez.solver.model.Scheduling;

/** Reports the tasks and protected objects that an SRN cannot follow as a whole. */
final class BrokenByActors {
  private final Plans plans;
  private final Placement placement;
  private final Consumer<Diagnostic> report;
  private int periodicTasks;

  BrokenByActors(Plans plans, Placement placement, Consumer<Diagnostic> report) {
    this.plans = plans;
    this.placement = placement;
    this.report = report;
    for (Plan plan : plans.all()) {
      periodicTasks +=
          plan.own() != null && plan.own().work().period() > 0
              ? plan.actor().instances().count()
              : 0;
    }
  }

  void check() {
    for (Plan plan : plans.all()) {
      plan.flow().diagnostics().forEach(report);
      if (plan.actor() instanceof Actor.Task task) {
        checkTask(plan, task);
      } else {
        checkProtected((Actor.Protected) plan.actor());
      }
      if (placement.isCalled(plan.actor())) {
        checkQueues(plan);
      }
    }
    plans.rows().calls().forEach(this::checkAccepted);
  }

  private void checkTask(Plan plan, Actor.Task task) {
    boolean active = plan.own() != null || placement.isCalled(task);
    if (plan.life() == Plan.Life.REMADE) {
      say(
          SRN_TASK_ON_DEMAND,
          task,
          "is made again and again, and is taken as a pool of "
              + task.instances().count()
              + " that its maker hands jobs to. Waiting for it to end is left out, so the maker's"
              + " rate is likely too high.");
    } else if (plan.own() != null && plan.life() != Plan.Life.ENDLESS) {
      say(
          SRN_TASK_ENDS,
          task,
          "can end, but is solved as if "
              + (plan.life() == Plan.Life.LOOPS ? "its loops went on" : "it started again")
              + " for ever. Rates hold while it runs; waits are likely too high for a short run.");
    }
    if (task.processor() == null && !plans.program().isUnplaced(task)) {
      say(
          SRN_SPREAD_INSTANCES,
          task,
          "is spread over several processors, but each instance is taken to have one of its own."
              + " Delays are likely too low where it shares one.");
    }
    if (plan.own() != null && plan.own().work().period() > 0 && periodicTasks > 1) {
      say(
          SRN_PERIODIC,
          task,
          "is periodic, but is taken to be released independently of the other periodic tasks. Waits are likely too low if releases coincide, and too high if offsets keep them apart.");
    }
    if (active
        && plans.program().processors().stream()
            .anyMatch(
                p ->
                    p.scheduling() == Scheduling.TRANSPUTER && p.name().equals(task.processor()))) {
      say(
          ReductionDiagnostic.SRN_TIME_SLICES,
          task,
          "is taken to share its processor evenly with its equals, without slices. Delays are likely too low for work that is short beside theirs.");
    }
    if (active
        && task.processor() != null
        && plans.values().of(task.priority()).constant().isEmpty()) {
      say(
          SRN_PRIORITY,
          task,
          "has a priority that is set as the program runs, and is taken to have priority "
              + placement.priority(task)
              + ". Delays are likely too high for its urgent instances and too low for the rest.");
    }
  }

  private void checkProtected(Actor.Protected object) {
    for (Operation operation : object.operations()) {
      Operation.Barrier barrier = operation.barrier();
      if (barrier != null && plans.values().of(barrier.open()).constant().orElse(0) == 0) {
        report.accept(
            SRN_BARRIER.at(
                barrier.span(),
                "The barrier of %s.%s is taken to be always open. Waiting for it to open is left out: the wait is likely far too low, and the callers' rate too high."
                    .formatted(object.name(), operation.entry().name())));
      }
    }
    List<Actor.Task> callers = placement.threads(object);
    if (!callers.isEmpty()
        && plans.program().policies().locking() == Policies.Locking.CONCURRENT_READERS
        && object.operations().stream().anyMatch(Operation::readOnly)) {
      say(
          SRN_CONCURRENT_READERS,
          object,
          "is taken to run its functions one at a time. Their waits are likely too high.");
    }
    if (callers.stream().anyMatch(task -> task.processor() != null)) {
      String processor = placement.processor(object);
      say(
          SRN_PROTECTED_PROCESSOR,
          object,
          processor == null
              ? "is taken to have a processor of its own, since its callers run on several. Their"
                  + " processors' loads are likely too low."
                  + (placement.hasMixedSpeeds(object)
                      ? " Its times are the mean of those at their speeds."
                      : "")
              : "is taken as a task on "
                  + processor
                  + ", which its callers share. Its callers already hold the processor, so its"
                  + " delays are likely too high.");
    }
  }

  private void checkQueues(Plan plan) {
    Actor actor = plan.actor();
    if (plan.life() != Plan.Life.REMADE && actor.instances().count() > NetworkBuilder.MAX_QUEUES) {
      say(
          SRN_SHARED_QUEUE,
          actor,
          "has more than "
              + NetworkBuilder.MAX_QUEUES
              + " instances, which are taken to share one queue. Waits are likely too low.");
    }
    if (actor.instances().count() > 1 && actor.entries().stream().anyMatch(Entry::isShared)) {
      say(
          ReductionDiagnostic.SRN_WHICH_INSTANCE,
          actor,
          "share one queue, but are taken to have one each. Waits are likely too high.");
    }
    if (plans.program().policies().priorityQueuing()) {
      say(
          SRN_PRIORITY_QUEUING,
          actor,
          "serves callers by priority, but is taken to serve them in order of arrival. Waits are"
              + " likely too high for urgent callers and too low for the rest.");
    }
  }

  private void checkAccepted(CallSite site, Rows.Statement statement) {
    if (plans.of(site.server()).firstPhase(statement.target().entry()) == null) {
      report.accept(
          NEVER_ACCEPTED.at(
              site.span(),
              "No accept was found for %s.%s, so this call has no figures. If it is made, it blocks until the task ends."
                  .formatted(site.server(), site.entry())));
    }
  }

  private void say(ReductionDiagnostic kind, Actor actor, String predicate) {
    report.accept(kind.at(actor.span(), actor.name() + " " + predicate));
  }
}
