package rendez.solver.exact;

import java.util.List;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Short ways to write small networks. A task's only entry has the task's name. */
final class Networks {
  private Networks() {}

  static Network.Call call(String entry, double count) {
    return new Network.Call(entry, count, 0);
  }

  static Network.Phase markov(double demand, Network.Call... calls) {
    return new Network.Phase(demand, 1, 0, 1, Network.Structure.MARKOV, List.of(calls));
  }

  static Network.Phase fixed(double demand, Network.Call... calls) {
    return new Network.Phase(demand, 1, 0, 1, Network.Structure.FIXED, List.of(calls));
  }

  static Network.Phase varying(double demand, double scv) {
    return new Network.Phase(demand, scv, 0, 1, Network.Structure.FIXED, List.of());
  }

  static Network.Entry entry(String name, int priority, Network.Phase... phases) {
    return new Network.Entry(name, priority, 0, List.of(phases));
  }

  static Network.Task client(String name, int copies, double think, Network.Phase... phases) {
    Network.Role role = new Network.Role.Client(think);
    return new Network.Task(name, role, copies, null, 0, List.of(entry(name, 0, phases)));
  }

  /** Clients that think and then make one call. */
  static Network.Task caller(String name, int copies, double think, String entry) {
    return client(name, copies, think, fixed(0, call(entry, 1)));
  }

  static Network.Task server(String name, int copies, Network.Phase... phases) {
    return server(name, copies, Scheduling.FIFO, entry(name, 0, phases));
  }

  static Network.Task server(String name, int copies, Scheduling order, Network.Entry... entries) {
    Network.Role role = new Network.Role.Server(order);
    return new Network.Task(name, role, copies, null, 0, List.of(entries));
  }

  static Network.Task onCpu(int priority, Network.Task task) {
    return new Network.Task(
        task.name(), task.role(), task.copies(), "cpu", priority, task.entries());
  }

  static Network network(Network.Task... tasks) {
    return new Network(List.of(), List.of(tasks));
  }

  static NetworkSolution solve(Network.Task... tasks) throws UnsolvableException {
    return ExactSolver.solve(network(tasks), ExactSolver.DEFAULT_STATE_LIMIT);
  }

  static NetworkSolution solve(int cores, Scheduling order, Network.Task... tasks)
      throws UnsolvableException {
    Network network = new Network(List.of(new Processor("cpu", cores, order)), List.of(tasks));
    return ExactSolver.solve(network, ExactSolver.DEFAULT_STATE_LIMIT);
  }

  static NetworkSolution.EntryLoad load(NetworkSolution solution, String entry) {
    return solution.entries().stream().filter(e -> e.entry().equals(entry)).findAny().orElseThrow();
  }

  static double throughput(NetworkSolution solution, String entry) {
    return load(solution, entry).throughput();
  }

  static NetworkSolution.CallDelay delay(NetworkSolution solution, String from, String to) {
    return solution.calls().stream()
        .filter(call -> call.from().equals(from) && call.to().equals(to))
        .findAny()
        .orElseThrow();
  }
}
