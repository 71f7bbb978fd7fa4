package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A body that waits for the tasks that depend on it (RM 9.3). */
final class Master extends Frame {
  final Stopwatch stopwatch;

  private final String label;
  private final Activity owner;
  private final @Nullable Master enclosing;
  private final Set<Activity> dependents = new LinkedHashSet<>();
  private boolean complete;

  /** A dependent that was last seen to be active, and so most likely still is. */
  private @Nullable Activity witness;

  Master(String label, Activity owner, int section) {
    this.stopwatch = Stopwatch.enter(owner, section);
    this.label = label;
    this.owner = owner;
    this.enclosing = innermost(owner);
  }

  /** The running master of this name around an activity, or around a task that it depends on. */
  static @Nullable Master named(String label, Activity activity) {
    Master master = innermost(activity);
    while (master != null && !master.label.equals(label)) {
      master = master.enclosing;
    }
    return master;
  }

  /** The instruction that completes the innermost master, and goes on once it may be left. */
  static Instruction leaving(Instruction next) {
    Instruction leave =
        activity -> {
          ((Master) activity.pop()).stopwatch.leave(activity, true);
          return next;
        };
    return activity -> {
      Master master = (Master) requireNonNull(activity.frames);
      master.complete = true;
      if (master.dependents.isEmpty()) {
        return leave;
      }
      activity.suspend(Activity.State.AWAITING_DEPENDENTS, leave, true);
      master.stopwatch.await();
      master.check();
      return null;
    };
  }

  /** Notes that a task has ended or has reached an open terminate alternative. */
  static void reconsider(Activity activity) {
    if (activity.master != null && activity.state == Activity.State.ENDED) {
      activity.master.dependents.remove(activity);
    }
    for (Master master = activity.master; master != null; master = master.enclosing) {
      if (master.complete) {
        master.check();
      }
    }
  }

  void adopt(Activity dependent) {
    dependents.add(dependent);
  }

  void abortDependents() {
    List.copyOf(dependents).forEach(Lifecycle::abort);
  }

  /** Its owner has left it early; unless that was by an exception, its dependents go too. */
  void abandon(boolean byException) {
    stopwatch.leave(owner, false);
    complete = true;
    if (byException) {
      check();
    } else {
      abortDependents();
    }
  }

  Activity owner() {
    return owner;
  }

  /** Whether its owner has nothing left to do here but wait for the dependents. */
  boolean isAwaited() {
    return owner.state == Activity.State.AWAITING_DEPENDENTS && owner.frames == this;
  }

  static @Nullable Master innermost(Activity activity) {
    for (Frame frame = activity.frames; frame != null; frame = frame.outer) {
      if (frame instanceof Master master) {
        return master;
      }
    }
    return activity.master;
  }

  private void check() {
    if (dependents.isEmpty()) {
      if (isAwaited()) {
        owner.resume(owner.next);
      }
    } else if (isQuiet()) {
      List.copyOf(dependents).forEach(Lifecycle::terminate);
    }
  }

  /** Whether every task below it waits at a terminate alternative. */
  private boolean isQuiet() {
    if (witness != null && witness.state != Activity.State.ENDED && !isQuiet(witness)) {
      return false;
    }
    for (Activity dependent : dependents) {
      if (!isQuiet(dependent)) {
        witness = dependent;
        return false;
      }
    }
    return true;
  }

  private static boolean isQuiet(Activity task) {
    boolean quiet = task.state == Activity.State.ACCEPTING && task.terminable;
    for (Frame frame = task.frames; quiet && frame != null; frame = frame.outer) {
      quiet = !(frame instanceof Master inner) || inner.isQuiet();
    }
    return quiet;
  }
}
