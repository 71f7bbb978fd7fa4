package rendez.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rendez.solver.model.UnsolvableException;

/** Solves the balance equations of a chain in which every state leads to every other. */
final class SteadyState {
  /** Visits so rare that the floor under all visits may show in them. */
  static final double NEGLIGIBLE = 1e-60;

  /** The iteration stops when a cycle changes no state's probability by more than this share. */
  private static final double TOLERANCE = 1e-10;

  /** A round is some cycles and an extrapolation from them. */
  private static final int CYCLES_PER_ROUND = 8;

  private static final int MOST_ROUNDS = 60;

  /** The multiplications that elimination may take for each transition; about what cycles take. */
  private static final double DIRECT_WORK = 1000;

  private SteadyState() {}

  /**
   * Weights in proportion to the probabilities of the states.
   *
   * @param inflow the rates into each state, which are overwritten
   */
  static double[] of(SparseRows inflow) throws UnsolvableException {
    if (inflow.size == 1) {
      return new double[] {1};
    }
    double[] outflow = Level.normalize(inflow);
    Elimination direct = new Elimination(inflow);
    boolean narrow = direct.work() <= DIRECT_WORK * inflow.entries();
    double[] weights = narrow ? direct.solve() : iterate(inflow);
    for (int state = 0; state < weights.length; state++) {
      weights[state] /= outflow[state];
    }
    return weights;
  }

  /** How often each state is visited, given the probabilities of the jumps into each. */
  static double[] iterate(SparseRows inflow) throws UnsolvableException {
    double[] visits = new double[inflow.size];
    Arrays.fill(visits, 1.0 / inflow.size);
    Level level = new Level(inflow);
    for (int warmUp = 0; warmUp < 2; warmUp++) {
      level.cycle(visits);
      level.regroup();
    }
    double change = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double earlier = change;
      List<double[]> estimates = new ArrayList<>(List.of(visits));
      for (int cycle = 0; cycle < CYCLES_PER_ROUND; cycle++) {
        visits = visits.clone();
        level.cycle(visits);
        change = change(estimates.get(cycle), visits);
        if (change < TOLERANCE && isConfirmed(level, visits)) {
          return visits;
        }
        estimates.add(visits);
      }
      visits = Extrapolation.of(estimates.subList(1, estimates.size()));
      if (change > 0.01 || change > earlier / 2) {
        level.regroup();
      }
    }
    throw ExactDiagnostic.EXACT_NO_CONVERGENCE.failure(
        "The solution of the Markov chain, with %d states, did not settle in %d cycles. Use the"
            + " simulate method.",
        inflow.size, MOST_ROUNDS * CYCLES_PER_ROUND);
  }

  /**
   * The steps of a cycle can undo each other, and groups made from early estimates can hide a slow
   * exchange. So the balance equations must hold by themselves, and fresh groups must agree.
   */
  private static boolean isConfirmed(Level level, double[] visits) {
    double[] before = visits.clone();
    level.sweep(visits);
    double imbalance = change(before, visits);
    level.regroup();
    level.cycle(visits);
    return Math.max(imbalance, change(before, visits)) < 10 * TOLERANCE;
  }

  private static double change(double[] before, double[] after) {
    double change = 0;
    for (int state = 0; state < after.length; state++) {
      double difference = Math.abs(after[state] - before[state]);
      change = Math.max(change, difference / (after[state] + NEGLIGIBLE));
    }
    return change;
  }
}
