package rendez.cli.calc;

import org.jspecify.annotations.Nullable;
import rendez.cli.report.Page;
import rendez.solver.Durations;

/** What a figure measures, and so how text shows it. JSON gives the bare number. */
public enum Unit {
  /** Seconds. */
  TIME,
  /** Per second. */
  RATE,
  /** From 0 to 1. */
  SHARE,
  /** A whole number. */
  COUNT,
  NUMBER;

  String show(@Nullable Double value) {
    if (value == null || value.isNaN()) {
      return "-";
    } else if (value.isInfinite()) {
      return "no bound";
    } else if (value < 0) {
      return "-" + show(-value);
    }
    return switch (this) {
      case TIME -> Durations.format(value);
      case RATE -> Durations.digits(value) + "/s";
      case SHARE -> Page.percent(value);
      case COUNT -> Long.toString(Math.round(value));
      case NUMBER -> Durations.digits(value);
    };
  }
}
