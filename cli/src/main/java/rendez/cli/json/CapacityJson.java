package rendez.cli.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import rendez.solver.model.Capacity;
import rendez.solver.model.Caveat;
import rendez.solver.model.Prediction;
import rendez.solver.model.ServerCapacity;

/** The fields that say how much entries and servers can take. */
final class CapacityJson {
  private final JsonGenerator json;
  private final JsonReport report;

  CapacityJson(JsonGenerator json, JsonReport report) {
    this.json = json;
    this.report = report;
  }

  void write(Prediction prediction) throws IOException {
    report.array("capacities", prediction.capacities(), this::entry);
    report.array("servers", prediction.servers(), this::server);
  }

  private void entry(Capacity capacity) throws IOException {
    json.writeStringField("server", capacity.server());
    json.writeStringField("entry", capacity.entry());
    report.place(capacity.span());
    report.figure("service", capacity.service());
    report.figure("occupancy", capacity.occupancy());
    report.figure("capacity", capacity.callsPerSecond());
    json.writeBooleanField("estimated", capacity.estimated());
    json.writeBooleanField("called", capacity.called());
    report.array(
        "delays",
        capacity.delays(),
        at -> {
          report.figure("load", at.load());
          report.figure("rate", at.rate());
          report.figure("delay", at.delay());
        });
    assumes(capacity.caveats());
  }

  private void server(ServerCapacity server) throws IOException {
    json.writeStringField("server", server.server());
    report.place(server.span());
    report.figure("throughput", server.throughput());
    report.figure("load", server.load());
    report.figure("capacity", server.capacity());
    report.figure("headroom", server.headroom());
    json.writeBooleanField("estimated", server.estimated());
    assumes(server.caveats());
  }

  private void assumes(List<Caveat> caveats) throws IOException {
    json.writeFieldName("assumes");
    json.writeArray(caveats.stream().map(Caveat::id).toArray(String[]::new), 0, caveats.size());
  }
}
