package rendez.cli.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.cli.config.YamlTree.Field;
import rendez.extractor.source.InputLimits;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Quantities;
import rendez.extractor.timing.Spelling;
import rendez.solver.Durations;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.queue.Limits;

/** Reads the values of a graph file. A fault is noted at its line, and reading goes on. */
final class GraphValues {
  /** Aliases can make a small file hold itself, or stand for a huge one. */
  private static final int BYTES_PER_VALUE = 6;

  /** Makes a value of a field. */
  interface Reader<T> {
    T read(Field field) throws MalformedValue;
  }

  /** Makes a value of a field's text. */
  interface Parser<T> {
    T parse(String text) throws MalformedValue;
  }

  final YamlTree tree;
  private int depth;
  private long values;

  private final int nesting;
  private final long mostValues;

  GraphValues(YamlTree tree, InputLimits limits) {
    this.nesting = limits.nesting();
    this.mostValues = limits.fileSizes().yaml() / BYTES_PER_VALUE;
    this.tree = tree;
  }

  /** The value, or {@code otherwise} if the field is absent or faulty. */
  <T> T read(@Nullable Field field, T otherwise, Reader<T> reader) {
    List<T> value = new ArrayList<>();
    if (field != null && values <= mostValues) {
      depth++;
      tree.attempt(
          field.place(),
          () -> {
            if (depth > nesting) {
              values = mostValues + 1;
              throw new MalformedValue(
                  "the program holds itself, or is " + InputLimits.tooDeep(nesting) + ".");
            } else if (++values > mostValues) {
              throw new MalformedValue(
                  "the program is too large. "
                      + InputLimits.past(
                          mostValues, "values, or one for 6 bytes of a file", "--max-file-size")
                      + ".");
            }
            value.add(reader.read(field));
          });
      depth--;
    }
    return value.isEmpty() ? otherwise : value.get(0);
  }

  <T> T parse(@Nullable Field field, T otherwise, Parser<T> parser) {
    return read(field, otherwise, own -> parser.parse(tree.text(own)));
  }

  /** The items of a list, of which there must be some. */
  List<Field> items(Field list) throws MalformedValue {
    List<Field> items = tree.items(list);
    if (items.isEmpty()) {
      throw new MalformedValue("'" + list.key() + "' has an empty list.");
    }
    return items;
  }

  Map<String, Field> fields(Field mapping, List<String> keys) throws MalformedValue {
    Map<String, Field> fields = new LinkedHashMap<>();
    tree.forEach(mapping, keys, field -> fields.put(field.key(), field));
    return fields;
  }

  /** The fields of a mapping whose keys are the user's names. */
  Map<String, Field> named(@Nullable Field mapping) {
    Map<String, Field> fields = new LinkedHashMap<>();
    if (mapping != null) {
      tree.attempt(
          mapping.place(), () -> tree.forEach(mapping, field -> fields.put(field.key(), field)));
    }
    return fields;
  }

  /** The field whose key is one of these. There must be exactly one. */
  static Field oneOf(Map<String, Field> fields, List<String> keys) throws MalformedValue {
    List<String> given = keys.stream().filter(fields::containsKey).toList();
    if (given.size() != 1) {
      throw new MalformedValue(
          given.isEmpty()
              ? "this needs one of " + Spelling.listed(keys) + "."
              : Spelling.listed(given) + " cannot stand together.");
    }
    return requireNonNull(fields.get(given.get(0)));
  }

  static <T> T find(Map<String, T> known, String kind, String name) throws MalformedValue {
    T found = known.get(name);
    if (found == null) {
      throw new MalformedValue(
          "there is no "
              + kind
              + " '"
              + name
              + "'."
              + Spelling.nearest(name, known.keySet()).map(Spelling::suggestion).orElse(""));
    }
    return found;
  }

  static Distribution time(String text) throws MalformedValue {
    Distribution time = Quantities.distribution(text);
    try {
      Limits.checkTime("'" + text + "'", time);
    } catch (SizingException e) {
      throw new MalformedValue(requireNonNull(e.getMessage()));
    }
    return time;
  }

  /** Probabilities that add up to 1. Those that are NaN share what the others leave. */
  static List<Double> shares(List<Double> given) throws MalformedValue {
    double sum =
        given.stream().filter(share -> !share.isNaN()).mapToDouble(Double::doubleValue).sum();
    long open = given.stream().filter(share -> share.isNaN()).count();
    // Thirds are written with a few digits.
    if (sum > 1.002 || (open == 0 && sum < 0.998)) {
      throw new MalformedValue(
          "the probabilities add up to " + Durations.digits(sum) + ", and must add up to 1.");
    }
    double whole = open == 0 ? sum : Math.max(1, sum);
    return given.stream()
        .map(share -> (share.isNaN() ? (whole - sum) / (double) open : share) / whole)
        .toList();
  }
}
