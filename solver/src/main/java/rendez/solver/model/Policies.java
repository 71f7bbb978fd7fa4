package rendez.solver.model;

/**
 * The run-time rules that hold for a whole program.
 *
 * @param dispatching how a processor that the source does not describe is shared
 * @param priorityQueuing whether entry queues are ordered by priority, not arrival (RM D.4)
 */
public record Policies(Scheduling dispatching, boolean priorityQueuing, Locking locking) {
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
