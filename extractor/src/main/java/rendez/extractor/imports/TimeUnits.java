package rendez.extractor.imports;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of time, as people write them. */
final class TimeUnits {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "n", 1e-9, "nano", 1e-9, "u", 1e-6, "\u00b5", 1e-6, "\u03bc", 1e-6, "micro", 1e-6, "m",
          1e-3, "milli", 1e-3, "", 1.0);
  private static final Pattern UNIT = Pattern.compile("(.*?)(?:s|secs?|seconds?)\\.?");

  private TimeUnits() {}

  /** The seconds in one of {@code unit}; NaN if it is not a unit of time. */
  static double seconds(String unit) {
    Matcher prefix = UNIT.matcher(unit.toLowerCase(Locale.ROOT));
    return prefix.matches() ? SECONDS.getOrDefault(prefix.group(1), Double.NaN) : Double.NaN;
  }

  static boolean isUnit(String word) {
    return !Double.isNaN(seconds(word));
  }
}
