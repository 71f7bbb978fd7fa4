package rendez.solver.exact;

import java.util.Arrays;

/**
 * Solves the balance equations of a chain with a narrow band directly, by the elimination of
 * Grassmann, Taksar and Heyman. It never subtracts, so rates of any size can stand side by side.
 */
final class Elimination {
  /** Stands in for a chance of leaving that is too small for a double. */
  private static final double LEAST_EXIT = 1e-280;

  private final SparseRows inflow;
  private final int size;

  /** Each state's place in the order of Cuthill and McKee, which keeps the band narrow. */
  private final int[] place;

  /** For each place, the first place that it is linked to when its turn comes. */
  private final int[] first;

  /** Plans the elimination of a chain, given by the probabilities of jumps into each state. */
  Elimination(SparseRows inflow) {
    this.inflow = inflow;
    size = inflow.size;
    place = order();
    first = new int[size];
    for (int k = 0; k < size; k++) {
      first[k] = k;
    }
    for (int to = 0; to < size; to++) {
      for (int e = inflow.start[to]; e < inflow.start[to + 1]; e++) {
        int from = place[inflow.column[e]];
        int later = Math.max(from, place[to]);
        first[later] = Math.min(first[later], Math.min(from, place[to]));
      }
    }
    for (int k = size - 2; k >= 0; k--) {
      first[k] = Math.min(first[k], first[k + 1]);
    }
  }

  /** Breadth first, along links in either direction. */
  private int[] order() {
    int[] states = new int[size];
    for (int state = 0; state < size; state++) {
      states[state] = state;
    }
    SparseRows[] directions = {inflow.transposedWithin(states), inflow};
    int[] places = new int[size];
    Arrays.fill(places, 1, size, -1);
    int placed = 1;
    for (int next = 0; next < placed; next++) {
      for (SparseRows links : directions) {
        for (int e = links.start[states[next]]; e < links.start[states[next] + 1]; e++) {
          int neighbour = links.column[e];
          if (places[neighbour] < 0) {
            places[neighbour] = placed;
            states[placed++] = neighbour;
          }
        }
      }
    }
    return places;
  }

  /** The most multiplications that solving takes. */
  double work() {
    double work = 0;
    for (int k = 0; k < size; k++) {
      work += (double) (k - first[k]) * (k - first[k]);
    }
    return work;
  }

  /** How often each state is visited, with the most frequent between one and two. */
  double[] solve() {
    // down[k][j - first[k]] is the jump from k to an earlier j; up, from j to k.
    double[][] down = new double[size][];
    double[][] up = new double[size][];
    for (int k = 0; k < size; k++) {
      down[k] = new double[k - first[k]];
      up[k] = new double[k - first[k]];
    }
    for (int state = 0; state < size; state++) {
      int to = place[state];
      for (int e = inflow.start[state]; e < inflow.start[state + 1]; e++) {
        int from = place[inflow.column[e]];
        if (from > to) {
          down[from][to - first[from]] += inflow.value[e];
        } else {
          up[to][from - first[to]] += inflow.value[e];
        }
      }
    }
    double[] exit = new double[size];
    for (int k = size - 1; k > 0; k--) {
      exit[k] = eliminate(k, down, up);
    }
    return substitute(up, exit);
  }

  /** Reroutes every path through k, and returns the chance of leaving it for an earlier place. */
  private double eliminate(int k, double[][] down, double[][] up) {
    double exit = LEAST_EXIT;
    for (double chance : down[k]) {
      exit += chance;
    }
    for (int j = first[k] + 1; j < k; j++) {
      int width = j - first[k];
      addScaled(down[j], up[k][width] / exit, down[k], width);
      addScaled(up[j], down[k][width] / exit, up[k], width);
    }
    return exit;
  }

  /** Adds the first {@code width} values of the source to the last of the target. */
  private static void addScaled(double[] target, double factor, double[] source, int width) {
    if (factor > 0) {
      int offset = target.length - width;
      for (int i = 0; i < width; i++) {
        target[offset + i] += factor * source[i];
      }
    }
  }

  /** The values can span more than a double's range, so each has an exponent of its own. */
  private double[] substitute(double[][] up, double[] exit) {
    double[] mantissa = new double[size];
    int[] exponent = new int[size];
    mantissa[0] = 1;
    int largest = 0;
    for (int k = 1; k < size; k++) {
      int scale = Integer.MIN_VALUE / 2;
      for (int j = first[k]; j < k; j++) {
        scale = up[k][j - first[k]] > 0 ? Math.max(scale, exponent[j]) : scale;
      }
      double sum = 0;
      for (int j = first[k]; j < k; j++) {
        sum += Math.scalb(mantissa[j] * up[k][j - first[k]], exponent[j] - scale);
      }
      int shift = Math.getExponent(sum / exit[k]);
      mantissa[k] = Math.scalb(sum / exit[k], -shift);
      exponent[k] = Math.max(Integer.MIN_VALUE / 2, scale + shift);
      largest = Math.max(largest, exponent[k]);
    }
    double[] visits = new double[size];
    for (int state = 0; state < size; state++) {
      visits[state] = Math.scalb(mantissa[place[state]], exponent[place[state]] - largest);
    }
    return visits;
  }
}
