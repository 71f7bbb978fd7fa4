package rendez.solver.processor;

/** How two streams of calls are served: the three cases under Sterrett 1991, "Future work". */
public enum Arrangement {
  /** Each by a task of its own. */
  TWO_SERVERS,
  /** By one task that accepts the first and then the second. */
  SERIES,
  /** By one task that accepts the second inside the accept of the first. */
  NESTED
}
