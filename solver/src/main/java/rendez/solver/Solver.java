package rendez.solver;

import java.util.function.Consumer;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.Program;
import rendez.solver.model.UnsolvableException;

/** One method, for either kind of model. */
interface Solver {
  /**
   * Solves a program.
   *
   * @param report takes what the method has to say of the program, whether or not it has an answer
   */
  Figures solve(Program program, Consumer<Diagnostic> report) throws UnsolvableException;

  /** Solves a network. Its call sites are those of {@link Rows#calls(Network)}. */
  Figures solve(Network network) throws UnsolvableException;
}
