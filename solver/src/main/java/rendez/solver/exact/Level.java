package rendez.solver.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One level of multilevel aggregation. Gauss-Seidel sweeps settle states against their neighbours;
 * a smaller chain of groups of states settles the slow exchange between them. States are grouped
 * along their likeliest jumps, so each time scale of a stiff chain is resolved on some level.
 */
final class Level {
  /** Keeps visits, and their products with probabilities, clear of underflow. */
  private static final double LEAST_VISITS = 1e-150;

  /** The share of its old value that a state keeps in a sweep. With none, sweeps can go round. */
  private static final double DAMPING = 0.1;

  private static final int DIRECT_SIZE = 32;

  /** The probabilities of the jumps into each state. */
  private final SparseRows inflow;

  private @Nullable Grouping grouping;
  private @Nullable Level coarser;

  Level(SparseRows inflow) {
    this.inflow = inflow;
  }

  /** Turns the rates into each state into probabilities, and returns the rate out of each. */
  static double[] normalize(SparseRows inflow) {
    double[] outflow = new double[inflow.size];
    Arrays.fill(outflow, Double.MIN_NORMAL);
    int entries = inflow.entries();
    for (int e = 0; e < entries; e++) {
      outflow[inflow.column[e]] += inflow.value[e];
    }
    for (int e = 0; e < entries; e++) {
      inflow.value[e] /= outflow[inflow.column[e]];
    }
    return outflow;
  }

  /** Lets the next cycle group the states anew. Coarse jumps depend on the visits so far. */
  void regroup() {
    coarser = null;
  }

  /** Improves an estimate of how often each state is visited. */
  void cycle(double[] visits) {
    if (inflow.size <= DIRECT_SIZE) {
      double[] solved = inflow.size == 1 ? visits : new Elimination(inflow).solve();
      System.arraycopy(solved, 0, visits, 0, visits.length);
    } else {
      sweep(visits);
      correct(visits);
      sweep(visits);
    }
    rescale(visits);
  }

  static void rescale(double[] visits) {
    double total = 0;
    for (double visit : visits) {
      total += visit;
    }
    for (int state = 0; state < visits.length; state++) {
      visits[state] = Math.max(LEAST_VISITS, visits[state] / total);
    }
  }

  void sweep(double[] visits) {
    int[] start = inflow.start;
    int[] from = inflow.column;
    double[] chance = inflow.value;
    for (int state = 0; state < visits.length; state++) {
      double sum = LEAST_VISITS;
      for (int e = start[state]; e < start[state + 1]; e++) {
        sum += visits[from[e]] * chance[e];
      }
      visits[state] = (1 - DAMPING) * sum + DAMPING * visits[state];
    }
  }

  private void correct(double[] visits) {
    if (grouping == null || coarser == null) {
      grouping = new Grouping(inflow);
      coarser = new Level(grouping.inflow);
    }
    grouping.gather(visits);
    double[] before = normalize(grouping.inflow);
    double[] after = before.clone();
    coarser.cycle(after);
    for (int group = 0; group < after.length; group++) {
      after[group] /= before[group];
    }
    grouping.scale(visits, after);
    rescale(visits);
  }
}
