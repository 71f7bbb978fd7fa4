package rendez.solver.queue;

/** Arithmetic on numbers that are held as their logarithms, since they would overflow. */
final class Logs {
  static final double ZERO = Double.NEGATIVE_INFINITY;

  private Logs() {}

  static double add(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + StrictMath.log1p(StrictMath.exp(Math.min(a, b) - larger));
  }

  /** The logarithm of 1 - exp(a). */
  static double complement(double a) {
    return StrictMath.log(-StrictMath.expm1(a));
  }
}
