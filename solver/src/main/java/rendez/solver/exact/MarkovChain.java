package rendez.solver.exact;

import java.util.stream.IntStream;
import rendez.solver.model.UnsolvableException;

/** A chain that another package has generated, in which every state leads to every other. */
public final class MarkovChain {
  private final SparseRows transitions = new SparseRows(256);

  /** Adds a transition out of the state that is being described. States count from 0. */
  public void add(int target, double rate) {
    if (target != transitions.size) {
      transitions.add(target, rate);
    }
  }

  public void endState() {
    transitions.endRow();
  }

  /** Weights in proportion to the long-run probabilities of the states. */
  public double[] weights() throws UnsolvableException {
    return SteadyState.of(
        transitions.transposedWithin(IntStream.range(0, transitions.size).toArray()));
  }
}
