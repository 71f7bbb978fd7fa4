package rendez.extractor.timing;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rendez.solver.model.Distribution;
import rendez.solver.model.Magnitude;

/** Reads the numbers, times and rates that comments and configuration files hold. */
public final class Quantities {
  private static final String NUMBER = "(?:\\d[\\d_]*\\.?[\\d_]*|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final Pattern MEASURE =
      Pattern.compile("(" + NUMBER + ")\\s*([\\p{L}/][\\p{L}/ ]*|)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d+,\\d+\\D*");
  private static final Pattern FUNCTION = Pattern.compile("([a-z]+)\\s*\\((.*)\\)");
  private static final Pattern LINK_SPEED =
      Pattern.compile("(" + NUMBER + ")\\s*([kKMG]?)(B|bits?)/s");
  private static final Map<String, Double> PREFIXES =
      Map.of("", 1.0, "k", 1e3, "K", 1e3, "M", 1e6, "G", 1e9);
  private static final List<String> DISTRIBUTIONS = List.of("exp", "uniform", "gamma");
  private static final Map<String, Double> PER_SECOND =
      Map.of("ns", 1e9, "us", 1e6, "\u00b5s", 1e6, "\u03bcs", 1e6, "ms", 1e3, "s", 1.0);

  private Quantities() {}

  /** A constant time, {@code exp(mean)}, {@code uniform(low, high)} or {@code gamma(mean, cv)}. */
  public static Distribution distribution(String written) throws MalformedValue {
    Matcher function = FUNCTION.matcher(plain(written));
    if (!function.matches()) {
      return new Distribution.Constant(seconds(written));
    }
    String name = function.group(1);
    String[] arguments = function.group(2).strip().split("\\s*,\\s*", -1);
    return switch (name + "/" + arguments.length) {
      case "exp/1" -> new Distribution.Exponential(seconds(arguments[0]));
      case "uniform/2" -> uniform(seconds(arguments[0]), seconds(arguments[1]));
      case "gamma/2" -> {
        double mean = seconds(arguments[0]);
        double cv = number(arguments[1]);
        yield cv == 0 ? new Distribution.Constant(mean) : new Distribution.Gamma(mean, cv);
      }
      default ->
          throw new MalformedValue(
              "'"
                  + written
                  + "' is not one of exp(mean), uniform(low, high) and gamma(mean, cv)."
                  + Spelling.nearest(name, DISTRIBUTIONS)
                      .filter(meant -> !meant.equals(name))
                      .map(meant -> Spelling.suggestion(meant + "(" + function.group(2) + ")"))
                      .orElse(""));
    };
  }

  public static double seconds(String written) throws MalformedValue {
    Matcher time = MEASURE.matcher(plain(written));
    if (!time.matches()) {
      throw notA("time such as 120us or 1.5ms", written);
    }
    Double perSecond = PER_SECOND.get(time.group(2));
    if (perSecond == null) {
      throw new MalformedValue(
          "'"
              + written
              + "' needs a unit: ns, us, ms or s."
              + unitMeant(time.group(2))
                  .map(unit -> Spelling.suggestion(time.group(1) + unit))
                  .orElse(""));
    }
    return number(time.group(1)) / perSecond;
  }

  /** A number from 0 to 1, or a percentage. */
  public static double probability(String written) throws MalformedValue {
    double value =
        written.endsWith("%")
            ? number(written.substring(0, written.length() - 1)) / 100
            : number(written);
    if (value > 1) {
      throw new MalformedValue(
          "a probability is at most 1, not "
              + written
              + "."
              + (value <= 100 && !written.endsWith("%") ? Spelling.suggestion(written + "%") : ""));
    }
    return value;
  }

  /** Calls a second. */
  public static double rate(String written) throws MalformedValue {
    Matcher rate = MEASURE.matcher(plain(written));
    if (!rate.matches() || number(rate.group(1)) == 0) {
      throw notA("rate such as 200/s", written);
    }
    String unit = rate.group(2).replace(" ", "");
    if (!unit.equals("/s") && !unit.equals("hz")) {
      throw new MalformedValue(
          "'"
              + written
              + "' is not a rate such as 200/s."
              + (unit.matches("((/|per)s\\w*)?") ? Spelling.suggestion(rate.group(1) + "/s") : ""));
    }
    return number(rate.group(1));
  }

  /** In bytes or in bits a second. Case matters, since it is all that tells MB from Mb. */
  public static Annotation.LinkSpeed linkSpeed(String written) throws MalformedValue {
    Matcher speed = LINK_SPEED.matcher(written.strip());
    if (!speed.matches() || number(speed.group(1)) < 1e-3) {
      throw notA("link speed such as 20Mbit/s or 1.5MB/s", written);
    }
    double amount = number(speed.group(1)) * requireNonNull(PREFIXES.get(speed.group(2)));
    return speed.group(3).equals("B")
        ? new Annotation.LinkSpeed(amount)
        : Annotation.LinkSpeed.ofBits(amount);
  }

  /** A whole number from 1; {@code counted} is what it counts, in the plural. */
  public static int several(String counted, String written) throws MalformedValue {
    double value = number(written);
    if (value < 1 || value != (int) value) {
      throw new MalformedValue(
          "the number of " + counted + " is a whole number from 1, not " + written + ".");
    }
    return (int) value;
  }

  /** A number that is not negative. */
  public static double number(String written) throws MalformedValue {
    String text = plain(written);
    double value = text.matches(NUMBER) ? Double.parseDouble(text.replace("_", "")) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw notA("number such as 12 or 0.05", written);
    } else if (!Magnitude.fits(value)) {
      throw new MalformedValue(
          "'" + written + "' is out of range: a number is " + Magnitude.RANGE + ".");
    }
    return value;
  }

  /** What a constant can be: a number of either sign, a truth value, or a time in seconds. */
  public static double constant(String written) throws MalformedValue {
    String text = plain(written);
    if (text.equals("true") || text.equals("false")) {
      return text.equals("true") ? 1 : 0;
    }
    String size = text.replaceFirst("^[-+]", "");
    if (!MEASURE.matcher(size).matches()) {
      throw notA("number, a time, true or false", written);
    }
    return (text.startsWith("-") ? -1 : 1) * (size.matches(NUMBER) ? number(size) : seconds(size));
  }

  private static Distribution uniform(double low, double high) throws MalformedValue {
    if (low > high) {
      throw new MalformedValue("the low bound of uniform(low, high) is above the high one.");
    }
    return new Distribution.Uniform(low, high);
  }

  /** The symbol for a unit that is spelt out or abbreviated in another way. */
  private static Optional<String> unitMeant(String unit) {
    return Stream.of(
            "ns|n|nsec.*|nano.*",
            "us|u|[u\u00b5\u03bc]sec.*|[\u00b5\u03bc]|micro.*",
            "ms|msec.*|mil.*|mss|sm",
            "s|sec.*")
        .filter(unit::matches)
        .map(spellings -> spellings.substring(0, spellings.indexOf('|')))
        .findFirst();
  }

  private static MalformedValue notA(String expected, String written) {
    return new MalformedValue(
        "'"
            + written
            + "' is not a "
            + expected
            + "."
            + (DECIMAL_COMMA.matcher(written).matches()
                ? " Write a decimal point, and no commas."
                : ""));
  }

  private static String plain(String written) {
    return written.replaceAll("\\h", " ").strip().toLowerCase(Locale.ROOT);
  }
}
