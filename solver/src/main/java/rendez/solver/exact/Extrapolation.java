package rendez.solver.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * Reduced rank extrapolation. A few cycles in a row show the modes of the error that die slowly or
 * swing; the blend of their results whose change is least has those modes taken out. It works on
 * logarithms, so that rare states count as much as common ones and none turns negative.
 */
final class Extrapolation {
  /** A difference with less than this share of its squared length left is nothing new. */
  private static final double DEPENDENT = 1e-20;

  /** No state moves by more than this, in logarithms: far off, the modes are not linear. */
  private static final double LONGEST_MOVE = 5;

  private Extrapolation() {}

  /** A better estimate than the last of the given ones, each the cycle of the one before. */
  static double[] of(List<double[]> estimates) {
    int count = estimates.size() - 1;
    double[][] steps = new double[count][];
    for (int k = 0; k < count; k++) {
      steps[k] = logRatio(estimates.get(k + 1), estimates.get(k));
    }
    double[] residual = steps[count - 1].clone();
    double[] move = new double[residual.length];
    List<double[]> bends = new ArrayList<>();
    List<double[]> moves = new ArrayList<>();
    // Least squares by Gram-Schmidt. Moving back along a step takes its bend off the residual.
    for (int k = count - 1; k > 0; k--) {
      double[] step = steps[k];
      double[] bend = step.clone();
      subtract(bend, 1, steps[k - 1]);
      double before = dot(bend, bend);
      for (int j = 0; j < bends.size(); j++) {
        double overlap = dot(bend, bends.get(j)) / dot(bends.get(j), bends.get(j));
        subtract(bend, overlap, bends.get(j));
        subtract(step, overlap, moves.get(j));
      }
      double left = dot(bend, bend);
      if (left > DEPENDENT * before) {
        double share = dot(residual, bend) / left;
        subtract(residual, share, bend);
        subtract(move, share, step);
        bends.add(bend);
        moves.add(step);
      }
    }
    double[] result = estimates.get(count).clone();
    for (int i = 0; i < result.length; i++) {
      result[i] *= StrictMath.exp(Math.max(-LONGEST_MOVE, Math.min(LONGEST_MOVE, move[i])));
    }
    return result;
  }

  private static double[] logRatio(double[] after, double[] before) {
    double[] logs = new double[after.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] =
          StrictMath.log(
              (after[i] + SteadyState.NEGLIGIBLE) / (before[i] + SteadyState.NEGLIGIBLE));
    }
    return logs;
  }

  private static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private static void subtract(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= factor * source[i];
    }
  }
}
