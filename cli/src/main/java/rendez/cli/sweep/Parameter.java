package rendez.cli.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import rendez.extractor.timing.MalformedValue;
import rendez.extractor.timing.Spelling;

/** One thing that is varied, with its values in rising order. */
record Parameter(Kind kind, String name, List<Value> values) {
  /** A value as it would be written in {@code rendez.yaml}, and its size. */
  record Value(String text, double size) {}

  /** What {@code [KIND:]NAME=VALUES} can mean, the likeliest first. There is at least one. */
  static List<Parameter> readings(String option) throws SweepException {
    int equals = option.lastIndexOf('=');
    String left = option.substring(0, Math.max(0, equals)).strip();
    int colon = left.indexOf(':');
    Optional<Kind> given = colon < 0 ? Optional.empty() : Kind.named(left.substring(0, colon));
    String name = given.isPresent() ? left.substring(colon + 1).strip() : left;
    if (name.isEmpty() || option.substring(equals + 1).isBlank()) {
      throw fault(option, "write NAME=VALUES, as in Pool=1..8 or time:Store.Get=1ms,2ms,5ms.");
    } else if (given.isEmpty() && name.matches("[a-zA-Z]+:\\D.*")) {
      throw fault(
          option,
          Spelling.notAmong(
              left.substring(0, colon), Stream.of(Kind.values()).map(Kind::word).toList()));
    }
    try {
      List<String> words = Values.expand(option.substring(equals + 1));
      List<Parameter> readings = new ArrayList<>();
      List<MalformedValue> faults = new ArrayList<>();
      for (Kind kind : given.map(List::of).orElseGet(() -> kinds(name, words))) {
        try {
          readings.add(of(kind, name, words));
        } catch (MalformedValue unfit) {
          faults.add(unfit);
        }
      }
      if (readings.isEmpty()) {
        // The second guess takes the widest range of values, and so has the most telling fault.
        throw faults.get(Math.min(1, faults.size() - 1));
      }
      return readings;
    } catch (MalformedValue e) {
      throw fault(option, requireNonNull(e.getMessage()));
    }
  }

  /** The kinds that values of this look can be of. */
  private static List<Kind> kinds(String name, List<String> words) {
    String first = words.get(0).toLowerCase(Locale.ROOT);
    if (name.equalsIgnoreCase(Kind.CORES.word())) {
      return List.of(Kind.CORES);
    } else if (first.endsWith("/s") || first.endsWith("hz")) {
      return List.of(Kind.RATE);
    } else if (first.endsWith("%")) {
      return List.of(Kind.PROBABILITY);
    } else if (first.matches(".*[\\d)] *\\p{L}+|.*\\)")) {
      return List.of(Kind.CONSTANT, Kind.TIME);
    }
    return List.of(Kind.INSTANCES, Kind.CONSTANT, Kind.COUNT, Kind.PROBABILITY, Kind.CLIENTS);
  }

  private static Parameter of(Kind kind, String name, List<String> words) throws MalformedValue {
    List<Value> values = new ArrayList<>();
    for (String word : new LinkedHashSet<>(words)) {
      values.add(new Value(word, kind.size(word)));
    }
    values.sort(Comparator.comparingDouble(Value::size));
    return new Parameter(kind, name, List.copyOf(values));
  }

  static SweepException fault(String option, String cause) {
    return new SweepException("--vary " + option + ": " + cause);
  }

  /** Its name and kind, as in {@code Pool (instances)}. */
  String title() {
    return kind == Kind.CORES ? kind.word() : name + " (" + kind.word() + ")";
  }
}
