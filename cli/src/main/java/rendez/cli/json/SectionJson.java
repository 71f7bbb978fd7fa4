package rendez.cli.json;

import java.io.IOException;
import rendez.solver.model.Prediction;
import rendez.solver.model.Section;

/** The figures of a program's parallel sections. */
final class SectionJson {
  private final JsonFields json;

  SectionJson(JsonFields json) {
    this.json = json;
  }

  void write(Prediction prediction) throws IOException {
    json.array("sections", prediction.sections(), this::section);
  }

  private void section(Section section) throws IOException {
    Section.Timing timing = section.timing();
    Section.Sample sample = timing.sample();
    json.text("owner", section.site().owner());
    json.place(section.site().span());
    answer(timing);
    json.figure("serialTime", timing.work());
    json.figure("tasks", timing.tasks());
    json.figure("active", timing.meanActive());
    json.array(
        "distribution",
        timing.active().entrySet(),
        level -> {
          json.count("active", level.getKey());
          json.figure("share", level.getValue());
        });
    json.figure("halfWidth", sample == null ? null : sample.halfWidth());
    json.figure("p95", sample == null ? null : sample.p95());
    json.count("samples", sample == null ? null : sample.executions());
    json.flag("estimated", section.estimated());
    json.object("graph", section.graph(), this::answer);
  }

  private void answer(Section.Timing timing) throws IOException {
    json.text("method", timing.way().id());
    json.figure("completionTime", timing.time());
    json.figure("parallelism", timing.parallelism());
  }
}
