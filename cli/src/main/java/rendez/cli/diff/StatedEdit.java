package rendez.cli.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;
import rendez.extractor.stated.StatedProcessor;
import rendez.solver.model.Span;

/**
 * A value or processor of the configuration that came, went or changed.
 *
 * @param key what it is stated of
 */
record StatedEdit(List<Object> key, Configuration base, Configuration head, Span span, String what)
    implements Edit {
  private record Item(List<Object> key, String name, Object value, @Nullable Span place) {}

  static List<StatedEdit> between(Configuration base, Configuration head) {
    Map<List<Object>, Item> before = items(base);
    Map<List<Object>, Item> after = items(head);
    Set<List<Object>> keys = new LinkedHashSet<>(after.keySet());
    keys.addAll(before.keySet());
    Span top = Span.at(Objects.toString(head.file(), Objects.toString(base.file())), 1, 1);
    List<StatedEdit> edits = new ArrayList<>();
    for (List<Object> key : keys) {
      Item was = before.get(key);
      Item now = after.get(key);
      if (now == null) {
        String what = "no longer states a value for " + requireNonNull(was).name();
        edits.add(new StatedEdit(key, base, head, top, what));
      } else if (was == null || !was.value().equals(now.value())) {
        String what = (was == null ? "states a value for " : "changes the value for ") + now.name();
        edits.add(
            new StatedEdit(key, base, head, Objects.requireNonNullElse(now.place(), top), what));
      }
    }
    return edits;
  }

  @Override
  public boolean isRemoval() {
    return !items(head).containsKey(key);
  }

  private static Map<List<Object>, Item> items(Configuration configuration) {
    Map<List<Object>, Item> items = new LinkedHashMap<>();
    for (Stated one : configuration.values()) {
      items.put(key(one), new Item(key(one), one.name(), one.value(), one.place()));
    }
    for (StatedProcessor one : configuration.processors()) {
      List<?> loads =
          one.background().stream()
              .map(
                  load -> Arrays.asList(load.name(), load.source(), load.demand(), load.priority()))
              .toList();
      Object value = Arrays.asList(one.cores(), one.scheduling(), one.speed(), one.slice(), loads);
      items.put(key(one), new Item(key(one), "processor " + one.name(), value, one.place()));
    }
    return items;
  }

  private static List<Object> key(Stated stated) {
    return List.of(stated.name().toLowerCase(Locale.ROOT), stated.value().getClass());
  }

  private static List<Object> key(StatedProcessor processor) {
    return List.of(processor.name());
  }

  /** The version with what the base, or else the new version, says of this. */
  Version swap(Version version, boolean undo) {
    Configuration own = version.inputs().configuration();
    Configuration other = undo ? base : head;
    return version.with(
        swap(own.values(), other.values(), StatedEdit::key),
        swap(own.processors(), other.processors(), StatedEdit::key));
  }

  private <T> List<T> swap(List<T> own, List<T> other, Function<T, List<Object>> keyOf) {
    return Stream.concat(
            own.stream().filter(one -> !keyOf.apply(one).equals(key)),
            other.stream().filter(one -> keyOf.apply(one).equals(key)))
        .toList();
  }
}
