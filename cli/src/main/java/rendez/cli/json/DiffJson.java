package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Report;

/** The JSON that {@code diff} prints. */
public final class DiffJson {
  private final JsonGenerator json;
  private final JsonReport fields;

  private DiffJson(JsonGenerator json) {
    this.json = json;
    this.fields = new JsonReport(json);
  }

  public static String of(Report report, Comparison comparison) {
    return Json.document(json -> new DiffJson(json).write(report, comparison));
  }

  private void write(Report report, Comparison comparison) throws IOException {
    FindingsJson findings = new FindingsJson(json, fields);
    json.writeStringField("base", comparison.base());
    json.writeStringField("method", report.prediction().method().id());
    json.writeBooleanField(
        "changed", comparison.calls().stream().anyMatch(call -> call.kind() != Change.Kind.SAME));
    sentences("failures", comparison.failures());
    sentences("doubts", comparison.doubts());
    fields.array("calls", comparison.calls(), this::change);
    fields.array("introduced", comparison.introduced(), findings::finding);
    fields.array("resolved", comparison.resolved(), findings::finding);
    fields.remarks(report.coverage(), report.diagnostics());
  }

  private void change(Change change) throws IOException {
    fields.call(change.site());
    json.writeStringField("kind", JsonReport.lowerCase(change.kind()));
    fields.figure("before", change.before());
    fields.figure("after", change.after());
    fields.figure(
        "change",
        change.before() == null || change.after() == null
            ? null
            : change.after() - change.before());
    json.writeBooleanField("estimated", change.estimated());
    json.writeBooleanField("fails", change.fails());
    fields.array(
        "causes",
        change.causes(),
        cause -> {
          fields.place(cause.span());
          json.writeStringField("text", cause.text());
          json.writeStringField("what", cause.what());
        });
  }

  private void sentences(String field, List<String> sentences) throws IOException {
    json.writeFieldName(field);
    json.writeArray(sentences.toArray(String[]::new), 0, sentences.size());
  }
}
