package rendez.cli.report;

import java.util.Locale;
import java.util.regex.Pattern;

/** Text in paragraphs and sections, wrapped to the width of a terminal. */
public final class Page {
  public static final int WIDTH = 100;

  private static final Pattern STEERING =
      Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069&&[^\\t\\n]]");

  private final StringBuilder text = new StringBuilder();

  private final int width;

  public Page() {
    this(WIDTH);
  }

  Page(int width) {
    this.width = width;
  }

  /** Text without the characters that would steer a terminal or turn a line round. */
  public static String printable(String text) {
    return STEERING.matcher(text).replaceAll(found -> found.group().isBlank() ? " " : "\uFFFD");
  }

  /** Starts a new paragraph. */
  public Page gap() {
    return text.isEmpty() ? this : line("");
  }

  public Page line(String line) {
    text.append(printable(line).stripTrailing()).append('\n');
    return this;
  }

  /** Wraps prose. The first line starts with {@code lead}, and the others with {@code indent}. */
  public Page prose(String lead, String indent, String prose) {
    StringBuilder line = new StringBuilder(lead);
    boolean fresh = true;
    // A number stays with its unit, and a comment with its dashes.
    for (String word : prose.replace('\n', ' ').split("(?<!--) (?!(?:%|[mun]?s)(?!\\w))", -1)) {
      if (!fresh && line.length() + 1 + word.length() > width) {
        line(line.toString());
        line = new StringBuilder(indent);
        fresh = true;
      }
      line.append(fresh ? "" : " ").append(word);
      fresh = false;
    }
    return line(line.toString());
  }

  public Page prose(String prose) {
    return prose("", "  ", prose);
  }

  /** Says how many items a list leaves out. */
  public Page more(String indent, int hidden) {
    return hidden <= 0 ? this : line(indent + "... and " + hidden + " more; --verbose lists all");
  }

  /** A count with its noun, which takes a plain s in the plural. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The name of a constant, as users see it. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  public static String percent(double share) {
    if (share > 0 && share < 0.001) {
      return "<0.1 %";
    }
    boolean fine = share > 0 && (share < 0.0995 || (share > 0.99 && share < 0.9995));
    return String.format(Locale.ROOT, fine ? "%.1f %%" : "%.0f %%", 100 * share);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
