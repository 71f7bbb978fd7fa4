package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;

/** The fields of findings and traces. */
final class FindingsJson {
  private final JsonGenerator json;
  private final JsonReport report;

  FindingsJson(JsonGenerator json, JsonReport report) {
    this.json = json;
    this.report = report;
  }

  void finding(Finding finding) throws IOException {
    json.writeStringField("id", finding.id());
    json.writeStringField("severity", JsonReport.lowerCase(finding.severity()));
    report.place(finding.span());
    json.writeStringField("subject", finding.subject());
    json.writeStringField("message", finding.message());
    report.array("related", finding.related(), report::place);
    report.object(
        "remedy",
        finding.remedy(),
        remedy -> {
          json.writeStringField("change", remedy.change());
          report.array("gains", remedy.gains(), this::gain);
        });
    json.writeBooleanField("fails", finding.failsGate());
    json.writeStringField("suppression", finding.suppression());
  }

  void trace(Trace trace) throws IOException {
    report.array("wait", trace.waiting(), this::part);
    report.array("service", trace.service(), this::part);
    report.array(
        "inputs",
        trace.inputs(),
        input -> {
          json.writeStringField("what", input.what());
          report.place(input.span());
          json.writeStringField("value", input.value());
          json.writeStringField("origin", JsonReport.lowerCase(input.origin()));
        });
  }

  private void gain(Finding.Gain gain) throws IOException {
    report.call(gain.call());
    report.figure("before", gain.before());
    report.figure("after", gain.after());
  }

  private void part(Trace.Part part) throws IOException {
    json.writeStringField("what", part.what());
    report.place(part.span());
    report.figure("seconds", part.seconds());
  }
}
