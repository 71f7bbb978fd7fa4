package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Network;
import rendez.solver.model.Program;
import rendez.solver.model.Span;

/** Holds the published schema to the model's types, those that no sample uses included. */
class ModelSchemaTest {
  private final Set<Class<?>> types = new HashSet<>();

  private void collect(Type type) {
    if (type instanceof ParameterizedType list) {
      collect(list.getActualTypeArguments()[0]);
    } else if (type instanceof Class<?> c
        && c.getName().startsWith("rendez.")
        && c != Span.class
        && types.add(c)) {
      if (c.isRecord()) {
        Arrays.stream(c.getRecordComponents()).forEach(field -> collect(field.getGenericType()));
      } else if (c.isInterface()) {
        Arrays.stream(c.getPermittedSubclasses()).forEach(this::collect);
      }
    }
  }

  @Test
  void describesEveryTypeOfTheModel() throws IOException {
    JsonNode definitions =
        new ObjectMapper()
            .readTree(Run.ROOT.resolve("docs/schemas/model.schema.json").toFile())
            .get("$defs");
    collect(Program.class);
    collect(Network.class);
    assertThat(definitions).hasSize(types.size() + 1);
    for (Class<?> type : types) {
      String name = type.getCanonicalName().substring(type.getPackageName().length() + 1);
      JsonNode definition = definitions.path(name);
      if (type.isEnum()) {
        assertThat(definition.path("enum")).as(name).hasSameSizeAs(type.getEnumConstants());
      } else if (type.isInterface()) {
        assertThat(definition.path("anyOf")).as(name).hasSameSizeAs(type.getPermittedSubclasses());
      } else {
        assertThat(definition.path("properties").propertyStream().map(Map.Entry::getKey))
            .as(name)
            .filteredOn(field -> !field.equals("node"))
            .isEqualTo(
                Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList());
      }
    }
  }
}
