package rendez.extractor.timing;

import rendez.solver.model.Distribution;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** What is assumed where nothing says better. docs/timing.md gives the same figures. */
public final class Estimates {
  /** One operator, name or literal, in seconds. */
  public static final double OPERATION = 1e-9;

  /** Entering and leaving a subprogram of the source tree. */
  public static final double CALL = 5e-9;

  /** An allocator. */
  public static final double ALLOCATION = 50e-9;

  /** A subprogram outside the source tree. */
  public static final double FOREIGN_CALL = 100e-9;

  /** A subprogram outside the source tree that reads or writes a file or terminal. */
  public static final double INPUT_OUTPUT = 5e-6;

  /** Taking and releasing the lock of a protected object. */
  public static final double PROTECTED_ACTION = 50e-9;

  /** The run-time system's share of a rendezvous. */
  public static final double RENDEZVOUS = 1e-6;

  /** The run-time system's share of an occam output. */
  public static final double COMMUNICATION = 100e-9;

  /** A delay of unknown length. */
  public static final Time SLEEP = new Time(new Distribution.Exponential(10e-3), Origin.ESTIMATE);

  /** A wait for a key, a line or a socket. */
  public static final Time INPUT = new Time(new Distribution.Exponential(0.1), Origin.ESTIMATE);

  /** How often an interrupt comes, per second. */
  public static final double INTERRUPT_RATE = 100;

  /**
   * So many independent callers stand for a Poisson stream: up to 90 % load, waits are within 5 %.
   */
  public static final int OPEN_CALLERS = 4096;

  /** The rounds of a loop. */
  public static final int LOOP_COUNT = 10;

  /** The rounds of a for loop that is the main loop of its task. */
  public static final int MAIN_LOOP_COUNT = 1000;

  /** The length of an array of tasks or protected objects. */
  public static final int INSTANCES = 4;

  /** How many objects of an allocator that runs without bound are kept apart. */
  public static final int LIVE_ALLOCATIONS = 256;

  private Estimates() {}

  /** The step for an estimated processor time. */
  public static Step work(Span span, double seconds) {
    return new Step.Compute(span, Time.constant(seconds, Origin.ESTIMATE));
  }

  /** Whether a step is an estimated processor time. */
  public static boolean isWork(Step step) {
    return step instanceof Step.Compute compute && compute.time().origin() == Origin.ESTIMATE;
  }

  public static double of(Annotation.Service service) {
    return service == Annotation.Service.RENDEZVOUS ? RENDEZVOUS : PROTECTED_ACTION;
  }
}
