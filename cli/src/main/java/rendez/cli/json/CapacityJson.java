package rendez.cli.json;

import java.io.IOException;
import java.util.List;
import rendez.solver.model.Capacity;
import rendez.solver.model.Caveat;
import rendez.solver.model.Prediction;
import rendez.solver.model.ServerCapacity;

/** The fields that say how much entries and servers can take. */
final class CapacityJson {
  private final JsonFields json;

  CapacityJson(JsonFields json) {
    this.json = json;
  }

  void write(Prediction prediction) throws IOException {
    json.array("capacities", prediction.capacities(), this::entry);
    json.array("servers", prediction.servers(), this::server);
  }

  private void entry(Capacity capacity) throws IOException {
    json.text("server", capacity.server());
    json.text("entry", capacity.entry());
    json.place(capacity.span());
    json.figure("service", capacity.service());
    json.figure("occupancy", capacity.occupancy());
    json.figure("capacity", capacity.callsPerSecond());
    json.flag("estimated", capacity.estimated());
    json.flag("called", capacity.called());
    json.array(
        "delays",
        capacity.delays(),
        at -> {
          json.figure("load", at.load());
          json.figure("rate", at.rate());
          json.figure("delay", at.delay());
        });
    assumes(capacity.caveats());
  }

  private void server(ServerCapacity server) throws IOException {
    json.text("server", server.server());
    json.place(server.span());
    json.figure("throughput", server.throughput());
    json.figure("load", server.load());
    json.figure("capacity", server.capacity());
    json.figure("headroom", server.headroom());
    json.flag("estimated", server.estimated());
    assumes(server.caveats());
  }

  private void assumes(List<Caveat> caveats) throws IOException {
    json.texts("assumes", caveats.stream().map(Caveat::id).toList());
  }
}
