package rendez.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Writes lengths of time, and other figures, for people to read. */
public final class Durations {
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final List<String> UNITS = List.of("s", "ms", "us", "ns");

  /** Anything shorter is rounding error. */
  private static final double LEAST = 0.5e-9;

  private Durations() {}

  /** Three digits and the unit that suits them, such as {@code 20.0 ms}. */
  public static String format(double seconds) {
    if (seconds < LEAST) {
      return "0";
    }
    BigDecimal value = BigDecimal.valueOf(seconds).round(THREE_DIGITS);
    int unit = 0;
    while (value.compareTo(BigDecimal.ONE) < 0 && unit < UNITS.size() - 1) {
      value = value.scaleByPowerOfTen(3);
      unit++;
    }
    return digits(value.doubleValue()) + " " + UNITS.get(unit);
  }

  /** At most so many significant digits, with no exponent, commas or trailing zeros. */
  public static String plain(double number, int digits) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Three significant digits, with an exponent only where the number would otherwise be long. */
  public static String digits(double number) {
    if (number == 0) {
      return "0";
    } else if (number >= 1e9 || number < 1e-4) {
      return String.format(Locale.ROOT, "%.2e", number);
    }
    BigDecimal value = BigDecimal.valueOf(number).round(THREE_DIGITS);
    int decimals = Math.max(0, value.scale() + THREE_DIGITS.getPrecision() - value.precision());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
