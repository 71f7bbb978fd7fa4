package rendez.extractor.profile;

import rendez.solver.model.Distribution;

/** The mean and standard deviation of a length of time, in seconds. */
public record Spread(double mean, double deviation) {
  public static final Spread NONE = new Spread(0, 0);

  /** Less variation than this makes no difference to a queue. */
  private static final double STEADY = 0.02;

  /** With more, a simulation would hardly ever draw the rare long times that make up the mean. */
  private static final double WILDEST = 10;

  public static Spread of(double mean, double variance) {
    return new Spread(Math.max(0, mean), Math.sqrt(Math.max(0, variance)));
  }

  double variance() {
    return deviation * deviation;
  }

  /** The spread of both samples together, of which {@code other} is that {@code share}. */
  Spread pooled(Spread other, double share) {
    double apart = other.mean - mean;
    return of(
        mean + share * apart,
        (1 - share) * variance() + share * other.variance() + share * (1 - share) * apart * apart);
  }

  public Distribution distribution() {
    return deviation <= STEADY * mean || mean == 0
        ? new Distribution.Constant(mean)
        : new Distribution.Gamma(mean, Math.min(WILDEST, deviation / mean));
  }
}
