package rendez.solver.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Turns the mean numbers of tokens into times, by Little's law. */
final class Results {
  /** The mean numbers of calls between two entries that wait and that are being served. */
  private static final class Traffic {
    double count;
    double waiting;
    double served;
  }

  private final Layout layout;

  /** By the id of a service: its throughput, the mean copies in each phase, and its calls. */
  private final double[] rate;

  private final double[][] inPhase;
  private final List<Map<Service, Traffic>> traffic = new ArrayList<>();

  /** By the id of a service: the mean number of its calls that are preempted. */
  private final double[] suspended;

  private Results(Layout layout, double[] rounds) {
    this.layout = layout;
    rate = rounds.clone();
    inPhase = new double[rate.length][];
    suspended = new double[rate.length];
    for (Service service : layout.services) {
      inPhase[service.id] = new double[Math.max(1, service.entry.phases().size())];
      traffic.add(new LinkedHashMap<>());
    }
    // The traffic equations: Woodside 1995, section IV.
    for (Service service : layout.used) {
      for (Service.Request request : service.allRequests()) {
        rate[request.to().id] += rate[service.id] * request.count();
        traffic.get(service.id).putIfAbsent(request.to(), new Traffic());
        between(service, request.to()).count += request.count();
      }
    }
  }

  static NetworkSolution of(Layout layout, Chain.Averages averages) throws UnsolvableException {
    for (Service service : layout.used) {
      if (service.isClient() && !(averages.rounds[service.id] > 0)) {
        throw LongRun.starved(service);
      }
    }
    Results results = new Results(layout, averages.rounds);
    // A token is made after its caller, so going backwards hands each count down the calls.
    double[] present = averages.present.clone();
    for (int id = present.length - 1; id >= 0; id--) {
      Token token = averages.tokens.get(id);
      results.count(token, present[id], averages.present[id]);
      if (token.caller != null) {
        present[token.caller.id] += present[id];
      }
    }
    return new NetworkSolution(
        results.tasks(), results.entries(), results.calls(), results.processors(), results.notes());
  }

  /** Counts a token that is there {@code present} times, {@code onTop} of them under no other. */
  private void count(Token token, double present, double onTop) {
    if (token.step != Token.Step.THINK) {
      inPhase[token.service.id][token.position.phase()] += present;
    }
    if (token.position.suspended()) {
      suspended[token.service.id] += present;
    }
    if (token.step == Token.Step.TRANSIT || token.step == Token.Step.CALL) {
      between(token.service, token.request().to()).waiting += onTop;
    }
    if (token.caller != null) {
      between(token.caller.service, token.service).served += present;
    }
  }

  private Traffic between(Service from, Service to) {
    return Objects.requireNonNull(traffic.get(from.id).get(to));
  }

  private List<NetworkSolution.TaskLoad> tasks() {
    List<NetworkSolution.TaskLoad> tasks = new ArrayList<>();
    int id = 0;
    for (Network.Task task : layout.network.tasks()) {
      double throughput = 0;
      double busy = 0;
      int copies = task.copies();
      for (int end = id + task.entries().size(); id < end; id++) {
        copies = layout.services.get(id).queue.servers;
        throughput += rate[id];
        busy -= suspended[id];
        for (double inOnePhase : inPhase[id]) {
          busy += inOnePhase;
        }
      }
      tasks.add(new NetworkSolution.TaskLoad(task.name(), throughput, utilization(busy, copies)));
    }
    return List.copyOf(tasks);
  }

  private List<NetworkSolution.EntryLoad> entries() {
    List<NetworkSolution.EntryLoad> entries = new ArrayList<>();
    for (Service service : layout.services) {
      double throughput = rate[service.id];
      List<Double> times = new ArrayList<>();
      for (Network.Phase phase : service.entry.phases()) {
        double ownTime = phase.demand() + phase.sleep();
        times.add(throughput > 0 ? inPhase[service.id][times.size()] / throughput : ownTime);
      }
      entries.add(
          new NetworkSolution.EntryLoad(
              service.entry.name(), throughput, List.copyOf(times), null));
    }
    return List.copyOf(entries);
  }

  private List<NetworkSolution.CallDelay> calls() {
    List<NetworkSolution.CallDelay> calls = new ArrayList<>();
    for (Service from : layout.services) {
      for (Map.Entry<Service, Traffic> row : traffic.get(from.id).entrySet()) {
        Traffic mean = row.getValue();
        double throughput = rate[from.id] * mean.count;
        calls.add(
            new NetworkSolution.CallDelay(
                from.entry.name(),
                row.getKey().entry.name(),
                throughput,
                mean.waiting / throughput,
                mean.served / throughput));
      }
    }
    return List.copyOf(calls);
  }

  private List<NetworkSolution.ProcessorLoad> processors() {
    List<NetworkSolution.ProcessorLoad> loads = new ArrayList<>();
    for (Processor processor : layout.network.processors()) {
      double busy = 0;
      for (Service service : layout.used) {
        if (processor.name().equals(service.task.processor())) {
          for (Network.Phase phase : service.phases) {
            busy += rate[service.id] * phase.demand();
          }
        }
      }
      boolean unlimited = processor.scheduling() == Scheduling.UNLIMITED;
      int cores = unlimited ? Network.UNLIMITED : processor.cores();
      loads.add(new NetworkSolution.ProcessorLoad(processor.name(), utilization(busy, cores)));
    }
    return List.copyOf(loads);
  }

  /** A server that is always busy may be over by a rounding error. */
  private static double utilization(double busy, int servers) {
    return servers == Network.UNLIMITED ? busy : Math.min(1, busy / servers);
  }

  private List<Diagnostic> notes() {
    Set<String> unused = new LinkedHashSet<>();
    for (Service from : layout.services) {
      Set<String> called = new HashSet<>();
      for (Service to : traffic.get(from.id).keySet()) {
        called.add(to.entry.name());
      }
      for (Network.Phase phase : from.entry.phases()) {
        for (Network.Call call : phase.calls()) {
          if (!called.contains(call.entry())) {
            unused.add(from.entry.name() + " to " + call.entry());
          }
        }
      }
    }
    if (unused.isEmpty()) {
      return List.of();
    }
    String message =
        "These calls are never made, so the exact method gives them no delay: "
            + String.join(", ", unused)
            + ".";
    return List.of(ExactDiagnostic.EXACT_UNUSED_CALLS.at(null, message));
  }
}
