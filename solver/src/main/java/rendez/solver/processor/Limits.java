package rendez.solver.processor;

import java.math.BigDecimal;
import java.math.MathContext;
import rendez.solver.model.SizingException;

/** The ranges within which the formulas make sense, and the words for what is outside them. */
final class Limits {
  private static final double LEAST = 1e-12;
  private static final double MOST = 1e12;
  private static final MathContext DIGITS = new MathContext(4);

  private Limits() {}

  /** A load of 1 that is a product of decimal fractions may be a little less. */
  static boolean isFull(double load) {
    return load >= 1 - 1e-12;
  }

  static void requirePositive(double value, String what) throws SizingException {
    if (!(value >= LEAST && value <= MOST)) {
      throw new SizingException(
          "%s must be above 0, from 1e-12 to 1e12, but is %s.".formatted(what, number(value)));
    }
  }

  static void requireInRange(double value, String what) throws SizingException {
    if (value != 0 && !(value >= LEAST && value <= MOST)) {
      throw new SizingException(
          "%s must be 0 or from 1e-12 to 1e12, but is %s.".formatted(what, number(value)));
    }
  }

  static String percent(double share) {
    return number(100 * share) + " %";
  }

  static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
  }
}
