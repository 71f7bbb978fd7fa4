package rendez.extractor.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rendez.solver.model.Distribution;

/** Reads the text of a {@code rendez:} comment. Several may share one, with commas between. */
final class AnnotationParser {
  private static final String NUMBER = "(?:\\d[\\d_]*\\.?[\\d_]*|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final Pattern TIME = Pattern.compile("(" + NUMBER + ")\\s*(\\p{L}*)");
  private static final Pattern RATE = Pattern.compile("(" + NUMBER + ")\\s*(?:/\\s*s|hz)");
  private static final Pattern FUNCTION = Pattern.compile("([a-z]+)\\s*\\((.*)\\)");
  private static final Pattern SEPARATOR = Pattern.compile("[,;](?![^(]*\\))\\s*(?=[a-z]|$)");
  private static final Map<String, Double> PER_SECOND =
      Map.of("ns", 1e9, "us", 1e6, "\u00b5s", 1e6, "\u03bcs", 1e6, "ms", 1e3, "s", 1.0);

  /** The text is not an annotation; the message says why. */
  static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    Malformed(String message) {
      super(message);
    }
  }

  private AnnotationParser() {}

  static List<Annotation> parse(String text) throws Malformed {
    // A second comment mark starts a remark.
    String words = text.split("--", 2)[0].strip().toLowerCase(Locale.ROOT);
    List<Annotation> annotations = new ArrayList<>();
    for (String part : SEPARATOR.splitAsStream(words).toList()) {
      annotations.add(one(part.strip()));
    }
    return annotations;
  }

  private static Annotation one(String text) throws Malformed {
    String[] words = text.split("[\\s=:]+", 2);
    String value = words.length > 1 ? words[1] : "";
    return switch (words[0]) {
      case "time" -> new Annotation.Duration(distribution(value));
      case "probability" -> new Annotation.Probability(probability(value));
      case "count" -> new Annotation.Count(number(value));
      case "instances" -> new Annotation.Instances(instances(value));
      case "rate" -> new Annotation.Rate(rate(value));
      case "budget" -> new Annotation.Budget(seconds(value));
      default ->
          throw new Malformed(
              "'"
                  + words[0]
                  + "' is not one of time, probability, count, instances, rate and budget");
    };
  }

  private static Distribution distribution(String text) throws Malformed {
    Matcher function = FUNCTION.matcher(text);
    if (!function.matches()) {
      return new Distribution.Constant(seconds(text));
    }
    String[] arguments = function.group(2).strip().split("\\s*,\\s*", -1);
    return switch (function.group(1) + "/" + arguments.length) {
      case "exp/1" -> new Distribution.Exponential(seconds(arguments[0]));
      case "uniform/2" -> uniform(seconds(arguments[0]), seconds(arguments[1]));
      case "gamma/2" -> {
        double mean = seconds(arguments[0]);
        double cv = number(arguments[1]);
        yield cv == 0 ? new Distribution.Constant(mean) : new Distribution.Gamma(mean, cv);
      }
      default ->
          throw new Malformed(
              "'" + text + "' is not one of exp(mean), uniform(low, high) and gamma(mean, cv)");
    };
  }

  private static Distribution uniform(double low, double high) throws Malformed {
    if (low > high) {
      throw new Malformed("the low bound of uniform(low, high) is above the high one");
    }
    return new Distribution.Uniform(low, high);
  }

  private static double seconds(String text) throws Malformed {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      throw new Malformed("'" + text + "' is not a time such as 120us or 1.5ms");
    }
    Double perSecond = PER_SECOND.get(time.group(2));
    if (perSecond == null) {
      throw new Malformed("'" + text + "' needs a unit: ns, us, ms or s");
    }
    return number(time.group(1)) / perSecond;
  }

  private static double probability(String text) throws Malformed {
    double value =
        text.endsWith("%")
            ? number(text.substring(0, text.length() - 1).strip()) / 100
            : number(text);
    if (value > 1) {
      throw new Malformed("a probability is at most 1, not " + text);
    }
    return value;
  }

  private static double rate(String text) throws Malformed {
    Matcher rate = RATE.matcher(text);
    if (!rate.matches() || number(rate.group(1)) == 0) {
      throw new Malformed("'" + text + "' is not a rate such as 200/s");
    }
    return number(rate.group(1));
  }

  private static int instances(String text) throws Malformed {
    double value = number(text);
    if (value < 1 || value != (int) value) {
      throw new Malformed("the number of instances is a whole number from 1, not " + text);
    }
    return (int) value;
  }

  private static double number(String text) throws Malformed {
    double value = text.matches(NUMBER) ? Double.parseDouble(text.replace("_", "")) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new Malformed("'" + text + "' is not a number such as 12 or 0.05");
    }
    return value;
  }
}
