package rendez.cli.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.diff.Baseline;
import rendez.cli.diff.Delay;
import rendez.cli.diff.Side;
import rendez.cli.findings.Finding;
import rendez.cli.findings.FindingKind;
import rendez.solver.model.CallSite;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Method;
import rendez.solver.model.Span;

/** Reads what {@code analyze} printed, in any release, as the base of a comparison. */
public final class SavedReport {
  private final String file;

  private SavedReport(String file) {
    this.file = file;
  }

  public static Baseline read(String file, String text) throws ModelException {
    SavedReport reader = new SavedReport(file);
    try {
      return reader.read(new ObjectMapper(Json.factory()).readTree(text));
    } catch (JsonProcessingException e) {
      throw reader.refusal("it is not JSON, or is cut short");
    }
  }

  private Baseline read(JsonNode report) throws ModelException {
    if (report.has("base")) {
      throw refusal("it is a comparison");
    } else if (!report.path("calls").isArray() || !report.path("method").isTextual()) {
      throw refusal("it has no solved calls");
    } else if (report.path("schemaVersion").asInt() != Json.SCHEMA_VERSION) {
      throw refusal("its schemaVersion is not " + Json.SCHEMA_VERSION);
    }
    String method = report.path("method").asText();
    List<Delay> calls = new ArrayList<>();
    for (JsonNode call : report.path("calls")) {
      calls.add(delay(call, method.equals(Method.SIMULATE.id())));
    }
    List<String> doubts = new ArrayList<>();
    doubts.add(
        "A saved report has no sources, so causes cannot be named. It was solved by the method "
            + method
            + "; other options or another release of rendez also show as changes.");
    if (!report.has("findings")) {
      doubts.add("It lists no findings, so some that show as new may be old.");
    }
    if (report.path("failure").isTextual()) {
      doubts.add("The saved report has no figures. " + report.path("failure").asText());
    }
    return new Baseline(null, new Side(calls, findings(report), Map.of()), doubts);
  }

  private Delay delay(JsonNode call, boolean simulated) throws ModelException {
    JsonNode delay = call.path("delay");
    if (!Stream.of("caller", "server", "entry").allMatch(name -> call.path(name).isTextual())
        || !(delay.isNull() || (delay.isNumber() && delay.asDouble() >= 0))) {
      throw refusal("one of its calls lacks a caller, server, entry or delay");
    }
    for (String field : List.of("delay", "delayHalfWidth", "p50", "p95")) {
      if (!Magnitude.fitsProduct(call.path(field).asDouble())) {
        throw refusal("the " + field + " of one of its calls is out of range");
      }
    }
    long samples = call.path("samples").asLong();
    return new Delay(
        new CallSite(
            span(call),
            call.path("caller").asText(),
            call.path("from").textValue(),
            call.path("server").asText(),
            call.path("entry").asText()),
        delay.isNull() ? null : delay.asDouble(),
        call.path("delayHalfWidth")
            .asDouble(
                Delay.roughError(
                    samples, call.path("p50").asDouble(), call.path("p95").asDouble())),
        !simulated || samples > 0 || call.path("throughput").asDouble() > 0,
        call.path("estimated").asBoolean());
  }

  /** A report with no findings has its deadlocks among the diagnostics, with no subject. */
  private static List<Finding> findings(JsonNode report) {
    List<Finding> findings = new ArrayList<>();
    for (JsonNode found : report.path(report.has("findings") ? "findings" : "diagnostics")) {
      for (FindingKind kind : FindingKind.values()) {
        if (kind.id().equals(found.path("id").asText())) {
          findings.add(
              new Finding(
                  kind.id(),
                  kind.severity(),
                  Objects.requireNonNullElse(span(found), Span.at("", 1, 1)),
                  found.path("subject").asText(),
                  found.path("message").asText(),
                  List.of(),
                  null,
                  false,
                  found.path("suppression").textValue()));
        }
      }
    }
    return findings;
  }

  private static @Nullable Span span(JsonNode row) {
    return row.path("file").isTextual()
        ? Span.at(
            row.path("file").asText(),
            Math.max(1, row.path("line").asInt()),
            Math.max(1, row.path("column").asInt()))
        : null;
  }

  private ModelException refusal(String reason) {
    return new ModelException(
        file, "it cannot be a base: " + reason + ". Save one with rendez analyze --format json.");
  }
}
