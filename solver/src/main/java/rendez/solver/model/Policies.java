package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * The run-time rules that hold for a whole program.
 *
 * @param dispatching how a processor that the source does not describe is shared
 * @param priorityQueuing whether entry queues are ordered by priority, not arrival (RM D.4)
 * @param slices if given, {@link Scheduling#PREEMPTIVE_SHARING} is simulated as Linux does it
 */
public record Policies(
    Scheduling dispatching, boolean priorityQueuing, Locking locking, @Nullable Slices slices) {
  public Policies(Scheduling dispatching, boolean priorityQueuing, Locking locking) {
    this(dispatching, priorityQueuing, locking, null);
  }

  /**
   * The time slices of Linux's ordinary scheduler, in seconds.
   *
   * @param tick how often the kernel looks whether a slice is used up
   * @param wake how long an idle core takes to start a task that another task has woken
   */
  public record Slices(double slice, double tick, double wake) {}

  public Policies with(Slices measured) {
    return new Policies(dispatching, priorityQueuing, locking, measured);
  }

  /** What holds where the source names no policy. */
  public static final Policies DEFAULT =
      new Policies(Scheduling.PREEMPTIVE_SHARING, false, Locking.PLAIN);

  /** How protected objects are locked. */
  public enum Locking {
    /** One caller at a time, at its own priority. */
    PLAIN,
    /** One caller at a time, at the object's ceiling priority (RM D.3). */
    CEILING,
    /** As {@code PLAIN}, but functions may overlap each other. */
    CONCURRENT_READERS
  }
}
