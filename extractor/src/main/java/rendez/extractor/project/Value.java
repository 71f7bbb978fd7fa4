package rendez.extractor.project;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.stream.Stream;

/**
 * A string or a list of strings.
 *
 * @param unknown the name of something it depends on whose value is not known, and was taken as
 *     empty
 */
record Value(List<String> items, boolean isList, @Nullable String unknown) {
  static final Value EMPTY = new Value(List.of(), false, null);

  static Value of(String text) {
    return new Value(List.of(text), false, null);
  }

  static Value of(List<String> items) {
    return new Value(items, true, null);
  }

  static Value unknown(String name) {
    return new Value(List.of(), false, name);
  }

  String text() {
    return String.join("", items);
  }

  /** The operator {@code &}. */
  Value and(Value right) {
    String doubt = unknown == null ? right.unknown : unknown;
    if (isList || right.isList) {
      return new Value(Stream.concat(items.stream(), right.items.stream()).toList(), true, doubt);
    }
    return new Value(List.of(text() + right.text()), false, doubt);
  }
}
