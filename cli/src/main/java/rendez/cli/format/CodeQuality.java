package rendez.cli.format;

import java.util.List;
import java.util.Objects;
import rendez.cli.json.Json;
import rendez.cli.report.Review;
import rendez.solver.model.Span;

/** GitLab's Code Quality report. */
public final class CodeQuality {
  /** Every issue needs a place. */
  private static final Span NOWHERE = Span.at(".", 1, 1);

  private CodeQuality() {}

  public static String of(Review review) {
    List<Alert> alerts = Alerts.of(review);
    List<String> fingerprints = Alert.fingerprints(alerts);
    return Json.text(
        json -> {
          json.writeStartArray();
          for (int i = 0; i < alerts.size(); i++) {
            Alert alert = alerts.get(i);
            if (alert.suppression() != null) {
              continue;
            }
            Span span = Objects.requireNonNullElse(alert.span(), NOWHERE);
            json.writeStartObject();
            json.writeStringField("description", alert.message());
            json.writeStringField("check_name", alert.id());
            json.writeStringField("fingerprint", fingerprints.get(i));
            json.writeStringField("severity", severity(alert));
            json.writeObjectFieldStart("location");
            json.writeStringField("path", span.file());
            json.writeObjectFieldStart("lines");
            json.writeNumberField("begin", Math.max(1, span.line()));
            json.writeEndObject();
            json.writeEndObject();
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static String severity(Alert alert) {
    return switch (alert.severity()) {
      case ERROR -> "critical";
      case WARNING -> "minor";
      case NOTE -> "info";
    };
  }
}
