package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import rendez.solver.model.Prediction;
import rendez.solver.model.Section;

/** The figures of a program's parallel sections. */
final class SectionJson {
  private final JsonGenerator json;
  private final JsonReport report;

  SectionJson(JsonGenerator json, JsonReport report) {
    this.json = json;
    this.report = report;
  }

  void write(Prediction prediction) throws IOException {
    report.array("sections", prediction.sections(), this::section);
  }

  private void section(Section section) throws IOException {
    Section.Timing timing = section.timing();
    Section.Sample sample = timing.sample();
    json.writeStringField("owner", section.site().owner());
    report.place(section.site().span());
    answer(timing);
    report.figure("serialTime", timing.work());
    report.figure("tasks", timing.tasks());
    report.figure("active", timing.meanActive());
    report.array(
        "distribution",
        timing.active().entrySet(),
        level -> {
          json.writeNumberField("active", level.getKey());
          report.figure("share", level.getValue());
        });
    report.figure("halfWidth", sample == null ? null : sample.halfWidth());
    report.figure("p95", sample == null ? null : sample.p95());
    json.writeObjectField("samples", sample == null ? null : sample.executions());
    json.writeBooleanField("estimated", section.estimated());
    report.object("graph", section.graph(), this::answer);
  }

  private void answer(Section.Timing timing) throws IOException {
    json.writeStringField("method", timing.way().id());
    report.figure("completionTime", timing.time());
    report.figure("parallelism", timing.parallelism());
  }
}
