package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import rendez.solver.model.Figures;
import rendez.solver.model.Program;
import rendez.solver.model.Section;
import rendez.solver.model.SizingException;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.SimulationDiagnostic;
import rendez.solver.simulate.Simulator;

/** Times a segment with the simulator, which follows every distribution and every queue. */
final class Simulation {
  /** The most tasks that the program may have room for. */
  private static final long MOST_INSTANCES = 400_000;

  /** How many times over one node may be running. */
  private static final int MOST_ROOM = 8192;

  private Simulation() {}

  static Estimate of(Segment segment, Effort effort) throws SizingException {
    Net net = NetBuilder.of(segment);
    long copies = net.nodes().stream().mapToLong(Net.Node::copies).sum();
    // A task that starts itself again needs a second instance.
    for (int room = 2; room <= MOST_ROOM && room * copies <= MOST_INSTANCES; room *= 16) {
      NetProgram written = new NetProgram(net, room);
      Program program = written.program();
      // Only a graph can outgrow its room, and a short trial mostly shows it.
      Effort trial = new Effort(effort.seed(), 0, 1 + effort.maxCalls() / 100);
      if (net.regions().isEmpty() || hasRoom(simulate(program, trial))) {
        Figures figures = simulate(program, effort);
        if (hasRoom(figures)) {
          return estimate(figures, written.stations());
        }
      }
    }
    throw new SizingException(
        "too many tasks are enabled at once to simulate"
            + (net.regions().isEmpty()
                ? "."
                : "; a loop of the graph may start them without bound."));
  }

  private static boolean hasRoom(Figures figures) {
    return figures.diagnostics().stream()
        .noneMatch(found -> found.id().equals(SimulationDiagnostic.TOO_MANY_TASKS.id()));
  }

  private static Figures simulate(Program program, Effort effort) throws SizingException {
    try {
      return Simulator.simulate(program, effort);
    } catch (UnsolvableException e) {
      throw new SizingException("the computation is too large to simulate.");
    }
  }

  private static Estimate estimate(Figures figures, List<Station> stations) throws SizingException {
    Section.Timing timing =
        requireNonNull(figures.simulation()).sections().values().stream().findAny().orElse(null);
    if (timing == null || figures.completionTime() == null) {
      throw new SizingException(
          "the simulation spent its budget before the computation ended (--max-calls).");
    }
    NavigableMap<Integer, Double> levels = new TreeMap<>();
    timing.active().forEach((level, share) -> levels.put(level, share * timing.time()));
    Map<Station, Double> work = new LinkedHashMap<>();
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      work.put(
          station, figures.processors().get(i).utilization() * station.servers() * timing.time());
    }
    double halfWidth = Objects.requireNonNullElse(requireNonNull(timing.sample()).halfWidth(), 0.0);
    return new Estimate(levels, Double.NaN, work, new Estimate.Trust(0, halfWidth, 0, 0, 0));
  }
}
