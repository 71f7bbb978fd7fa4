package rendez.extractor.stated;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The three ways to name a part of a program. */
sealed interface Address {
  Pattern LINE = Pattern.compile("(.+\\.\\w+):(\\d{1,9})");

  /** A slash inside quotation marks is the name of an operator. */
  Pattern INNER = Pattern.compile("((?:[^/\"]|\"[^\"]*\")++)/(.*?)(?:#(\\d{1,9}))?");

  /** Something declared. */
  record Whole(String name) implements Address {}

  /**
   * A construct in a unit, by the start of its text.
   *
   * @param ordinal which of those that start alike, from 1; 0 if there should be only one
   */
  record Inner(String unit, String text, int ordinal) implements Address {}

  /** What stands on a line. */
  record Line(String file, int line) implements Address {}

  static Address of(String name) {
    Matcher line = LINE.matcher(name);
    if (line.matches()) {
      return new Line(
          line.group(1).replace('\\', '/').replaceFirst("^\\./", ""),
          Integer.parseInt(line.group(2)));
    }
    Matcher inner = INNER.matcher(name);
    return inner.matches()
        ? new Inner(
            inner.group(1).strip(),
            inner.group(2).strip(),
            inner.group(3) == null ? 0 : Integer.parseInt(inner.group(3)))
        : new Whole(name);
  }
}
