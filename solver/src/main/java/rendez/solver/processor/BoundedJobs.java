package rendez.solver.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.solver.exact.ExactSolver;
import rendez.solver.model.CallSite;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.NetworkSolution.EntryLoad;
import rendez.solver.model.NetworkSolution.TaskLoad;
import rendez.solver.model.Processor;
import rendez.solver.model.Rows;
import rendez.solver.model.UnsolvableException;

/**
 * Gives open background load a finite Markov chain. One client hands the jobs out to a fixed number
 * of threads, and waits only while all are busy. That number grows until it hardly ever does.
 */
public final class BoundedJobs {
  /** The share of the jobs that may be missing. */
  private static final double MISSING = 1e-5;

  private static final int LEAST_THREADS = 4;
  private static final int MOST_THREADS = 4096;
  private static final String SOURCE = " source";
  private static final Network.Phase INSTANT = phase(List.of());

  private final Network network;

  /** For each open load, by the name of its task. */
  private final Map<String, Integer> threads = new HashMap<>();

  private final List<Network.Task> loads;

  private BoundedJobs(Network network) {
    this.network = network;
    List<Network.Task> open = network.tasks().stream().filter(BoundedJobs::onlyComputes).toList();
    Set<String> called =
        open.isEmpty()
            ? Set.of()
            : Rows.calls(network).stream().map(CallSite::server).collect(Collectors.toSet());
    loads = open.stream().filter(task -> !called.contains(task.name())).toList();
    loads.forEach(load -> threads.put(load.name(), firstGuess(load)));
  }

  /** As {@link ExactSolver#solve}, for a network that may have such loads. */
  public static NetworkSolution solve(Network network, int stateLimit) throws UnsolvableException {
    NetworkCheck.check(network);
    BoundedJobs jobs = new BoundedJobs(network);
    if (jobs.loads.isEmpty()) {
      return ExactSolver.solve(network, stateLimit);
    }
    NetworkSolution solution;
    do {
      solution = ExactSolver.solve(jobs.closed(), stateLimit);
    } while (jobs.widen(solution));
    return jobs.reopened(solution);
  }

  private static boolean onlyComputes(Network.Task task) {
    if (task.copies() != Network.UNLIMITED
        || task.processor() == null
        || task.entries().size() != 1) {
      return false;
    }
    List<Network.Phase> phases = task.entries().get(0).phases();
    return rate(task) > 0
        && phases.size() == 1
        && phases.get(0).calls().isEmpty()
        && phases.get(0).sleep() == 0;
  }

  private static double rate(Network.Task load) {
    return load.entries().get(0).arrivalRate();
  }

  /** Enough for an M/M/1 queue with this load alone. */
  private int firstGuess(Network.Task load) {
    double busy = rate(load) * load.entries().get(0).phases().get(0).demand();
    double cores =
        network.processors().stream()
            .filter(one -> one.name().equals(load.processor()))
            .mapToInt(Processor::cores)
            .sum();
    double tail = StrictMath.log(MISSING) / StrictMath.log(Math.min(0.99, busy / cores));
    return (int) Math.min(MOST_THREADS, Math.max(LEAST_THREADS, Math.ceil(2 * busy + tail)));
  }

  private Network closed() {
    List<Network.Task> tasks = new ArrayList<>(network.tasks());
    for (Network.Task load : loads) {
      Network.Entry open = load.entries().get(0);
      Network.Entry taking =
          new Network.Entry(open.name(), 0, 0, List.of(INSTANT, open.phases().get(0)));
      tasks.set(
          tasks.indexOf(load),
          new Network.Task(
              load.name(),
              load.role(),
              threads(load),
              load.processor(),
              load.priority(),
              List.of(taking)));
      String name = load.name() + SOURCE;
      Network.Phase handing = phase(List.of(new Network.Call(open.name(), 1, 0)));
      tasks.add(
          new Network.Task(
              name,
              new Network.Role.Client(1 / rate(load)),
              1,
              null,
              0,
              List.of(new Network.Entry(name, 0, 0, List.of(handing)))));
    }
    return new Network(network.processors(), tasks);
  }

  private static Network.Phase phase(List<Network.Call> calls) {
    return new Network.Phase(0, 1, 0, 1, Network.Structure.FIXED, calls);
  }

  /** Gives more threads to each load that had too few, and tells whether any had. */
  private boolean widen(NetworkSolution solution) throws UnsolvableException {
    boolean widened = false;
    for (Network.Task load : loads) {
      double done = solution.tasks().get(network.tasks().indexOf(load)).throughput() / rate(load);
      if (done < 1 - MISSING && threads(load) == MOST_THREADS) {
        throw new UnsolvableException(
            ProcessorDiagnostic.SATURATED.at(
                null,
                "Processor %s is overloaded: more than %s jobs of %s pile up. Lower the load, or add cores."
                    .formatted(load.processor(), MOST_THREADS, load.name())));
      } else if (done < 1 - MISSING) {
        threads.put(load.name(), Math.min(MOST_THREADS, 2 * threads(load)));
        widened = true;
      }
    }
    return widened;
  }

  private int threads(Network.Task load) {
    return requireNonNull(threads.get(load.name()));
  }

  /** The solution in the terms of the network as it was given. */
  private NetworkSolution reopened(NetworkSolution solution) {
    Set<String> sources = new HashSet<>();
    Set<String> taking = new HashSet<>();
    for (Network.Task load : loads) {
      sources.add(load.name() + SOURCE);
      taking.add(load.entries().get(0).name());
    }
    return new NetworkSolution(
        solution.tasks().stream()
            .filter(task -> !sources.contains(task.task()))
            .map(
                task ->
                    new TaskLoad(
                        task.task(),
                        task.throughput(),
                        task.utilization() * threads.getOrDefault(task.task(), 1)))
            .toList(),
        solution.entries().stream()
            .filter(entry -> !sources.contains(entry.entry()))
            .map(
                entry ->
                    taking.contains(entry.entry())
                        ? new EntryLoad(
                            entry.entry(),
                            entry.throughput(),
                            entry.phaseTimes().subList(1, 2),
                            0.0)
                        : entry)
            .toList(),
        solution.calls().stream().filter(call -> !sources.contains(call.from())).toList(),
        solution.processors(),
        solution.diagnostics());
  }
}
