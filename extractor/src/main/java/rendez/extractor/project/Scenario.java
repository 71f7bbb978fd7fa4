package rendez.extractor.project;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.Platform;

/** The values of external variables. The environment is never read, so results do not vary. */
final class Scenario {
  private final Map<String, String> given;
  private final Map<String, String> preset = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> read = new HashSet<>();
  private final Map<String, String> shown = new TreeMap<>();

  Scenario(Map<String, String> given) {
    this.given = given;
  }

  /** A value from a manifest or an aggregate project, which the command line overrides. */
  void preset(String name, String value) {
    preset.putIfAbsent(name, value);
  }

  Optional<String> lookUp(String name) {
    read.add(name);
    Optional<String> value = Optional.ofNullable(given.getOrDefault(name, preset.get(name)));
    value.ifPresent(text -> shown.put(name, text));
    return value;
  }

  /**
   * The value of an external variable of a string type. Without one, the likeliest is guessed.
   *
   * @throws ExtractionException if the command line gives a value outside the type
   */
  Value typed(String name, Value value, List<String> type) throws ExtractionException {
    if (given.containsKey(name) && !type.contains(value.text())) {
      throw new ExtractionException(
          "-X %s=%s is not allowed. The project takes %s."
              .formatted(name, value.text(), String.join(", ", type)));
    }
    if (value.unknown() == null) {
      shown.putIfAbsent(name, value.text());
      return value;
    }
    String guess = Collections.min(type, Platform.LIKELIEST_FIRST);
    shown.putIfAbsent(name, guess + " (a guess)");
    return Value.of(guess);
  }

  /** The typed variables and those that were set, as {@code NAME=VALUE}. */
  List<String> values() {
    return shown.entrySet().stream().map(entry -> entry.getKey() + "=" + entry.getValue()).toList();
  }

  /** The names that a project asked for. */
  Set<String> read() {
    return read;
  }
}
