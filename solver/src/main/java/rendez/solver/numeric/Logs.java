package rendez.solver.numeric;

import org.apache.commons.math3.util.FastMath;

/** Arithmetic on numbers that are held as their logarithms, since they would overflow. */
public final class Logs {
  public static final double ZERO = Double.NEGATIVE_INFINITY;

  private Logs() {}

  public static double add(double a, double b) {
    double larger = Math.max(a, b);
    double smaller = Math.min(a, b);
    return smaller == ZERO || Double.isInfinite(larger)
        ? larger
        : larger + FastMath.log1p(FastMath.exp(smaller - larger));
  }

  /** The logarithm of 1 - exp(a). */
  public static double complement(double a) {
    return FastMath.log(-FastMath.expm1(a));
  }
}
