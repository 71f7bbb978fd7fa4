package rendez.solver.exact;

import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.UnsolvableException;

/** Solves a network by generating and solving its Markov chain. */
public final class ExactSolver {
  /** The limit on states when the user sets none. */
  public static final int DEFAULT_STATE_LIMIT = 500_000;

  private ExactSolver() {}

  /**
   * The exact steady state.
   *
   * @param stateLimit the most states to generate; time and memory are bounded in proportion
   * @throws UnsolvableException if the network is invalid, or for a cause in {@link
   *     ExactDiagnostic}
   */
  public static NetworkSolution solve(Network network, int stateLimit) throws UnsolvableException {
    NetworkCheck.check(network);
    Preconditions.checkClosed(network);
    Layout layout = new Layout(network);
    Preconditions.check(layout, stateLimit);
    try {
      return solve(layout, Chain.explore(layout, stateLimit));
    } catch (OutOfMemoryError e) {
      throw ExactDiagnostic.EXACT_TOO_MANY_STATES.failure(
          "The Markov chain does not fit in memory with a limit of %d states. Lower --max-states,"
              + " give Java more memory, or use the simulate method.",
          stateLimit);
    }
  }

  private static NetworkSolution solve(Layout layout, Chain chain) throws UnsolvableException {
    int[] recurrent = LongRun.states(chain, layout);
    double[] weights = SteadyState.of(chain.transitions().transposedWithin(recurrent));
    return Results.of(layout, chain.averages(recurrent, weights));
  }
}
