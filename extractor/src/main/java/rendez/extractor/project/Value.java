package rendez.extractor.project;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A string or a list of strings.
 *
 * @param unknown the name of something it depends on whose value is not known
 */
record Value(List<String> items, boolean isList, @Nullable String unknown) {
  static final Value EMPTY = new Value(List.of(), false, null);

  /** Stands in the text for what is unknown, so that {@code Root & "/src"} names no directory. */
  static final String UNKNOWN_MARK = "$(";

  /** No path or list of files comes near this, but a value that is doubled line by line does. */
  private static final int LONGEST = 1_000_000;

  static Value of(String text) {
    return new Value(List.of(text), false, null);
  }

  static Value of(List<String> items) {
    return new Value(items, true, null);
  }

  static Value unknown(String name) {
    return new Value(List.of(UNKNOWN_MARK + name + ")"), false, name);
  }

  String text() {
    return String.join("", items);
  }

  /** The operator {@code &}. */
  Value and(Value right) {
    String doubt = unknown == null ? right.unknown : unknown;
    boolean list = isList || right.isList;
    if (list
        ? items.size() + right.items.size() > LONGEST
        : text().length() + right.text().length() > LONGEST) {
      return unknown("a value of more than a million characters or items");
    } else if (list) {
      return new Value(Stream.concat(items.stream(), right.items.stream()).toList(), true, doubt);
    }
    return new Value(List.of(text() + right.text()), false, doubt);
  }
}
