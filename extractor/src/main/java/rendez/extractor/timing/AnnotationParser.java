package rendez.extractor.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rendez.solver.model.TailBudget;

/** Reads the text of a {@code rendez:} comment. Several may share one, with commas between. */
public final class AnnotationParser {
  static final List<String> WORDS =
      List.of("time", "probability", "count", "instances", "rate", "budget", "ignore");

  /** What a budget can limit. */
  public static final List<String> STATISTICS =
      Stream.concat(
              Stream.of("mean"),
              Stream.of(TailBudget.Percentile.values()).map(TailBudget.Percentile::id))
          .toList();

  private static final Pattern SEPARATOR = Pattern.compile("[,;](?![^(]*\\))\\s*(?=[a-z]|$)");

  private AnnotationParser() {}

  static List<Annotation> parse(String text) throws MalformedValue {
    // A second comment mark starts a remark.
    String words = text.split("--", 2)[0].strip().toLowerCase(Locale.ROOT);
    List<Annotation> annotations = new ArrayList<>();
    for (String part : SEPARATOR.splitAsStream(words).toList()) {
      annotations.add(one(part.strip()));
    }
    return annotations;
  }

  /** One annotation in lower case, such as {@code time exp(5ms)}. */
  private static Annotation one(String text) throws MalformedValue {
    String[] words = split(text);
    String value = words[1];
    return switch (words[0]) {
      case "time" -> new Annotation.Duration(Quantities.distribution(value));
      case "probability" -> new Annotation.Probability(Quantities.probability(value));
      case "count" -> new Annotation.Count(Quantities.number(value));
      case "instances" -> new Annotation.Instances(Quantities.several("instances", value));
      case "rate" -> new Annotation.Rate(Quantities.rate(value));
      case "budget" -> budget(value);
      default -> throw new MalformedValue(Spelling.notAmong(words[0], WORDS));
    };
  }

  /** A time, after one of the {@link #STATISTICS} unless it is the mean. */
  public static Annotation.Budget budget(String text) throws MalformedValue {
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return new Annotation.Budget(null, Quantities.seconds(text));
    }
    String[] words = split(text.toLowerCase(Locale.ROOT));
    if (!STATISTICS.contains(words[0])) {
      throw new MalformedValue(Spelling.notAmong(words[0], STATISTICS));
    }
    return new Annotation.Budget(
        words[0].equals("mean")
            ? null
            : TailBudget.Percentile.valueOf(words[0].toUpperCase(Locale.ROOT)),
        Quantities.seconds(words[1]));
  }

  /** The first word, and the rest. */
  private static String[] split(String text) {
    String[] words = text.split("[\\h=:]+", 2);
    return words.length > 1 ? words : new String[] {text, ""};
  }
}
