package rendez.solver.link;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import rendez.solver.model.Batching;

/** The chances of a Poisson count, over the range where they are not negligible. */
final class Poisson {
  private static final double NEGLIGIBLE = 1e-17;

  final int first;
  final int last;

  private final double[] chances;
  private final double[] tails;

  /** It will be asked only of counts up to {@code reach}. The mean may be infinite. */
  Poisson(double mean, int reach) {
    if (mean > surelyAbove(reach)) {
      first = reach + 1;
      last = reach;
      chances = new double[0];
      tails = chances;
      return;
    }
    int mode = (int) mean;
    int side = (int) (surelyAbove(mean) - mean) + 1;
    double least = NEGLIGIBLE * Math.min(1, mean);
    double[] weights = new double[2 * side + 1];
    weights[side] = 1;
    int low = 0;
    int high = 0;
    for (; high < side && weights[side + high] > least && mean > 0; high++) {
      weights[side + high + 1] = weights[side + high] * mean / (mode + high + 1);
    }
    for (; low < Math.min(side, mode) && weights[side - low] > least; low++) {
      weights[side - low - 1] = weights[side - low] * (mode - low) / mean;
    }
    first = mode - low;
    last = mode + high;
    chances = Arrays.copyOfRange(weights, side - low, side + high + 1);
    double sum = Arrays.stream(chances).sum();
    Arrays.setAll(chances, i -> chances[i] / sum);
    tails = tails(chances);
  }

  double at(int count) {
    return count < first || count > last ? 0 : chances[count - first];
  }

  double atLeast(int count) {
    return count <= first ? 1 : count > last ? 0 : tails[count - first];
  }

  /** For each index, the sum from there on; and a zero after the last. */
  static double[] tails(double[] chances) {
    double[] tails = new double[chances.length + 1];
    for (int i = chances.length - 1; i >= 0; i--) {
      tails[i] = tails[i + 1] + chances[i];
    }
    return tails;
  }

  /** With a greater mean than this, the count is sure to pass {@code count}. */
  static double surelyAbove(double count) {
    return count + 9 * Math.sqrt(count) + 40;
  }

  /** With a smaller mean than this, the count is sure to fall short of {@code count}. */
  static double surelyBelow(int count) {
    return count == Batching.NEVER
        ? Double.POSITIVE_INFINITY
        : Math.max(0, count - 9 * Math.sqrt(count));
  }

  /** The chance that a count with this mean is less than {@code count}. */
  static double below(int count, double mean) {
    if (count == 0 || mean <= surelyBelow(count)) {
      return Math.min(1, count);
    }
    return mean >= surelyAbove(count) ? 0 : Gamma.regularizedGammaQ(count, mean);
  }

  /** The mean of a count that stops at {@code limit}. */
  static double capped(int limit, double mean) {
    if (mean <= surelyBelow(limit)) {
      return mean;
    }
    return mean >= surelyAbove(limit)
        ? limit
        : mean * below(limit - 1, mean) + limit * Gamma.regularizedGammaP(limit, mean);
  }
}
