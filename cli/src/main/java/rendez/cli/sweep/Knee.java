package rendez.cli.sweep;

import java.util.List;
import java.util.OptionalInt;

/**
 * Finds where a curve of delays bends from flat to steep, or from a steep fall to flat: the point
 * that lies farthest below the straight line between its ends.
 */
final class Knee {
  static final int FEWEST_POINTS = 4;

  /** A curve whose highest delay is less than this times its lowest is flat. */
  static final double LEAST_RISE = 1.25;

  /** How far the knee lies below the line at least, as a share of the curve's height. */
  private static final double LEAST_BEND = 0.1;

  /** A delay at {@code x}, give or take {@code error}. */
  record Sample(double x, double delay, double error) {}

  private Knee() {}

  /** The index of the knee among samples of rising {@code x}, if the curve has one. */
  static OptionalInt of(List<Sample> curve) {
    double low = curve.stream().mapToDouble(Sample::delay).min().orElse(0);
    double high = curve.stream().mapToDouble(Sample::delay).max().orElse(0);
    OptionalInt knee = OptionalInt.empty();
    if (curve.size() < FEWEST_POINTS || high <= LEAST_RISE * low) {
      return knee;
    }
    Sample first = curve.get(0);
    Sample last = curve.get(curve.size() - 1);
    double deepest = LEAST_BEND * (high - low);
    for (int i = 1; i < curve.size() - 1; i++) {
      Sample sample = curve.get(i);
      double along = (sample.x() - first.x()) / (last.x() - first.x());
      double depth = first.delay() + along * (last.delay() - first.delay()) - sample.delay();
      double noise = sample.error() + (1 - along) * first.error() + along * last.error();
      if (depth > deepest && depth > noise) {
        deepest = depth;
        knee = OptionalInt.of(i);
      }
    }
    return knee;
  }
}
