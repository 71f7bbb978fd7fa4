package rendez.cli.json;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Rounds figures to more digits than any method can vouch for, but few enough to hide noise. */
public final class Rounding {
  private static final MathContext DIGITS = new MathContext(7);

  /** The least whole number with that many digits. */
  private static final double LEAST = 1e6;

  /** The last power of ten that a double holds exactly. */
  private static final double LAST_EXACT_POWER = 1e22;

  private Rounding() {}

  /** As reports give a figure: rounded, and null if it is not finite. */
  public static @Nullable Double figure(@Nullable Double value) {
    return value == null || !Double.isFinite(value) ? null : round(value);
  }

  /** Decimal arithmetic is slow, so it is kept for near ties and for extreme or negative values. */
  public static double round(double value) {
    double power = 1;
    while (value * power < LEAST && power < LAST_EXACT_POWER) {
      power *= 10;
    }
    double scaled = value * power;
    double whole = Math.rint(scaled);
    if (scaled >= LEAST && scaled < 10 * LEAST && Math.abs(scaled - whole) < 0.499) {
      return whole / power;
    }
    return new BigDecimal(value).round(DIGITS).doubleValue();
  }
}
