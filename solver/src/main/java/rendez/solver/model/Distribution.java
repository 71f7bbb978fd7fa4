package rendez.solver.model;

/** The distribution of a length of time. */
public sealed interface Distribution {
  double mean();

  /** The squared coefficient of variation: variance over squared mean. */
  double scv();

  /** The same shape, {@code factor} times as long. */
  default Distribution times(double factor) {
    if (this instanceof Uniform uniform) {
      return new Uniform(uniform.low() * factor, uniform.high() * factor);
    } else if (this instanceof Gamma gamma) {
      return new Gamma(mean() * factor, gamma.cv());
    }
    return this instanceof Constant
        ? new Constant(mean() * factor)
        : new Exponential(mean() * factor);
  }

  /** Always the same length. */
  record Constant(double mean) implements Distribution {
    @Override
    public double scv() {
      return 0;
    }
  }

  /** Memoryless. */
  record Exponential(double mean) implements Distribution {
    @Override
    public double scv() {
      return 1;
    }
  }

  /** Equally likely anywhere between two lengths. */
  record Uniform(double low, double high) implements Distribution {
    @Override
    public double mean() {
      return (low + high) / 2;
    }

    @Override
    public double scv() {
      double spread = high == low ? 0 : (high - low) / mean();
      return spread * spread / 12;
    }
  }

  /** A gamma distribution with coefficient of variation {@code cv}. */
  record Gamma(double mean, double cv) implements Distribution {
    @Override
    public double scv() {
      return cv * cv;
    }
  }
}
