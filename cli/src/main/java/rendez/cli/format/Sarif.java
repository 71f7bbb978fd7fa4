package rendez.cli.format;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import rendez.cli.explain.Catalogue;
import rendez.cli.explain.Explanation;
import rendez.cli.json.Json;
import rendez.cli.report.Page;
import rendez.cli.report.Review;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** SARIF 2.1.0, with all that GitHub's code scanning asks for. */
public final class Sarif {
  /** GitHub refuses a run with more. */
  private static final int MOST_RESULTS = 25_000;

  private final JsonGenerator json;

  private Sarif(JsonGenerator json) {
    this.json = json;
  }

  public static String of(Review review, String version) {
    return Json.text(json -> new Sarif(json).log(Alerts.of(review), version));
  }

  private void log(List<Alert> alerts, String version) throws IOException {
    List<Alert> results =
        alerts.stream().filter(alert -> alert.span() != null).limit(MOST_RESULTS).toList();
    List<String> rules = results.stream().map(Alert::id).distinct().sorted().toList();
    json.writeStartObject();
    json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
    json.writeStringField("version", "2.1.0");
    json.writeArrayFieldStart("runs");
    json.writeStartObject();
    tool(rules, version);
    invocation(alerts);
    json.writeStringField("columnKind", "unicodeCodePoints");
    json.writeArrayFieldStart("results");
    List<String> fingerprints = Alert.fingerprints(results);
    for (int i = 0; i < results.size(); i++) {
      result(results.get(i), rules.indexOf(results.get(i).id()), fingerprints.get(i));
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
  }

  private void tool(List<String> rules, String version) throws IOException {
    json.writeObjectFieldStart("tool");
    json.writeObjectFieldStart("driver");
    json.writeStringField("name", "rendez");
    json.writeStringField("version", version);
    json.writeArrayFieldStart("rules");
    for (String id : rules) {
      // A saved model may hold ids of another version.
      Explanation text = Catalogue.find(id).orElse(new Explanation(id, id, id, id));
      json.writeStartObject();
      json.writeStringField("id", id);
      text("shortDescription", text.title());
      text("fullDescription", text.meaning());
      text("help", text.advice());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  /** GitHub refuses a result with no location, so what has none is a notification. */
  private void invocation(List<Alert> alerts) throws IOException {
    json.writeArrayFieldStart("invocations");
    json.writeStartObject();
    json.writeBooleanField("executionSuccessful", true);
    json.writeArrayFieldStart("toolExecutionNotifications");
    for (Alert alert : alerts) {
      if (alert.span() == null) {
        notification(alert.severity(), alert.id() + ": " + alert.message());
      }
    }
    long over = alerts.stream().filter(alert -> alert.span() != null).count() - MOST_RESULTS;
    if (over > 0) {
      notification(Diagnostic.Severity.WARNING, "Left out: " + Page.count(over, "result") + ".");
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void notification(Diagnostic.Severity severity, String message) throws IOException {
    json.writeStartObject();
    json.writeStringField("level", Page.word(severity));
    text("message", message);
    json.writeEndObject();
  }

  private void result(Alert alert, int rule, String fingerprint) throws IOException {
    json.writeStartObject();
    json.writeStringField("ruleId", alert.id());
    json.writeNumberField("ruleIndex", rule);
    json.writeStringField("level", Page.word(alert.severity()));
    text("message", alert.message());
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    place(requireNonNull(alert.span()));
    json.writeEndObject();
    json.writeEndArray();
    if (!alert.related().isEmpty()) {
      json.writeArrayFieldStart("relatedLocations");
      int id = 0;
      for (Alert.Related related : alert.related()) {
        json.writeStartObject();
        json.writeNumberField("id", ++id);
        place(related.span());
        text("message", related.message());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeObjectFieldStart("partialFingerprints");
    json.writeStringField("primaryLocationLineHash", fingerprint);
    json.writeEndObject();
    if (alert.suppression() != null) {
      json.writeArrayFieldStart("suppressions");
      json.writeStartObject();
      json.writeStringField("kind", "inSource");
      json.writeStringField("justification", alert.suppression());
      json.writeEndObject();
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void place(Span span) throws IOException {
    json.writeObjectFieldStart("physicalLocation");
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField("uri", uri(span.file()));
    json.writeEndObject();
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, span.line()));
    json.writeNumberField("startColumn", Math.max(1, span.column()));
    json.writeNumberField("endLine", Math.max(1, span.endLine()));
    // SARIF 3.30.8: the column after the last.
    json.writeNumberField("endColumn", Math.max(1, span.endColumn()) + 1L);
    json.writeEndObject();
    json.writeEndObject();
  }

  /** SARIF 3.11.5 and 3.11.6: braces would be placeholders, and brackets links. */
  private void text(String field, String text) throws IOException {
    String plain = text.replace("{", "{{").replace("}", "}}");
    json.writeObjectFieldStart(field);
    json.writeStringField(
        "text", plain.contains("](") ? plain.replaceAll("[\\\\\\[\\]]", "\\\\$0") : plain);
    json.writeEndObject();
  }

  private static String uri(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }
}
