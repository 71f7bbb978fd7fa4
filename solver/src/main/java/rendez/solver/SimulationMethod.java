package rendez.solver;

import java.util.Locale;
import java.util.function.Consumer;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.SimulationDiagnostic;
import rendez.solver.simulate.Simulator;

/** Discrete-event simulation. */
record SimulationMethod(Effort effort, int maxInstances) implements Solver {
  @Override
  public Figures solve(Program program, Consumer<Diagnostic> report) throws UnsolvableException {
    return Simulator.simulate(program, effort);
  }

  @Override
  public Figures solve(Network network) throws UnsolvableException {
    NetworkCheck.check(network);
    // The copies of an unlimited task are made as they are needed.
    long tasks =
        network.tasks().stream()
            .mapToLong(task -> task.copies() == Network.UNLIMITED ? 1 : task.copies())
            .sum();
    if (tasks > maxInstances) {
      throw new UnsolvableException(
          SimulationDiagnostic.NOT_SIMULATED.at(
              null,
              String.format(
                  Locale.ROOT,
                  "The model has too many tasks to simulate: %,d. The limit is %,d instances; raise it with --max-instances, or use the srn method.",
                  tasks,
                  maxInstances)));
    }
    return Simulator.simulate(network, effort);
  }
}
