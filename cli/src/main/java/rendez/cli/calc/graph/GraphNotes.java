package rendez.cli.calc.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rendez.solver.graph.Answers;
import rendez.solver.graph.Computation;
import rendez.solver.graph.Station;

/** How the answer of {@code calc graph} was obtained, and what it assumes. */
final class GraphNotes {
  private GraphNotes() {}

  static List<String> of(Computation computation, Answers answers) {
    List<String> notes = new ArrayList<>(List.of(method(answers)));
    answers.refusals().forEach((way, why) -> notes.add("No figure by " + way.id() + ": " + why));
    Set<Station> stations = answers.best().work().keySet();
    if (stations.size() > 1) {
      notes.add(
          "The machine has %s allocation and %s synchronization."
              .formatted(
                  computation.hasStaticAllocation() ? "static" : "dynamic",
                  computation.hasDistributedSynchronization() ? "distributed" : "centralized"));
    } else {
      stations.forEach(
          station ->
              notes.add(sharing(station) + " Starting a task and waiting for it cost nothing."));
    }
    return notes;
  }

  private static String method(Answers answers) {
    boolean exact = answers.best().isExact();
    return switch (answers.chosen()) {
      case SIMULATE -> "Method: simulate, which follows the times and queues as they are given.";
      case MARKOV ->
          exact
              ? "Method: markov, which is exact here."
              : "Method: markov. It takes every time as exponential and the machine as one server with mean rates, which does not hold here. The figure is too long if the times vary less than that.";
      case SEGMENTS ->
          exact
              ? "Method: segments, which is exact here."
              : "Method: segments. It takes each parallel branch to last its mean time, so the figure is too short where branches vary and have servers to spare.";
    };
  }

  private static String sharing(Station station) {
    if (station.servers() == Station.UNLIMITED) {
      return "Each task has a core of its own.";
    }
    return station.inTurn()
        ? "A task keeps its core until it ends, and the others wait in order."
        : "The tasks share the cores equally, as with time slices; see --scheduling.";
  }
}
