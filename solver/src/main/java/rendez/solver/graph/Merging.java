package rendez.solver.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Joins the states that have the same customers and the same rates to the same states (Kapelnikov
 * 1987, section 4.2.2). No figure changes by it.
 */
final class Merging {
  /**
   * Rates count as equal to about twelve digits, since sums in another order differ in the last.
   */
  private static final int IGNORED_BITS = 12;

  private record Signature(
      Counts population, long taskRate, boolean doubtful, Map<Integer, Long> rates) {}

  private Merging() {}

  /** State 0 stays first. Unless there are cycles, every transition then goes to a later state. */
  static List<State> of(List<State> states) {
    List<State> merged = pass(states);
    // Without cycles one pass finds all, since it takes a state after all that follow it.
    for (int size = states.size(); merged.size() < 0.99 * size && !isOrdered(merged); ) {
      size = merged.size();
      merged = pass(merged);
    }
    return merged;
  }

  static boolean isOrdered(List<State> states) {
    return IntStream.range(0, states.size())
        .allMatch(
            from -> Arrays.stream(states.get(from).targets()).allMatch(to -> to < 0 || to > from));
  }

  private static List<State> pass(List<State> states) {
    int[] joined = IntStream.range(0, states.size()).toArray();
    Map<Signature, Integer> seen = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int number : lastFirst(states)) {
      State state = states.get(number);
      Map<Integer, Long> rates = new HashMap<>();
      renumbered(state, joined).forEach((target, rate) -> rates.put(target, rounded(rate)));
      Signature signature =
          new Signature(state.population(), rounded(state.taskRate()), state.doubtful(), rates);
      joined[number] = seen.computeIfAbsent(signature, unused -> number);
      if (joined[number] == number) {
        kept.add(number);
      }
    }
    Collections.reverse(kept);
    int[] places = new int[joined.length];
    IntStream.range(0, kept.size()).forEach(place -> places[kept.get(place)] = place);
    Arrays.setAll(joined, number -> places[joined[number]]);
    List<State> merged = new ArrayList<>();
    for (int number : kept) {
      State state = states.get(number);
      Map<Integer, Double> rates = renumbered(state, joined);
      rates.remove(merged.size());
      merged.add(State.of(state.population(), state.taskRate(), state.doubtful(), rates));
    }
    return merged;
  }

  private static Map<Integer, Double> renumbered(State state, int[] numbers) {
    Map<Integer, Double> rates = new LinkedHashMap<>();
    for (int i = 0; i < state.targets().length; i++) {
      int target = state.targets()[i];
      rates.merge(target < 0 ? target : numbers[target], state.rates()[i], Double::sum);
    }
    return rates;
  }

  /** The order in which a depth-first search from state 0 is done with the states. */
  private static int[] lastFirst(List<State> states) {
    int[] order = new int[states.size()];
    int[] path = new int[states.size()];
    int[] edge = new int[states.size()];
    BitSet seen = new BitSet();
    int done = 0;
    for (int depth = 0; depth >= 0; ) {
      int[] targets = states.get(path[depth]).targets();
      if (edge[path[depth]] == targets.length) {
        order[done++] = path[depth--];
        continue;
      }
      int target = targets[edge[path[depth]]++];
      if (target > 0 && !seen.get(target)) {
        seen.set(target);
        path[++depth] = target;
      }
    }
    return Arrays.copyOf(order, done);
  }

  private static long rounded(double rate) {
    return (Double.doubleToLongBits(rate) + (1L << (IGNORED_BITS - 1))) >> IGNORED_BITS;
  }
}
