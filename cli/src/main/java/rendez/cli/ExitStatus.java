package rendez.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int DONE = 0;

  /** The job was done, and found a call over its budget or, under {@code parse}, a syntax error. */
  static final int GATE_FAILED = 1;

  /** The job could not be done. */
  static final int FAILED = 2;

  private ExitStatus() {}
}
