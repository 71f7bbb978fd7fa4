package rendez.solver.model;

/**
 * The sizes that a time, rate, count or speed may have. The methods multiply, divide and square
 * them, and within this range a double holds the results.
 */
public final class Magnitude {
  public static final double LEAST = 1e-30;
  public static final double MOST = 1e30;

  /** For messages. */
  public static final String RANGE = "0, or from 1e-30 to 1e30";

  private Magnitude() {}

  /** For a number that someone wrote down. */
  public static boolean fits(double number) {
    return number == 0 || (number >= LEAST && number <= MOST);
  }

  /** For a number that was worked out, and may be the product of two that fit. */
  public static boolean fitsProduct(double number) {
    return fits(Math.sqrt(number));
  }
}
