package rendez.solver;

import java.util.function.Consumer;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.Simulator;

/** Discrete-event simulation. */
record SimulationMethod(Effort effort) implements Solver {
  @Override
  public Figures solve(Program program, Consumer<Diagnostic> report) throws UnsolvableException {
    return Simulator.simulate(program, effort);
  }

  @Override
  public Figures solve(Network network) throws UnsolvableException {
    NetworkCheck.check(network);
    return Simulator.simulate(network, effort);
  }
}
