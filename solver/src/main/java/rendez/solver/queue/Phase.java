package rendez.solver.queue;

import rendez.solver.model.Distribution;

/**
 * One phase of service, which takes {@code time} with the given chance and is otherwise skipped.
 */
public record Phase(Distribution time, double chance) {
  /** Below this product of a rate and a width, a series is more exact than the closed form. */
  private static final double NARROW = 1e-4;

  public double mean() {
    return chance * time.mean();
  }

  double variance() {
    return mean() == 0 ? 0 : mean() * time.mean() * (time.scv() + 1 - chance);
  }

  /** Whether it is memoryless when it runs, or takes no time. */
  boolean isExponential() {
    return mean() == 0 || time.scv() == 1;
  }

  /** The logarithm of B(s): of the chance that no call comes meanwhile, at {@code s} a second. */
  double logTransform(double s) {
    double log = logTransformIfRun(s);
    return chance == 1 ? log : StrictMath.log1p(chance * StrictMath.expm1(log));
  }

  /** -B'(s) / B(s): its mean length, given that no call comes meanwhile. */
  double meanIfQuiet(double s) {
    if (mean() == 0) {
      return 0;
    }
    double runs = chance * StrictMath.exp(logTransformIfRun(s) - logTransform(s));
    if (time instanceof Distribution.Uniform uniform) {
      double width = uniform.high() - uniform.low();
      double y = s * width;
      return runs
          * (uniform.low() + width * (y < NARROW ? 0.5 - y / 12 : 1 / y - 1 / StrictMath.expm1(y)));
    }
    return runs * time.mean() / (1 + s * time.mean() * time.scv());
  }

  private double logTransformIfRun(double s) {
    if (time instanceof Distribution.Uniform uniform) {
      double y = s * (uniform.high() - uniform.low());
      return -s * uniform.low()
          + (y < NARROW ? y * y / 24 - y / 2 : StrictMath.log(-StrictMath.expm1(-y) / y));
    }
    // A constant and an exponential time are gamma distributions too.
    double y = s * time.mean() * time.scv();
    return -s * time.mean() * (y == 0 ? 1 : StrictMath.log1p(y) / y);
  }
}
