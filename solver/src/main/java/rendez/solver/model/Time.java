package rendez.solver.model;

/** A length of time, and how we know it. */
public record Time(Distribution distribution, Origin origin) {
  public static Time constant(double seconds, Origin origin) {
    return new Time(new Distribution.Constant(seconds), origin);
  }

  public Time times(double factor) {
    return new Time(distribution.times(factor), origin);
  }

  public double mean() {
    return distribution.mean();
  }
}
