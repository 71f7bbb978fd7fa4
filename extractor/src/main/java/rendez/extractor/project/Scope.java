package rendez.extractor.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a project or one of its packages declares. Names and indices are in lower case. */
final class Scope {
  private final Map<String, Value> variables = new HashMap<>();
  private final Map<String, List<String>> types = new HashMap<>();
  private final Map<String, Map<String, Value>> attributes = new HashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();

  /** A new scope that starts with all that this one has. */
  Scope copy() {
    Scope copy = new Scope();
    copy.variables.putAll(variables);
    attributes.forEach((name, values) -> copy.attributes.put(name, new TreeMap<>(values)));
    return copy;
  }

  Map<String, Value> variables() {
    return variables;
  }

  Map<String, List<String>> types() {
    return types;
  }

  void set(String attribute, String index, Value value, int line) {
    attributes.computeIfAbsent(attribute, name -> new TreeMap<>()).put(index, value);
    lines.put(attribute, line);
  }

  /** The values of an attribute by index. */
  Map<String, Value> indexed(String attribute) {
    return attributes.getOrDefault(attribute, Map.of());
  }

  Optional<Value> get(String attribute, String index) {
    return Optional.ofNullable(indexed(attribute).get(index));
  }

  Optional<Value> get(String attribute) {
    return get(attribute, "");
  }

  List<String> list(String attribute) {
    return get(attribute).orElse(Value.EMPTY).items();
  }

  /** Where the attribute was last set. */
  int line(String attribute) {
    return lines.getOrDefault(attribute, 1);
  }
}
