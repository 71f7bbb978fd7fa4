package rendez.cli.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.cli.format.Csv;
import rendez.cli.json.Json;
import rendez.cli.json.JsonFields;
import rendez.cli.json.Rounding;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;

/** A sweep for programs to read: every call at every point. */
public final class SweepData {
  private static final List<String> FIELDS =
      List.of(
          "caller",
          "from",
          "server",
          "entry",
          "file",
          "line",
          "throughput",
          "wait",
          "service",
          "delay",
          "delayError",
          "p99",
          "estimated",
          "followed");

  private SweepData() {}

  /** A row for each call at each point. */
  public static String csv(Sweep sweep) {
    List<@Nullable Object> headings = new ArrayList<>();
    sweep.parameters().forEach(parameter -> headings.add(parameter.title()));
    headings.addAll(List.of("state", "knee"));
    headings.addAll(FIELDS);
    Csv csv = new Csv().row(headings);
    for (Series series : sweep.series()) {
      for (Point point : series.points()) {
        for (Prediction.Call call : point.prediction().calls()) {
          List<@Nullable Object> cells = new ArrayList<>();
          point.values().forEach(value -> cells.add(value.size()));
          cells.add(point.state().word());
          cells.add(series.isKnee(point) && call.site().equals(sweep.call()));
          cells.addAll(fields(sweep, point, call));
          csv.row(cells);
        }
      }
    }
    return csv.toString();
  }

  public static String json(Sweep sweep) {
    return Json.document(json -> write(new JsonFields(json), sweep));
  }

  private static void write(JsonFields json, Sweep sweep) throws IOException {
    json.array(
        "parameters",
        sweep.parameters(),
        parameter -> {
          json.text("kind", parameter.kind().word());
          json.text("name", parameter.name());
        });
    json.array("points", sweep.points().toList(), point -> point(json, sweep, point));
    json.texts("remarks", sweep.remarks());
  }

  private static void point(JsonFields json, Sweep sweep, Point point) throws IOException {
    json.figures("values", point.values().stream().map(Parameter.Value::size).toList());
    json.texts("labels", point.values().stream().map(Parameter.Value::text).toList());
    json.text("state", point.state().word());
    json.flag("knee", sweep.series().stream().anyMatch(series -> series.isKnee(point)));
    json.text("method", point.prediction().method().id());
    json.texts("cautions", point.cautions());
    json.array(
        "tasks",
        point.prediction().tasks(),
        task -> {
          json.text("name", task.row().name());
          json.count("multiplicity", task.row().multiplicity());
          json.figure("throughput", task.load(), Figures.Load::throughput);
          json.figure("utilization", task.load(), Figures.Load::utilization);
        });
    json.array(
        "calls",
        point.prediction().calls(),
        call -> {
          List<@Nullable Object> fields = fields(sweep, point, call);
          for (int i = 0; i < FIELDS.size(); i++) {
            json.value(FIELDS.get(i), fields.get(i));
          }
        });
  }

  /** Where there is no steady state there are no figures. */
  private static List<@Nullable Object> fields(Sweep sweep, Point point, Prediction.Call call) {
    CallSite site = call.site();
    Span span = site.span();
    Figures.Blocking blocking = point.state() == Point.State.OK ? call.blocking() : null;
    Figures.Sample sample = blocking == null ? null : blocking.sample();
    return Arrays.<@Nullable Object>asList(
        site.caller(),
        site.from(),
        site.server(),
        site.entry(),
        span == null ? null : span.file(),
        span == null ? null : span.line(),
        blocking == null ? null : Rounding.figure(blocking.throughput()),
        blocking == null ? null : Rounding.figure(blocking.waiting()),
        blocking == null ? null : Rounding.figure(blocking.service()),
        blocking == null ? null : Rounding.figure(blocking.delay()),
        sample == null ? null : Rounding.figure(sample.delayError()),
        sample == null ? null : Rounding.figure(sample.p99()),
        call.estimated(),
        site.equals(sweep.call()));
  }
}
