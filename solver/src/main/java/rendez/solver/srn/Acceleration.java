package rendez.solver.srn;

import java.util.Arrays;

/**
 * Anderson acceleration. It finds the mix of the last few moves that best cancels the present
 * changes, which ends the slow creep of waits near saturation.
 */
final class Acceleration {
  private static final int DEPTH = 10;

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

  boolean isRunning() {
    return recorded > 0;
  }

  /**
   * The next moves, after those that were last {@code made}. They are the plain steps whenever the
   * changes have grown, or the mix would go against them.
   */
  double[] moves(double[] changes, double[] steps, double[] made) {
    double norm = Linear.dot(changes, changes);
    if (norm < 2 * lastNorm) {
      record(changes, made);
    } else {
      recorded = 0;
    }
    lastNorm = norm;
    System.arraycopy(changes, 0, lastChanges, 0, changes.length);
    mix(changes, steps);
    if (Linear.dot(moves, changes) < 0) {
      recorded = 0;
      mix(changes, steps);
    }
    return moves;
  }

  private void record(double[] changes, double[] made) {
    int slot = recorded++ % DEPTH;
    for (int r = 0; r < changes.length; r++) {
      pastMoves[slot][r] = made[r];
      responses[slot][r] = changes[r] - lastChanges[r];
    }
    for (int i = 0; i < Math.min(recorded, DEPTH); i++) {
      products[i][slot] = Linear.dot(responses[i], responses[slot]);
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
      rows[i][size] = Linear.dot(responses[i], changes);
    }
    return Linear.solve(rows);
  }
}
