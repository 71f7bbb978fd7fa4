package rendez.solver.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks the structure of bodies. */
public final class Steps {
  private Steps() {}

  /** The bodies that an actor runs: one for a task, and those of each protected operation. */
  public static List<List<Step>> bodies(Actor actor) {
    if (actor instanceof Actor.Task task) {
      return List.of(task.body());
    }
    List<List<Step>> bodies = new ArrayList<>();
    for (Operation operation : ((Actor.Protected) actor).operations()) {
      if (operation.barrier() != null) {
        bodies.add(operation.barrier().prepare());
      }
      bodies.add(operation.body());
    }
    return bodies;
  }

  /** The names of the tasks that some step starts. */
  public static Set<String> spawned(Program program) {
    Set<String> spawned = new HashSet<>();
    forEach(
        program,
        step -> {
          if (step instanceof Step.Spawn spawn) {
            spawned.add(spawn.task());
          }
        });
    return spawned;
  }

  /** The steps directly inside {@code step}, in text order. Routines are not followed. */
  public static List<Step> children(Step step) {
    if (step instanceof Step.Accept accept) {
      return accept.body();
    } else if (step instanceof Step.Loop loop) {
      return loop.body();
    } else if (step instanceof Step.Block block) {
      return block.body();
    } else if (step instanceof Step.Master master) {
      return master.body();
    }
    List<Step> children = new ArrayList<>();
    if (step instanceof Step.Call call && call.patience() != null) {
      children.addAll(call.patience().served());
      children.addAll(call.patience().gaveUp());
    } else if (step instanceof Step.Select select) {
      for (Alternative alternative : select.alternatives()) {
        if (alternative instanceof Alternative.Accepting accepting) {
          children.add(accepting.accept());
        } else if (alternative instanceof Alternative.Timeout timeout) {
          children.add(timeout.sleep());
        }
        children.addAll(alternative.after());
      }
    } else if (step instanceof Step.Abortable abortable) {
      children.add(abortable.trigger());
      children.addAll(abortable.triggered());
      children.addAll(abortable.body());
    } else if (step instanceof Step.Parallel parallel) {
      parallel.branches().forEach(children::addAll);
    } else if (step instanceof Step.Branch branch) {
      branch.arms().forEach(arm -> children.addAll(arm.body()));
      children.addAll(branch.otherwise());
    }
    return children;
  }

  /** Visits every step of {@code body} at any depth, parents first. Routines are not followed. */
  public static void forEach(List<Step> body, Consumer<Step> visitor) {
    for (Step step : body) {
      visitor.accept(step);
      forEach(children(step), visitor);
    }
  }

  /** The steps that {@link #forEach(List, Consumer)} visits. */
  public static List<Step> all(List<Step> body) {
    List<Step> all = new ArrayList<>();
    forEach(body, all::add);
    return all;
  }

  /** The steps of a body at any depth, and then those of each routine that they lead to. */
  public static List<Step> reachable(List<Step> body, Map<String, Routine> routines) {
    List<Step> steps = all(body);
    Set<String> entered = new HashSet<>();
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof Step.Invoke invoke && entered.add(invoke.routine())) {
        forEach(requireNonNull(routines.get(invoke.routine())).body(), steps::add);
      }
    }
    return steps;
  }

  /** Visits every step of every actor and routine. */
  public static void forEach(Program program, Consumer<Step> visitor) {
    program.actors().forEach(actor -> bodies(actor).forEach(body -> forEach(body, visitor)));
    program.routines().forEach(routine -> forEach(routine.body(), visitor));
  }

  /** Visits every step of every actor, and of the routines that it invokes, with that actor. */
  public static void forEachByActor(Program program, BiConsumer<Actor, Step> visitor) {
    Map<String, Routine> unvisited = program.routinesByName();
    for (Actor actor : program.actors()) {
      Deque<List<Step>> open = new ArrayDeque<>(bodies(actor));
      while (!open.isEmpty()) {
        forEach(
            open.remove(),
            step -> {
              visitor.accept(actor, step);
              Routine routine =
                  step instanceof Step.Invoke invoke ? unvisited.remove(invoke.routine()) : null;
              if (routine != null) {
                open.add(routine.body());
              }
            });
      }
    }
  }

  /** Whether it is a parallel step with more to do than pass data, and so a {@link Section}. */
  public static boolean isTimedParallel(Step step) {
    return step instanceof Step.Parallel && takesTime(step);
  }

  private static boolean takesTime(Step step) {
    return (step instanceof Step.Compute compute && compute.time().origin() != Origin.ESTIMATE)
        || step instanceof Step.Sleep
        || step instanceof Step.Master
        || step instanceof Step.Invoke
        || children(step).stream().anyMatch(Steps::takesTime);
  }

  /** What a call or requeue names, and null for any other step. */
  public static @Nullable Target target(Step step) {
    if (step instanceof Step.Call call) {
      return call.target();
    }
    return step instanceof Step.Requeue requeue ? requeue.target() : null;
  }
}
