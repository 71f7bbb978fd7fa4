package rendez.cli.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.deser.std.FromStringDeserializer;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * Binds the model's records to JSON with no code for each. A member of a sealed interface is tagged
 * with its name, and a span is one string.
 */
final class ModelMapper {
  static final String TAG = "node";

  static final ObjectMapper MAPPER =
      JsonMapper.builder(Json.factory())
          .annotationIntrospector(new SealedTags())
          .enumNamingStrategy(EnumNamingStrategies.LOWER_CAMEL_CASE)
          .addModule(
              new SimpleModule()
                  .addSerializer(new SpanWriter())
                  .addDeserializer(Span.class, new SpanReader()))
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
          .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .build();

  private ModelMapper() {}

  static String tag(Class<?> type) {
    String name = type.getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private static final class SealedTags extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
        MapperConfig<?> config, Annotated annotated) {
      if (!(annotated instanceof AnnotatedClass)) {
        return null;
      }
      Class<?> type = annotated.getRawType();
      boolean tagged =
          (type.isInterface() && type.isSealed())
              || (type.isRecord() && Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed));
      return tagged
          ? JsonTypeInfo.Value.construct(
              JsonTypeInfo.Id.NAME, JsonTypeInfo.As.PROPERTY, TAG, null, false, null)
          : null;
    }

    @Override
    public @Nullable List<NamedType> findSubtypes(Annotated annotated) {
      Class<?> type = annotated.getRawType();
      return annotated instanceof AnnotatedClass && type.isInterface() && type.isSealed()
          ? Arrays.stream(type.getPermittedSubclasses()).map(c -> new NamedType(c, tag(c))).toList()
          : null;
    }

    @Override
    public String findTypeName(AnnotatedClass annotated) {
      return tag(annotated.getRawType());
    }
  }

  private static final class SpanWriter extends StdSerializer<Span> {
    private static final long serialVersionUID = 1;

    SpanWriter() {
      super(Span.class);
    }

    @Override
    public void serialize(Span span, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(
          span.location() + ":" + span.column() + "-" + span.endLine() + ":" + span.endColumn());
    }
  }

  private static final class SpanReader extends FromStringDeserializer<Span> {
    private static final long serialVersionUID = 1;
    private static final Pattern FORM = Pattern.compile("(?s)(.*):(\\d+):(\\d+)-(\\d+):(\\d+)");

    SpanReader() {
      super(Span.class);
    }

    @Override
    protected Span _deserialize(String text, DeserializationContext context) {
      Matcher parts = FORM.matcher(text);
      if (!parts.matches()) {
        throw new IllegalArgumentException(text);
      }
      int[] at = IntStream.rangeClosed(2, 5).map(i -> Integer.parseInt(parts.group(i))).toArray();
      return new Span(parts.group(1), at[0], at[1], at[2], at[3]);
    }
  }
}
