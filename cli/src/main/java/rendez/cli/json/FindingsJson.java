package rendez.cli.json;

import java.io.IOException;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;

/** The fields of findings and traces. */
final class FindingsJson {
  private final JsonFields json;

  FindingsJson(JsonFields json) {
    this.json = json;
  }

  void finding(Finding finding) throws IOException {
    json.text("id", finding.id());
    json.word("severity", finding.severity());
    json.place(finding.span());
    json.text("subject", finding.subject());
    json.text("message", finding.message());
    json.array("related", finding.related(), json::place);
    json.object(
        "remedy",
        finding.remedy(),
        remedy -> {
          json.text("change", remedy.change());
          json.array("gains", remedy.gains(), this::gain);
        });
    json.flag("fails", finding.failsGate());
    json.text("suppression", finding.suppression());
  }

  void trace(Trace trace) throws IOException {
    json.array("wait", trace.waiting(), this::part);
    json.array("service", trace.service(), this::part);
    json.array(
        "inputs",
        trace.inputs(),
        input -> {
          json.text("what", input.what());
          json.place(input.span());
          json.text("value", input.value());
          json.word("origin", input.origin());
        });
  }

  private void gain(Finding.Gain gain) throws IOException {
    json.call(gain.call());
    json.figure("before", gain.before());
    json.figure("after", gain.after());
  }

  private void part(Trace.Part part) throws IOException {
    json.text("what", part.what());
    json.place(part.span());
    json.figure("seconds", part.seconds());
  }
}
