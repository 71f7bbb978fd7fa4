package rendez.solver.queue;

import rendez.solver.Durations;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/** The range in which the formulas have an answer, and a double can hold it. */
public final class Limits {
  static final double SHORTEST = 1e-15;
  private static final double LONGEST = 1e15;
  private static final double MOST_CV = 1e3;

  /** A load this close to 1 is 1, but for rounding. */
  static final double FULL = 1 - 1e-12;

  private Limits() {}

  public static void checkTime(String name, Distribution time) throws SizingException {
    if (time.mean() != 0 && !(time.mean() >= SHORTEST && time.mean() <= LONGEST)) {
      throw new SizingException(
          name + " is out of range: a mean time is 0, or from 1e-15 s to 1e15 s.");
    } else if (time.scv() > MOST_CV * MOST_CV) {
      throw new SizingException(name + " varies too much: the cv of a time is at most 1000.");
    }
  }

  static void checkStable(String name, double rate, double occupancy) throws SizingException {
    double percent = 100 * rate * occupancy;
    if (rate * occupancy > FULL) {
      throw new SizingException(
          name
              + " is unstable: its load would be "
              + (percent > 1e9 ? "far over 100" : digits(percent))
              + " %, so its queue grows without bound. Each call occupies it for "
              + digits(occupancy)
              + " s in the two phases, so the rate must stay below "
              + digits(1 / occupancy)
              + "/s.");
    }
  }

  private static String digits(double number) {
    return Durations.plain(number, 6);
  }
}
