package rendez.solver.link;

import java.util.Arrays;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * A Markov chain whose steps are short, solved by state reduction (Grassmann, Taksar and Heyman).
 * That subtracts nothing and does not iterate, so it is as good at the edge of stability as
 * elsewhere, and transient states do no harm. The elimination of the exact method can have none,
 * and needs more memory for a full band.
 */
final class BandedChain {
  /** Chances are kept between this and its inverse. */
  private static final double LARGE = 1e100;

  private static final double MOST_CELLS = 1.2e7;

  /** What it costs to fill one cell, in multiplications. */
  private static final double CELL = 12;

  private final int down;
  private final int up;
  private final double[][] rows;

  /** No step goes more than {@code down} states down or {@code up} states up. */
  BandedChain(int states, int down, int up, Allowance allowance) throws SizingException {
    this.down = Math.max(0, Math.min(down, states - 1));
    this.up = Math.max(0, Math.min(up, states - 1));
    int width = Math.min(states, this.down + this.up + 1);
    double cells = (double) states * width;
    double multiplications =
        (double) this.down * this.up * (states - 0.5 * Math.max(this.down, this.up));
    allowance.spend(cells > MOST_CELLS ? Double.POSITIVE_INFINITY : multiplications + CELL * cells);
    rows = new double[states][width];
  }

  void add(int from, int to, double chance) {
    if (chance > 0) {
      rows[from][to - first(from)] += chance;
    }
  }

  /** The long-run chance of each state. It uses the chain up. */
  double[] solve() {
    double[] falls = new double[rows.length];
    int bottom = rows.length - 1;
    while (bottom > 0 && remove(bottom, falls)) {
      bottom--;
    }
    double[] chances = new double[rows.length];
    chances[bottom] = 1;
    for (int k = bottom + 1; k < rows.length; k++) {
      for (int i = Math.max(bottom, k - up); i < k; i++) {
        chances[k] += chances[i] * rows[i][k - first(i)] / falls[k];
      }
      if (chances[k] > LARGE) {
        for (int i = bottom; i <= k; i++) {
          chances[i] /= LARGE;
        }
        while (chances[bottom] == 0) {
          bottom++;
        }
      }
    }
    double sum = Arrays.stream(chances).sum();
    Arrays.setAll(chances, k -> chances[k] / sum);
    return chances;
  }

  /** Takes out the highest state that is left, unless the chain never falls below it. */
  private boolean remove(int k, double[] falls) {
    double[] top = rows[k];
    int lower = k - first(k);
    for (int j = 0; j < lower; j++) {
      falls[k] += top[j];
    }
    if (falls[k] < 1 / LARGE) {
      return false;
    }
    for (int i = Math.max(0, k - up); i < k; i++) {
      double[] row = rows[i];
      int shift = first(k) - first(i);
      double share = row[k - first(i)] / falls[k];
      for (int j = 0; share > 0 && j < lower; j++) {
        row[shift + j] += share * top[j];
      }
    }
    return true;
  }

  private int first(int row) {
    return Math.max(0, row - down);
  }
}
