package rendez.solver.srn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;

/** A network as linked stations, after the processor transformation (Woodside 1995, III-A). */
final class RequestGraph {
  private static final Network.Phase EMPTY =
      new Network.Phase(0, 1, 0, 1, Network.Structure.MARKOV, List.of());

  /** The tasks in the network's order, then the processors for which tasks can wait. */
  private final List<Station> stations = new ArrayList<>();

  private final Map<String, Service> entries = new HashMap<>();

  /** What a station gathers while the graph is built. */
  private record Links(List<Service> services, List<Request> incoming, List<Request> outgoing) {}

  /** By station id. */
  private final List<Links> links = new ArrayList<>();

  RequestGraph(Network network) {
    network.tasks().forEach(this::addTask);
    Map<String, Station> processors = addContendedProcessors(network);
    for (Network.Task task : network.tasks()) {
      Station processor = processors.get(task.processor());
      for (Network.Entry entry : task.entries()) {
        Service service = entry(entry.name());
        if (entry.arrivalRate() > 0) {
          connect(null, service, entry.arrivalRate(), 0);
        }
        for (Stage stage : service.stages) {
          for (int c = 0; c < stage.calls.length; c++) {
            Network.Call call = stage.phase.calls().get(c);
            stage.calls[c] = connect(stage, entry(call.entry()), call.count(), call.transit());
          }
          if (processor != null && stage.phase.demand() > 0) {
            requestSlices(stage, processor, task.priority());
          }
        }
      }
    }
    for (Station station : stations) {
      Links gathered = links.get(station.id);
      station.services = gathered.services.toArray(new Service[0]);
      station.incoming = gathered.incoming.toArray(new Request[0]);
      station.outgoing = gathered.outgoing.toArray(new Request[0]);
    }
  }

  List<Station> stations() {
    return stations;
  }

  Service entry(String name) {
    return Objects.requireNonNull(entries.get(name));
  }

  private void add(Station station) {
    stations.add(station);
    links.add(new Links(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
  }

  private void addTask(Network.Task task) {
    Station station = new Station(stations.size(), task.name(), false, task.role(), task.copies());
    add(station);
    for (Network.Entry entry : task.entries()) {
      List<Network.Phase> phases = entry.phases().isEmpty() ? List.of(EMPTY) : entry.phases();
      entries.put(entry.name(), addService(station, entry.name(), entry.priority(), phases));
    }
  }

  private Map<String, Station> addContendedProcessors(Network network) {
    Map<String, Double> threads = new HashMap<>();
    for (int i = 0; i < network.tasks().size(); i++) {
      threads.merge(network.tasks().get(i).processor(), stations.get(i).servers, Double::sum);
    }
    Map<String, Station> contended = new HashMap<>();
    for (Processor processor : network.processors()) {
      Network.Role role = new Network.Role.Server(processor.scheduling());
      Station station =
          new Station(stations.size(), processor.name(), true, role, processor.cores());
      if (threads.getOrDefault(processor.name(), 0.0) > station.servers) {
        add(station);
        contended.put(processor.name(), station);
      }
    }
    return contended;
  }

  /** Gives the phase an entry of the processor that runs one slice (eqs. 2 and 6). */
  private void requestSlices(Stage stage, Station processor, int priority) {
    double count = stage.sliceCount;
    Network.Phase slice =
        new Network.Phase(
            stage.phase.demand() / count,
            stage.phase.demandScv(),
            0,
            0,
            Network.Structure.FIXED,
            List.of());
    Service service = addService(processor, stage.service.name, priority, List.of(slice));
    stage.slices = connect(stage, service, count, 0);
  }

  private Service addService(
      Station station, String name, int priority, List<Network.Phase> phases) {
    Service service = new Service(name, station, priority, phases);
    links.get(station.id).services.add(service);
    return service;
  }

  private Request connect(@Nullable Stage from, Service to, double count, double transit) {
    Request request = new Request(from, to, count, transit);
    links.get(to.station.id).incoming.add(request);
    if (from != null && count > 0) {
      links.get(from.service.station.id).outgoing.add(request);
    }
    return request;
  }
}
