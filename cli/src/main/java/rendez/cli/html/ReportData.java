package rendez.cli.html;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.cli.json.Json;
import rendez.cli.json.Rounding;
import rendez.cli.report.Basis;
import rendez.cli.report.CapacityTables;
import rendez.cli.report.LinkTables;
import rendez.cli.report.Opening;
import rendez.cli.report.Report;
import rendez.cli.report.Review;
import rendez.cli.report.SectionTable;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.model.CallSite;
import rendez.solver.model.Caveat;
import rendez.solver.model.Prediction;
import rendez.solver.model.Span;

/** A review as the JSON that the page's scripts read. It is no published format. */
final class ReportData {
  /** How many characters of source a page holds at most. */
  private static final int MOST_SOURCE = 8_000_000;

  private interface Writer<T> {
    void write(T value, JsonGenerator json) throws IOException;
  }

  private final Review review;
  private final Map<CallSite, Integer> ids = new HashMap<>();

  /** The files that the spans written so far lie in. */
  private final Set<String> files = new LinkedHashSet<>();

  private ReportData(Review review) {
    this.review = review;
    review.report().prediction().calls().forEach(call -> ids.put(call.site(), ids.size()));
  }

  static String of(Review review) {
    ReportData data = new ReportData(review);
    SimpleModule module = new SimpleModule();
    add(module, ReportData.class, ReportData::write);
    add(module, Prediction.Call.class, data::call);
    add(module, CallSite.class, data::site);
    add(module, Span.class, data::span);
    add(
        module,
        Caveat.class,
        (caveat, json) -> json.writePOJO(List.of(caveat.id(), caveat.meaning())));
    add(module, Double.class, ReportData::number);
    add(module, double.class, ReportData::number);
    ObjectMapper mapper =
        JsonMapper.builder(Json.factory())
            .addModule(module)
            .enable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .build();
    try {
      return mapper.writeValueAsString(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(JsonGenerator json) throws IOException {
    Report report = review.report();
    Prediction prediction = report.prediction();
    json.writeStartObject();
    json.writeBooleanField("seconds", report.seconds());
    json.writeBooleanField("loaded", !report.isUnloadedLibrary());
    json.writePOJOField("verdict", Opening.of(review));
    json.writePOJOField("basis", Basis.of(report));
    json.writePOJOField("calls", prediction.calls());
    json.writePOJOField("findings", review.findings());
    json.writePOJOField("comparison", review.comparison());
    json.writePOJOField("tasks", prediction.tasks());
    json.writePOJOField("processors", prediction.processors());
    json.writePOJOField("capacities", CapacityTables.listedEntries(report));
    json.writePOJOField("servers", CapacityTables.listedServers(report));
    json.writePOJOField("sections", SectionTable.rows(report));
    json.writePOJOField("sectionNotes", SectionTable.notes(report));
    json.writePOJOField("links", LinkTables.of(prediction));
    json.writePOJOField("timeline", review.timeline());
    json.writePOJOField("diagnostics", report.diagnostics());
    sources(json);
    json.writeEndObject();
  }

  /** Only the files that the page points into, the more important first. */
  private void sources(JsonGenerator json) throws IOException {
    int room = MOST_SOURCE;
    json.writeArrayFieldStart("sources");
    for (String file : files) {
      String text = review.sources().get(file);
      if (text != null) {
        boolean fits = text.length() <= room;
        room -= fits ? text.length() : 0;
        json.writeStartObject();
        json.writeStringField("file", file);
        json.writeStringField("text", fits ? text : null);
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void call(Prediction.Call call, JsonGenerator json) throws IOException {
    ProfileFit.Seen seen = review.report().measured(call.site());
    json.writeStartObject();
    json.writePOJOField("site", call.site());
    json.writePOJOField("blocking", call.blocking());
    json.writePOJOField("measured", seen == null ? null : seen.blocking().delay());
    json.writePOJOField("budget", call.budget());
    json.writeBooleanField("overBudget", call.overBudget());
    json.writeBooleanField("estimated", call.estimated());
    json.writePOJOField("trace", review.traces().get(call.site()));
    json.writeEndObject();
  }

  private void site(CallSite site, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writePOJOField("id", ids.get(site));
    json.writeStringField("caller", site.caller());
    json.writeStringField("from", site.from());
    json.writeStringField("server", site.server());
    json.writeStringField("entry", site.entry());
    json.writePOJOField("span", site.span());
    json.writeEndObject();
  }

  private void span(Span span, JsonGenerator json) throws IOException {
    files.add(span.file());
    json.writeStartObject();
    json.writeStringField("file", span.file());
    json.writeNumberField("line", span.line());
    json.writeEndObject();
  }

  private static void number(Double number, JsonGenerator json) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(Rounding.round(number));
    } else {
      json.writeNull();
    }
  }

  private static <T> void add(SimpleModule module, Class<T> type, Writer<T> writer) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator json, SerializerProvider provider)
              throws IOException {
            writer.write(value, json);
          }
        });
  }
}
