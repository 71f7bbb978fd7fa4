package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Page;
import rendez.extractor.frontend.Coverage;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.Span;
import rendez.solver.model.TaskRow;

/** Writes the fields of a JSON object, in the forms that all reports share. */
public final class JsonFields {
  /** Writes the fields of one row. */
  public interface Row<T> {
    void write(T row) throws IOException;
  }

  private final JsonGenerator json;

  public JsonFields(JsonGenerator json) {
    this.json = json;
  }

  public void text(String field, @Nullable String value) throws IOException {
    json.writeStringField(field, value);
  }

  public void word(String field, Enum<?> constant) throws IOException {
    text(field, Page.word(constant));
  }

  public void flag(String field, boolean value) throws IOException {
    json.writeBooleanField(field, value);
  }

  /** A whole number. */
  public void count(String field, @Nullable Number value) throws IOException {
    json.writeObjectField(field, value);
  }

  /** A rounded number, or null if it is not finite. */
  public void figure(String field, @Nullable Double value) throws IOException {
    json.writeObjectField(field, Rounding.figure(value));
  }

  /** A figure of something that may be missing. */
  public <T> void figure(String field, @Nullable T source, ToDoubleFunction<T> value)
      throws IOException {
    figure(field, source == null ? null : value.applyAsDouble(source));
  }

  /** A text, a truth value or a number, as it is. */
  public void value(String field, @Nullable Object value) throws IOException {
    json.writeObjectField(field, value);
  }

  public void texts(String field, List<String> texts) throws IOException {
    json.writeFieldName(field);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  public void figures(String field, List<Double> values) throws IOException {
    json.writeArrayFieldStart(field);
    for (double value : values) {
      json.writeObject(Rounding.figure(value));
    }
    json.writeEndArray();
  }

  public <T> void object(String field, @Nullable T value, Row<T> fields) throws IOException {
    if (value == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    fields.write(value);
    json.writeEndObject();
  }

  public <T> void array(String field, Collection<T> rows, Row<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    for (T row : rows) {
      json.writeStartObject();
      fields.write(row);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  void place(@Nullable Span span) throws IOException {
    text("file", span == null ? null : span.file());
    count("line", span == null ? null : span.line());
    count("column", span == null ? null : span.column());
  }

  void call(CallSite site) throws IOException {
    text("caller", site.caller());
    text("from", site.from());
    text("server", site.server());
    text("entry", site.entry());
    place(site.span());
  }

  void task(TaskRow row) throws IOException {
    text("name", row.name());
    text("type", row.type());
    word("kind", row.kind());
    count("multiplicity", row.multiplicity() == Network.UNLIMITED ? null : row.multiplicity());
    place(row.span());
  }

  /** The fields {@code coverage} and {@code diagnostics}. */
  void remarks(@Nullable Coverage coverage, List<Diagnostic> diagnostics) throws IOException {
    object("coverage", coverage, this::coverage);
    array("diagnostics", diagnostics, this::diagnostic);
  }

  private void coverage(Coverage coverage) throws IOException {
    count("files", coverage.files());
    count("filesParsed", coverage.filesParsed());
    count("lines", coverage.lines());
    count("calls", coverage.calls());
    count("callsResolved", coverage.callsResolved());
  }

  private void diagnostic(Diagnostic diagnostic) throws IOException {
    text("id", diagnostic.id());
    word("severity", diagnostic.severity());
    place(diagnostic.span());
    text("message", diagnostic.message());
  }
}
