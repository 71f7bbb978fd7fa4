package rendez.solver.srn;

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

  /** A Markov phase with exponential slices. */
  static Network.Phase random(double demand, Network.Call... calls) {
    return new Network.Phase(demand, 1, 0, 1, Network.Structure.MARKOV, List.of(calls));
  }

  static Network.Phase fixed(double demand, double scv, Network.Call... calls) {
    return new Network.Phase(demand, scv, 0, 1, Network.Structure.FIXED, List.of(calls));
  }

  static Network.Entry entry(String name, int priority, double arrivals, Network.Phase... phases) {
    return new Network.Entry(name, priority, arrivals, List.of(phases));
  }

  static Network.Task task(String name, Network.Role role, int copies, Network.Phase... phases) {
    return new Network.Task(name, role, copies, null, 0, List.of(entry(name, 0, 0, phases)));
  }

  static Network.Task client(String name, int copies, double think, Network.Phase... phases) {
    return task(name, new Network.Role.Client(think), copies, phases);
  }

  static Network.Task server(String name, int copies, Network.Phase... phases) {
    return task(name, new Network.Role.Server(Scheduling.FIFO), copies, phases);
  }

  static Network.Task server(String name, int copies, Scheduling order, Network.Entry... entries) {
    return new Network.Task(
        name, new Network.Role.Server(order), copies, null, 0, List.of(entries));
  }

  static Network.Task on(String processor, int priority, Network.Task task) {
    return new Network.Task(
        task.name(), task.role(), task.copies(), processor, priority, task.entries());
  }

  static NetworkSolution solve(Network.Task... tasks) throws UnsolvableException {
    return SrnSolver.solve(new Network(List.of(), List.of(tasks)));
  }

  static NetworkSolution solve(Processor processor, Network.Task... tasks)
      throws UnsolvableException {
    return SrnSolver.solve(new Network(List.of(processor), List.of(tasks)));
  }

  static NetworkSolution.EntryLoad load(NetworkSolution solution, String entry) {
    return solution.entries().stream().filter(e -> e.entry().equals(entry)).findAny().orElseThrow();
  }

  static NetworkSolution.CallDelay delay(NetworkSolution solution, String from, String to) {
    return solution.calls().stream()
        .filter(call -> call.from().equals(from) && call.to().equals(to))
        .findAny()
        .orElseThrow();
  }
}
