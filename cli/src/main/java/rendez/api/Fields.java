package rendez.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import rendez.cli.json.Json;

/** One object of the JSON that a command printed. */
record Fields(JsonNode node) {
  private static final ObjectMapper MAPPER = new ObjectMapper(Json.factory());

  static Fields of(String json) {
    try {
      return new Fields(MAPPER.readTree(json));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String name) {
    return node.path(name).asText();
  }

  Optional<String> optionalText(String name) {
    return Optional.ofNullable(node.path(name).textValue());
  }

  boolean flag(String name) {
    return node.path(name).asBoolean();
  }

  OptionalDouble figure(String name) {
    JsonNode value = node.path(name);
    return value.isNumber() ? OptionalDouble.of(value.doubleValue()) : OptionalDouble.empty();
  }

  OptionalInt whole(String name) {
    JsonNode value = node.path(name);
    return value.isNumber() ? OptionalInt.of(value.intValue()) : OptionalInt.empty();
  }

  <T> List<T> rows(String name, Function<Fields, T> row) {
    return node.path(name).valueStream().map(Fields::new).map(row).toList();
  }

  /** Its place as {@code file:line: }, or nothing. */
  String placePrefix() {
    return optionalText("file").map(file -> file + ":" + text("line") + ": ").orElse("");
  }
}
