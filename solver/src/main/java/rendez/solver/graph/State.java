package rendez.solver.graph;

import java.util.Map;

/**
 * One state of the Markov process, with what is measured in it.
 *
 * @param population the customers of each class
 * @param taskRate how fast tasks end in it
 * @param doubtful whether its rates rest on an assumption that the times or the machine break
 * @param targets the other states that it leads to, or one of the ends
 */
@SuppressWarnings("ArrayRecordComponent") // There are many, and they are never compared.
record State(Counts population, double taskRate, boolean doubtful, int[] targets, double[] rates) {
  /** The target that is the end of the computation. */
  static final int END = -1;

  /** The same, where some node got only a part of its operands. */
  static final int STRANDED = -2;

  /** The target that stands for the states that were cut off. */
  static final int BEYOND = -3;

  static State of(
      Counts population, double taskRate, boolean doubtful, Map<Integer, Double> rates) {
    return new State(
        population,
        taskRate,
        doubtful,
        rates.keySet().stream().mapToInt(Integer::intValue).toArray(),
        rates.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
