package rendez.cli.json;

import java.io.IOException;
import rendez.cli.report.Change;
import rendez.cli.report.Comparison;
import rendez.cli.report.Report;

/** The JSON that {@code diff} prints. */
public final class DiffJson {
  private final JsonFields json;

  private DiffJson(JsonFields json) {
    this.json = json;
  }

  public static String of(Report report, Comparison comparison) {
    return Json.document(json -> new DiffJson(new JsonFields(json)).write(report, comparison));
  }

  private void write(Report report, Comparison comparison) throws IOException {
    FindingsJson findings = new FindingsJson(json);
    json.text("base", comparison.base());
    json.text("method", report.prediction().method().id());
    json.flag("changed", !comparison.changed().isEmpty());
    json.texts("failures", comparison.failures());
    json.texts("doubts", comparison.doubts());
    json.array("calls", comparison.calls(), this::change);
    json.array("introduced", comparison.introduced(), findings::finding);
    json.array("resolved", comparison.resolved(), findings::finding);
    json.remarks(report.coverage(), report.diagnostics());
  }

  private void change(Change change) throws IOException {
    json.call(change.site());
    json.word("kind", change.kind());
    json.figure("before", change.before());
    json.figure("after", change.after());
    json.figure("change", change.difference());
    json.flag("estimated", change.estimated());
    json.flag("fails", change.fails());
    json.array(
        "causes",
        change.causes(),
        cause -> {
          json.place(cause.span());
          json.text("text", cause.text());
          json.text("what", cause.what());
        });
  }
}
