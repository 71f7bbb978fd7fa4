package rendez.solver.srn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** Reads the solution off a graph in its steady state (Woodside 1995, section V, step 7). */
final class Results {
  private final List<NetworkSolution.TaskLoad> tasks = new ArrayList<>();
  private final List<NetworkSolution.EntryLoad> entries = new ArrayList<>();
  private final List<NetworkSolution.CallDelay> calls = new ArrayList<>();
  private final Map<String, Double> busyCores = new HashMap<>();

  private Results() {}

  static NetworkSolution of(Network network, RequestGraph graph, List<Diagnostic> warnings) {
    Results results = new Results();
    for (int i = 0; i < network.tasks().size(); i++) {
      results.addTask(network.tasks().get(i), graph.stations().get(i));
    }
    return new NetworkSolution(
        List.copyOf(results.tasks),
        List.copyOf(results.entries),
        List.copyOf(results.calls),
        network.processors().stream().map(results::load).toList(),
        warnings);
  }

  private void addTask(Network.Task task, Station station) {
    Map<Service, Double> arrivalWaits = new HashMap<>();
    for (Request request : station.incoming) {
      if (request.from == null) {
        arrivalWaits.put(request.to, request.waiting);
      }
    }
    double throughput = 0;
    for (Service service : station.services) {
      throughput += service.rate;
      List<Double> times = new ArrayList<>();
      for (Stage stage : service.stages) {
        times.add(stage.time);
        busyCores.merge(task.processor(), service.rate * stage.phase.demand(), Double::sum);
      }
      entries.add(
          new NetworkSolution.EntryLoad(
              service.name, service.rate, List.copyOf(times), arrivalWaits.get(service)));
      addCalls(service);
    }
    double utilization = utilization(station.busy, station.servers);
    tasks.add(new NetworkSolution.TaskLoad(task.name(), throughput, utilization));
  }

  private void addCalls(Service from) {
    Map<Service, List<Request>> byTarget = new LinkedHashMap<>();
    for (Stage stage : from.stages) {
      for (Request call : stage.calls) {
        byTarget.computeIfAbsent(call.to, unused -> new ArrayList<>()).add(call);
      }
    }
    byTarget.forEach((to, requests) -> calls.add(delay(from, to, requests)));
  }

  private static NetworkSolution.CallDelay delay(Service from, Service to, List<Request> requests) {
    double count = 0;
    for (Request request : requests) {
      count += request.count;
    }
    double waiting = 0;
    for (Request request : requests) {
      double share = count > 0 ? request.count / count : 1.0 / requests.size();
      waiting += share * (request.waiting + request.transit);
    }
    return new NetworkSolution.CallDelay(
        from.name, to.name, from.rate * count, waiting, to.firstTime);
  }

  private NetworkSolution.ProcessorLoad load(Processor processor) {
    boolean unlimited =
        processor.scheduling() == Scheduling.UNLIMITED || processor.cores() == Network.UNLIMITED;
    double cores = unlimited ? Double.POSITIVE_INFINITY : processor.cores();
    double busy = busyCores.getOrDefault(processor.name(), 0.0);
    return new NetworkSolution.ProcessorLoad(processor.name(), utilization(busy, cores));
  }

  /** A saturated server may be over by the tolerance of the iteration. */
  private static double utilization(double busy, double servers) {
    return Double.isFinite(servers) ? Math.min(1, busy / servers) : busy;
  }
}
