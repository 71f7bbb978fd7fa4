package rendez.cli.sweep;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.cli.format.Csv;
import rendez.cli.json.Json;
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
    return Json.document(
        json -> {
          json.writeArrayFieldStart("parameters");
          for (Parameter parameter : sweep.parameters()) {
            json.writeStartObject();
            json.writeStringField("kind", parameter.kind().word());
            json.writeStringField("name", parameter.name());
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("points");
          for (Series series : sweep.series()) {
            for (Point point : series.points()) {
              point(json, sweep, point, series.isKnee(point));
            }
          }
          json.writeEndArray();
          array(json, "remarks", sweep.remarks());
        });
  }

  private static void point(JsonGenerator json, Sweep sweep, Point point, boolean knee)
      throws IOException {
    json.writeStartObject();
    array(json, "values", point.values().stream().map(v -> Rounding.round(v.size())).toList());
    array(json, "labels", point.values().stream().map(Parameter.Value::text).toList());
    json.writeStringField("state", point.state().word());
    json.writeBooleanField("knee", knee);
    json.writeStringField("method", point.prediction().method().id());
    array(json, "cautions", point.cautions());
    json.writeArrayFieldStart("tasks");
    for (Prediction.Task task : point.prediction().tasks()) {
      Figures.Load load = task.load();
      json.writeStartObject();
      json.writeStringField("name", task.row().name());
      json.writeNumberField("multiplicity", task.row().multiplicity());
      json.writePOJOField("throughput", load == null ? null : figure(load.throughput()));
      json.writePOJOField("utilization", load == null ? null : figure(load.utilization()));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("calls");
    for (Prediction.Call call : point.prediction().calls()) {
      List<@Nullable Object> fields = fields(sweep, point, call);
      json.writeStartObject();
      for (int i = 0; i < FIELDS.size(); i++) {
        json.writePOJOField(FIELDS.get(i), fields.get(i));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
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
        blocking == null ? null : figure(blocking.throughput()),
        blocking == null ? null : figure(blocking.waiting()),
        blocking == null ? null : figure(blocking.service()),
        blocking == null ? null : figure(blocking.delay()),
        sample == null ? null : figure(sample.delayError()),
        sample == null ? null : figure(sample.p99()),
        call.estimated(),
        site.equals(sweep.call()));
  }

  private static @Nullable Double figure(@Nullable Double value) {
    return value == null || !Double.isFinite(value) ? null : Rounding.round(value);
  }

  private static void array(JsonGenerator json, String name, List<?> items) throws IOException {
    json.writeArrayFieldStart(name);
    for (Object item : items) {
      json.writePOJO(item);
    }
    json.writeEndArray();
  }
}
