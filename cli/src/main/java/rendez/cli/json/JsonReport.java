package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.TaskRow;

/** The JSON that each command prints. */
public final class JsonReport {
  interface Fields<T> {
    void write(T row) throws IOException;
  }

  private final JsonGenerator json;

  JsonReport(JsonGenerator json) {
    this.json = json;
  }

  /** For {@code analyze} and {@code solve}. */
  public static String prediction(Review review) {
    Report report = review.report();
    return Json.document(
        json -> {
          JsonReport writer = new JsonReport(json);
          writer.figures(review);
          json.writeStringField("configuration", report.configuration().orElse(null));
          writer.remarks(report.coverage(), report.diagnostics());
        });
  }

  /**
   * For {@code extract}: the rows and the program.
   *
   * @param network what the program reduces to, if that is to stand in its place
   */
  public static String extraction(
      Program program,
      @Nullable Coverage coverage,
      List<Diagnostic> diagnostics,
      @Nullable Network network) {
    return model(
        Rows.tasks(program),
        new Rows(program).calls().keySet(),
        coverage,
        diagnostics,
        network == null ? program : network);
  }

  /** For {@code extract}: the rows of a network that has no program, and the network. */
  public static String network(Network network, List<Diagnostic> diagnostics) {
    return model(Rows.tasks(network), Rows.calls(network), null, diagnostics, network);
  }

  /** For {@code parse}. */
  public static String parsing(Coverage coverage, List<Diagnostic> diagnostics) {
    return Json.document(json -> new JsonReport(json).remarks(coverage, diagnostics));
  }

  private static String model(
      List<TaskRow> tasks,
      Collection<CallSite> calls,
      @Nullable Coverage coverage,
      List<Diagnostic> diagnostics,
      Record model) {
    return Json.document(
        json -> {
          JsonReport writer = new JsonReport(json);
          writer.array("tasks", tasks, writer::task);
          writer.array("calls", calls, writer::call);
          writer.remarks(coverage, diagnostics);
          json.writeFieldName(model instanceof Network ? "network" : "program");
          ModelMapper.MAPPER.writeValue(json, model);
        });
  }

  private void figures(Review review) throws IOException {
    Report report = review.report();
    FindingsJson findings = new FindingsJson(json, this);
    Prediction prediction = report.prediction();
    LinkJson links = new LinkJson(json, this, prediction.links());
    json.writeStringField("method", prediction.method().id());
    json.writeStringField("methodReason", prediction.reason());
    json.writeStringField(
        "failure", prediction.failure() == null ? null : prediction.failure().message());
    json.writeBooleanField(
        "estimated", prediction.calls().stream().anyMatch(Prediction.Call::estimated));
    figure("completionTime", prediction.completionTime());
    array(
        "tasks",
        prediction.tasks(),
        task -> {
          task(task.row());
          figure("throughput", task.load(), Figures.Load::throughput);
          figure("utilization", task.load(), Figures.Load::utilization);
          object(
              "srn",
              task.srn(),
              load -> {
                figure("throughput", load.throughput());
                figure("utilization", load.utilization());
              });
        });
    array(
        "calls",
        prediction.calls(),
        call -> {
          call(call.site());
          means(call.blocking());
          sample(call.blocking() == null ? null : call.blocking().sample());
          figure("budget", call.budget());
          array(
              "tailBudgets",
              call.tailBudgets(),
              tail -> {
                json.writeStringField("percentile", tail.percentile().id());
                figure("seconds", tail.seconds());
              });
          json.writeBooleanField("overBudget", call.overBudget());
          json.writeBooleanField("estimated", call.estimated());
          links.toll(call.site());
          object("srn", call.srn(), this::means);
          object("measured", report.measured(call.site()), this::measured);
          object("trace", review.traces().get(call.site()), findings::trace);
        });
    array("findings", review.findings(), findings::finding);
    object("profile", report.profile(), this::profile);
    object(
        "simulation",
        prediction.simulation(),
        simulation -> {
          json.writeNumberField("calls", simulation.calls());
          integer("replications", simulation.replications());
          json.writeNumberField("runs", simulation.runs());
          figure("time", simulation.time());
          json.writeNumberField("seed", simulation.seed());
        });
    new CapacityJson(json, this).write(prediction);
    new SectionJson(json, this).write(prediction);
    links.links();
    array("entries", prediction.entries(), this::entry);
    array(
        "processors",
        prediction.processors(),
        processor -> {
          json.writeStringField("name", processor.processor());
          figure("utilization", processor.utilization());
          array("background", processor.background(), this::background);
        });
  }

  private void background(BackgroundLoad load) throws IOException {
    json.writeStringField("name", load.name());
    place(load.span());
    integer("priority", load.priority());
    figure("throughput", load.throughput());
    figure("utilization", load.utilization());
    figure("response", load.response());
  }

  private void means(Figures.@Nullable Blocking blocking) throws IOException {
    figure("throughput", blocking, Figures.Blocking::throughput);
    figure("wait", blocking, Figures.Blocking::waiting);
    figure("service", blocking, Figures.Blocking::service);
    figure("delay", blocking, Figures.Blocking::delay);
  }

  private void measured(ProfileFit.Seen seen) throws IOException {
    Double waiting = seen.blocking().waiting();
    figure("throughput", seen.throughput());
    figure("wait", waiting);
    figure("service", waiting, wait -> seen.blocking().delay() - wait);
    figure("delay", seen.blocking().delay());
    json.writeNumberField("samples", seen.blocking().count());
  }

  private void profile(ProfileFit fit) throws IOException {
    figure("seconds", fit.seconds());
    integer("cores", fit.cores() == 0 ? null : fit.cores());
    integer("matched", fit.matched());
    integer("moved", fit.moved());
    integer("stale", fit.stale());
    integer("missing", fit.missing());
    integer("unmatched", fit.unmatched());
  }

  private void sample(Figures.@Nullable Sample sample) throws IOException {
    figure("p50", sample, Figures.Sample::p50);
    figure("p95", sample, Figures.Sample::p95);
    figure("p99", sample, Figures.Sample::p99);
    figure("gaveUp", sample, Figures.Sample::gaveUp);
    json.writeObjectField("samples", sample == null ? null : sample.calls());
    figure("delayHalfWidth", sample == null ? null : sample.delayError());
    figure("throughputHalfWidth", sample == null ? null : sample.throughputError());
    json.writeBooleanField("thin", sample != null && sample.thin());
  }

  <T> void object(String field, @Nullable T value, Fields<T> fields) throws IOException {
    if (value == null) {
      json.writeNullField(field);
      return;
    }
    json.writeObjectFieldStart(field);
    fields.write(value);
    json.writeEndObject();
  }

  private void task(TaskRow row) throws IOException {
    json.writeStringField("name", row.name());
    json.writeStringField("type", row.type());
    json.writeStringField("kind", lowerCase(row.kind()));
    integer("multiplicity", row.multiplicity() == Network.UNLIMITED ? null : row.multiplicity());
    place(row.span());
  }

  void call(CallSite site) throws IOException {
    json.writeStringField("caller", site.caller());
    json.writeStringField("from", site.from());
    json.writeStringField("server", site.server());
    json.writeStringField("entry", site.entry());
    place(site.span());
  }

  private void entry(NetworkSolution.EntryLoad entry) throws IOException {
    json.writeStringField("name", entry.entry());
    figure("throughput", entry.throughput());
    json.writeArrayFieldStart("phaseTimes");
    for (double time : entry.phaseTimes()) {
      number(time);
    }
    json.writeEndArray();
    figure("arrivalWait", entry.arrivalWait());
  }

  void remarks(@Nullable Coverage coverage, List<Diagnostic> diagnostics) throws IOException {
    object(
        "coverage",
        coverage,
        counts -> {
          integer("files", counts.files());
          integer("filesParsed", counts.filesParsed());
          integer("lines", counts.lines());
          integer("calls", counts.calls());
          integer("callsResolved", counts.callsResolved());
        });
    array(
        "diagnostics",
        diagnostics,
        diagnostic -> {
          json.writeStringField("id", diagnostic.id());
          json.writeStringField("severity", lowerCase(diagnostic.severity()));
          place(diagnostic.span());
          json.writeStringField("message", diagnostic.message());
        });
  }

  void place(@Nullable Span span) throws IOException {
    json.writeStringField("file", span == null ? null : span.file());
    integer("line", span == null ? null : span.line());
    integer("column", span == null ? null : span.column());
  }

  <T> void array(String field, Collection<T> rows, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    for (T row : rows) {
      json.writeStartObject();
      fields.write(row);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void integer(String field, @Nullable Integer value) throws IOException {
    json.writeObjectField(field, value);
  }

  private <T> void figure(String field, @Nullable T source, ToDoubleFunction<T> value)
      throws IOException {
    figure(field, source == null ? null : value.applyAsDouble(source));
  }

  void figure(String field, @Nullable Double value) throws IOException {
    json.writeFieldName(field);
    number(value);
  }

  private void number(@Nullable Double value) throws IOException {
    if (value == null || !Double.isFinite(value)) {
      json.writeNull();
    } else {
      json.writeNumber(Rounding.round(value));
    }
  }

  static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
