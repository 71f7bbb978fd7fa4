package rendez.solver.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a function changes its sign. */
public final class Roots {
  private static final int MOST_STEPS = 10_000;

  private Roots() {}

  /** If the sign is the same at both ends, the end where the function is nearer to zero. */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    return between(function, low, high, 1e-12);
  }

  public static double between(
      DoubleUnaryOperator function, double low, double high, double precision) {
    double atLow = function.applyAsDouble(low);
    double atHigh = function.applyAsDouble(high);
    if (low >= high || Math.signum(atLow) * Math.signum(atHigh) >= 0) {
      return Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
    }
    return new BrentSolver(precision, Double.MIN_NORMAL, 0)
        .solve(MOST_STEPS, function::applyAsDouble, low, high);
  }
}
