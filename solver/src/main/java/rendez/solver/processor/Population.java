package rendez.solver.processor;

import rendez.solver.model.SizingException;

/**
 * Tasks that each think, use their processor, and think again. Times are means.
 *
 * @param demand the processor time of one round
 */
public record Population(int tasks, double think, double demand) {
  public static final Population NONE = new Population(0, 0, 0);

  private static final int MOST_TASKS = 100_000;

  /** {@code who} names them in the plural. */
  void check(String who) throws SizingException {
    if (tasks < 0 || tasks > MOST_TASKS) {
      throw new SizingException(
          "the number of %s must be from 0 to %s, but is %s.".formatted(who, MOST_TASKS, tasks));
    }
    Limits.requireInRange(think, "the think time of the " + who);
    Limits.requireInRange(demand, "the demand of the " + who);
  }
}
