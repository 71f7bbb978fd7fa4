package rendez.solver.srn;

import java.util.Arrays;

/**
 * Anderson acceleration. It finds the mix of the last few moves that best cancels the present
 * changes, which ends the slow creep of waits near saturation.
 */
final class Acceleration {
  private static final int DEPTH = 6;

  /** A move is a change over the mean of the old and new values, so this is a factor of 19. */
  private static final double LONGEST_MOVE = 1.8;

  /** Recent moves, and how the changes responded to each. */
  private final double[][] pastMoves;

  private final double[][] responses;
  private final double[][] products = new double[DEPTH][DEPTH];
  private final double[] moves;
  private final double[] lastChanges;
  private double lastNorm;
  private int recorded;

  Acceleration(int size) {
    pastMoves = new double[DEPTH][size];
    responses = new double[DEPTH][size];
    moves = new double[size];
    lastChanges = new double[size];
  }

  void restart() {
    lastNorm = 0;
  }

  boolean isRunning() {
    return recorded > 0;
  }

  /**
   * The next moves, which the caller must make. They are the plain steps whenever the changes have
   * grown, or the mix would go against them.
   */
  double[] moves(double[] changes, double[] steps) {
    double norm = dot(changes, changes);
    if (norm < 2 * lastNorm) {
      record(changes);
    } else {
      recorded = 0;
    }
    lastNorm = norm;
    System.arraycopy(changes, 0, lastChanges, 0, changes.length);
    mix(changes, steps);
    if (dot(moves, changes) < 0) {
      recorded = 0;
      mix(changes, steps);
    }
    return moves;
  }

  private void record(double[] changes) {
    int slot = recorded++ % DEPTH;
    for (int r = 0; r < changes.length; r++) {
      pastMoves[slot][r] = moves[r];
      responses[slot][r] = changes[r] - lastChanges[r];
    }
    for (int i = 0; i < Math.min(recorded, DEPTH); i++) {
      products[i][slot] = dot(responses[i], responses[slot]);
      products[slot][i] = products[i][slot];
    }
  }

  private void mix(double[] changes, double[] steps) {
    for (int r = 0; r < moves.length; r++) {
      moves[r] = steps[r] * changes[r];
    }
    double[] weights = weights(changes);
    for (int i = 0; i < weights.length; i++) {
      for (int r = 0; r < moves.length; r++) {
        moves[r] -= weights[i] * (pastMoves[i][r] + steps[r] * responses[i][r]);
      }
    }
    for (int r = 0; r < moves.length; r++) {
      moves[r] = Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, moves[r]));
    }
  }

  /** Least squares by the normal equations, which a slightly heavier diagonal keeps solvable. */
  private double[] weights(double[] changes) {
    int size = Math.min(recorded, DEPTH);
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = Arrays.copyOf(products[i], size + 1);
      rows[i][i] += 1e-8 * rows[i][i] + 1e-200;
      rows[i][size] = dot(responses[i], changes);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double factor = j == i ? 0 : rows[j][i] / rows[i][i];
        for (int k = i; k <= size; k++) {
          rows[j][k] -= factor * rows[i][k];
        }
      }
    }
    double[] weights = new double[size];
    Arrays.setAll(weights, i -> rows[i][size] / rows[i][i]);
    return weights;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
