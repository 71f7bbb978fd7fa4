package rendez.solver.model;

/** How a processor chooses among the tasks that are ready. Larger priorities are more urgent. */
public enum Scheduling {
  /** In order of arrival, each until it blocks. */
  FIFO,
  /** All at once, in equal shares. */
  SHARING,
  /** By priority with preemption, and in order of arrival among equals. */
  PREEMPTIVE,
  /** By priority with preemption, and in equal shares among equals. */
  PREEMPTIVE_SHARING,
  /** By priority, each until it blocks. */
  NON_PREEMPTIVE,
  /** With no waiting, as if each task had a core of its own. */
  UNLIMITED,
  /**
   * Two levels. A task with a priority above 0 preempts the rest and runs until it blocks. The rest
   * take turns of one {@link Processor#slice}.
   */
  TRANSPUTER
}
