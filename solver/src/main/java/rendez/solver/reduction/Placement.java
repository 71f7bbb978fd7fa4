package rendez.solver.reduction;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;

/** Finds which actors the steady state calls, and the processor and priority that each runs at. */
final class Placement {

  private final Plans plans;
  private final Map<String, Set<Actor.Task>> threads = new HashMap<>();
  private final Set<List<String>> reached = new HashSet<>();
  private final Map<String, Set<String>> called = new HashMap<>();

  Placement(Plans plans) {
    this.plans = plans;
    for (Plan plan : plans.all()) {
      Actor.Task thread = plan.actor() instanceof Actor.Task task ? task : null;
      if (plan.own() != null) {
        follow(plan.own().work(), thread);
      }
      for (Entry entry : plan.actor().entries()) {
        if (entry.arrivalRate() > 0) {
          reach(plan, entry.id(), null);
        }
      }
    }
  }

  boolean isCalled(Actor actor) {
    return called.containsKey(actor.name());
  }

  boolean isCalled(Actor actor, String entry) {
    return called.getOrDefault(actor.name(), Set.of()).contains(entry);
  }

  /** The tasks on whose processors the actor's code runs. */
  List<Actor.Task> threads(Actor actor) {
    return actor instanceof Actor.Task task
        ? List.of(task)
        : List.copyOf(threads.getOrDefault(actor.name(), Set.of()));
  }

  /**
   * Null for a processor of its own, as a protected object has unless all its callers share one.
   */
  @Nullable String processor(Actor actor) {
    Set<@Nullable String> processors = new HashSet<>();
    threads(actor).forEach(task -> processors.add(task.processor()));
    return processors.size() == 1 ? processors.iterator().next() : null;
  }

  /** The factor on its processor times; for a protected object, the mean over its callers. */
  double slowness(Actor actor) {
    double sum = 0;
    double count = 0;
    for (Actor.Task thread : threads(actor)) {
      sum += thread.instances().count() * slownessOf(thread);
      count += thread.instances().count();
    }
    return count == 0 ? 1 : sum / count;
  }

  /** Whether the actor's code runs at several speeds. */
  boolean hasMixedSpeeds(Actor actor) {
    return threads(actor).stream().mapToDouble(this::slownessOf).distinct().count() > 1;
  }

  private double slownessOf(Actor.Task task) {
    return plans.program().processors().stream()
        .filter(processor -> processor.name().equals(task.processor()))
        .mapToDouble(Processor::slowness)
        .findFirst()
        .orElse(1);
  }

  int priority(Actor actor) {
    if (actor instanceof Actor.Protected object
        && plans.program().policies().locking() == Policies.Locking.CEILING) {
      return object.ceiling();
    }
    return threads(actor).stream()
        .mapToInt(this::basePriority)
        .max()
        .orElse(Actor.Task.DEFAULT_PRIORITY);
  }

  private int basePriority(Actor.Task task) {
    Outcomes priority = plans.values().of(task.priority());
    return priority.unknown() == 1
        ? Actor.Task.DEFAULT_PRIORITY
        : (int) Math.round(priority.known().moment(1));
  }

  private void follow(Work work, Actor.@Nullable Task thread) {
    for (Item.Use use : work.all(Item.Use.class).keySet()) {
      reach(plans.of(use.site().server()), use.entry(), thread);
    }
    for (Item.Start start : work.all(Item.Start.class).keySet()) {
      reach(plans.of(start.task()), Plan.START, thread);
    }
  }

  private void reach(Plan plan, String entry, Actor.@Nullable Task caller) {
    Plan.Service service = plan.services().get(entry);
    String name = plan.actor().name();
    Actor.Task thread = plan.actor() instanceof Actor.Task task ? task : caller;
    if (service == null
        || !reached.add(List.of(name, entry, thread == null ? "" : thread.name()))) {
      return;
    }
    called.computeIfAbsent(name, key -> new HashSet<>()).add(entry);
    if (thread != null) {
      threads
          .computeIfAbsent(name, key -> new TreeSet<>(Comparator.comparing(Actor::name)))
          .add(thread);
    }
    follow(service.first(), thread);
    follow(service.second(), thread);
  }
}
