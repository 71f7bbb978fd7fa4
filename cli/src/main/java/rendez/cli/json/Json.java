package rendez.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The syntax of all JSON that rendez reads or writes. */
public final class Json {
  static final int SCHEMA_VERSION = 1;

  /** Bodies and expressions nest deeply, and {@link JsonDepth} has the limit. */
  private static final int MAX_DEPTH = Integer.MAX_VALUE;

  /** What lies deeper stays on one line. Otherwise most of a large model would be spaces. */
  private static final int DEEPEST_INDENT = 10;

  /** Writes the members of an object, or a whole value. */
  public interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  public static JsonFactory factory() {
    return JsonFactory.builder()
        .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
        .streamWriteConstraints(StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        // The JDK's own digits differ between its versions.
        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
        .build();
  }

  /** One indented object that starts with the schema version. */
  public static String document(Members members) {
    return text(
        json -> {
          json.writeStartObject();
          json.writeNumberField("schemaVersion", SCHEMA_VERSION);
          members.write(json);
          json.writeEndObject();
        });
  }

  /** One indented value. */
  public static String text(Members value) {
    DefaultIndenter indenter =
        new DefaultIndenter("  ", "\n") {
          @Override
          public void writeIndentation(JsonGenerator json, int level) throws IOException {
            if (level <= DEEPEST_INDENT) {
              super.writeIndentation(json, level);
            }
          }
        };
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      value.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }
}
