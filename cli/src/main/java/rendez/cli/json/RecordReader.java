package rendez.cli.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;

/** Reads a saved file into records, and says where it departs from them. */
final class RecordReader {
  private RecordReader() {}

  static <T extends Record> T read(String file, String text, Class<T> type) throws ModelException {
    try {
      JsonNode tree =
          ModelMapper.MAPPER
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(text);
      JsonNode version = tree.path("schemaVersion");
      if (!version.isInt() || version.intValue() != Json.SCHEMA_VERSION) {
        throw new ModelException(
            file,
            "schemaVersion is "
                + (version.isMissingNode() ? "missing" : version)
                + ", and this rendez reads version "
                + Json.SCHEMA_VERSION
                + ".");
      }
      T document = ModelMapper.MAPPER.treeToValue(tree, type);
      ValueCheck.check(document);
      return document;
    } catch (Flaw flaw) {
      throw new ModelException(file, flaw.cause());
    } catch (JsonProcessingException e) {
      if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
        throw new ModelException(file, path(mapping) + " " + mismatch(mapping) + ".");
      }
      JsonLocation at = e.getLocation();
      throw new ModelException(
          at == null ? file : file + ":" + at.getLineNr() + ":" + at.getColumnNr(),
          "this is not valid JSON. "
              + e.getOriginalMessage().replaceFirst("(?s)( \\(|: expected).*", "")
              + ".");
    }
  }

  private static String path(JsonMappingException e) {
    return e.getPath().stream()
        .map(
            step ->
                step.getFieldName() == null
                    ? "[" + step.getIndex() + "]"
                    : "." + step.getFieldName())
        .collect(Collectors.joining())
        .substring(1);
  }

  private static String mismatch(JsonMappingException e) {
    if (e instanceof UnrecognizedPropertyException unknown) {
      return "is not a known field; the fields here are "
          + unknown.getKnownPropertyIds().stream()
              .map(Object::toString)
              .sorted()
              .collect(Collectors.joining(", "));
    } else if (e instanceof InvalidTypeIdException untagged) {
      return "must be " + describe(untagged.getBaseType().getRawClass());
    } else if (e instanceof MismatchedInputException input && input.getTargetType() != null) {
      return "must be " + describe(input.getTargetType());
    }
    return "has a value that is out of range";
  }

  private static String describe(Class<?> type) {
    if (type.isEnum()) {
      return Arrays.stream(type.getEnumConstants())
          .map(constant -> ModelMapper.MAPPER.valueToTree(constant).asText())
          .collect(Collectors.joining(", ", "one of ", ""));
    } else if (type.isInterface() && type.isSealed()) {
      return Arrays.stream(type.getPermittedSubclasses())
          .map(ModelMapper::tag)
          .collect(
              Collectors.joining(
                  ", ", "an object whose \"" + ModelMapper.TAG + "\" is one of ", ""));
    } else if (Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return switch (type.getSimpleName()) {
      case "Span" -> "a span, such as \"main.adb:47:10-47:19\"";
      case "String" -> "a string";
      case "int", "Integer" -> "a whole number";
      case "double", "Double" -> "a number";
      case "boolean", "Boolean" -> "true or false";
      default -> "an object";
    };
  }
}
