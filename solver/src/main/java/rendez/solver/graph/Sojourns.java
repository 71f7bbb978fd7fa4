package rendez.solver.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import rendez.solver.exact.MarkovChain;
import rendez.solver.model.SizingException;
import rendez.solver.model.UnsolvableException;

/** The mean time that one run of a Markov process spends in each state. */
final class Sojourns {
  private Sojourns() {}

  static double[] of(List<State> states) throws SizingException {
    requireEnd(states);
    return Merging.isOrdered(states) ? inOrder(states) : withCycles(states);
  }

  /** The probability that a run goes to one of the ends. */
  static double chanceOf(int end, List<State> states, double[] times) {
    double chance = 0;
    for (int from = 0; from < times.length; from++) {
      State state = states.get(from);
      for (int i = 0; i < state.targets().length; i++) {
        chance += state.targets()[i] == end ? times[from] * state.rates()[i] : 0;
      }
    }
    return chance;
  }

  private static double[] inOrder(List<State> states) {
    double[] times = new double[states.size()];
    times[0] = 1;
    for (int from = 0; from < times.length; from++) {
      State state = states.get(from);
      times[from] /= Arrays.stream(state.rates()).sum();
      for (int i = 0; i < state.targets().length; i++) {
        if (state.targets()[i] >= 0) {
          times[state.targets()[i]] += times[from] * state.rates()[i];
        }
      }
    }
    return times;
  }

  /** As in section 4.2.1, each end leads back to the start. A run spends a time of one there. */
  private static double[] withCycles(List<State> states) throws SizingException {
    MarkovChain chain = new MarkovChain();
    for (State state : states) {
      for (int i = 0; i < state.targets().length; i++) {
        chain.add(Math.max(0, state.targets()[i]), state.rates()[i]);
      }
      chain.endState();
    }
    try {
      double[] weights = chain.weights();
      return Arrays.stream(weights).map(weight -> weight / weights[0]).toArray();
    } catch (UnsolvableException e) {
      throw new SizingException("the solution of the Markov process did not settle.");
    }
  }

  private static void requireEnd(List<State> states) throws SizingException {
    List<List<Integer>> sources =
        Stream.<List<Integer>>generate(ArrayList::new).limit(states.size()).toList();
    for (int from = 0; from < states.size(); from++) {
      for (int target : states.get(from).targets()) {
        sources.get(Math.max(0, target)).add(from);
      }
    }
    BitSet ends = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(sources.get(0));
    while (!open.isEmpty()) {
      int state = open.pop();
      if (!ends.get(state)) {
        ends.set(state);
        open.addAll(sources.get(state));
      }
    }
    if (ends.cardinality() < states.size()) {
      throw new SizingException(Computation.ENDLESS);
    }
  }
}
