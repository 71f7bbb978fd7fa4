package rendez.solver.simulate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Starts, interrupts and ends activities (RM 9.2, 9.3, 9.8). */
final class Lifecycle {
  private Lifecycle() {}

  /** Starts a task, and gives it; null if that instance is still running. */
  static @Nullable Activity start(Run run, ActorCode code, int instance, @Nullable Master master) {
    TaskServer home = (TaskServer) run.server(code, instance);
    if (code.pool == null && home.owner != null && !home.ended) {
      run.note(SimulationDiagnostic.TOO_MANY_TASKS, code.actor.span());
      return null;
    }
    Activity activity = new Activity(home, run.nextSeed(code), master, code.bodies.get(0));
    activity.priority = (int) code.priority.of(activity);
    home.owner = activity;
    home.ended = false;
    if (master != null) {
      master.adopt(activity);
    }
    run.add(activity);
    Stopwatch.join(activity, master == null ? null : master.stopwatch, code.groups);
    return activity;
  }

  /** The instruction that waits until the tasks just started have been activated. */
  static Instruction awaitingActivation(Instruction next) {
    return activity ->
        activity.activating == 0 ? next : activity.suspend(Activity.State.ACTIVATING, next, false);
  }

  static void releaseActivator(Activity task) {
    Activity activator = task.activator;
    task.activator = null;
    if (activator != null
        && --activator.activating == 0
        && activator.state == Activity.State.ACTIVATING) {
      activator.resume(activator.next);
    }
  }

  /** Runs {@code job} in an activity of its own, on behalf of the run-time system. */
  static void errand(ProtectedServer object, Instruction job) {
    object.run.ready.addLast(new Activity(object, object.run.nextSeed(object.code), null, job));
  }

  static @Nullable Instruction endErrand(Activity errand) {
    return errand.suspend(Activity.State.ENDED, Lifecycle::endErrand, true);
  }

  static @Nullable Instruction end(Activity activity) {
    if (activity.parent != null) {
      return Branches.end(activity);
    }
    activity.suspend(Activity.State.ENDED, Lifecycle::end, true);
    activity.run.remove(activity);
    Stopwatch.quit(activity);
    releaseActivator(activity);
    ((TaskServer) activity.home).close();
    Master.reconsider(activity);
    return null;
  }

  /** Ends a task that waits at a terminate alternative. */
  static void terminate(Activity activity) {
    ((TaskServer) activity.home).stopWaiting(activity);
    activity.interruption = Activity.Interruption.ABORT;
    activity.resume(Lifecycle::unwind);
  }

  static void abort(Activity victim) {
    for (Frame frame = victim.frames; frame != null; frame = frame.outer) {
      if (frame instanceof Master master) {
        master.abortDependents();
      }
    }
    interrupt(victim, Activity.Interruption.ABORT);
  }

  /** Makes an activity unwind now or, if it may not be disturbed, as soon as it may. */
  static void interrupt(Activity activity, Activity.Interruption why) {
    if (activity.state == Activity.State.ENDED || why.compareTo(activity.interruption) <= 0) {
      return;
    }
    activity.interruption = why;
    if (activity.actions > 0 || activity == activity.run.running) {
      return;
    }
    if (activity.call != null) {
      // It unwinds when the call is over, which withdrawing it makes it.
      activity.call.withdraw();
      return;
    }
    boolean isTimed = activity.slot >= 0;
    switch (activity.state) {
      case READY -> {
        activity.next = Lifecycle::unwind;
        return;
      }
      case ACCEPTING -> ((TaskServer) activity.home).stopWaiting(activity);
      case COMPUTING -> Optional.ofNullable(activity.cpu).ifPresent(cpu -> cpu.leave(activity));
      default -> {}
    }
    if (activity.state == Activity.State.COMPUTING || activity.state == Activity.State.SLEEPING) {
      activity.cutShort(isTimed);
    }
    activity.resume(Lifecycle::unwind);
  }

  static Instruction unlessInterrupted(Activity activity, Instruction next) {
    return activity.mustUnwind() ? Lifecycle::unwind : next;
  }

  /** Undoes frames up to the outermost select whose trigger has completed, or ends the task. */
  private static @Nullable Instruction unwind(Activity activity) {
    Trigger target =
        activity.interruption == Activity.Interruption.TRIGGER
            ? Trigger.outermostFired(activity)
            : null;
    boolean error = activity.interruption == Activity.Interruption.ERROR;
    while (activity.frames != null) {
      Frame frame = activity.pop();
      if (frame == target) {
        activity.interruption = Activity.Interruption.NONE;
        return target.triggered(activity);
      } else if (frame instanceof Trigger inner) {
        inner.cancel();
      } else if (frame instanceof Request serving) {
        activity.priority = serving.serverPriority;
        serving.finish(Request.State.FAILED);
      } else if (frame instanceof Master master) {
        master.abandon(error);
      }
    }
    return end(activity);
  }
}
