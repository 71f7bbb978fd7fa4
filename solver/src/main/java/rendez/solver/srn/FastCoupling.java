package rendez.solver.srn;

/** The bound on how often a caller can meet a rival (Woodside 1995, section VII). */
final class FastCoupling {
  private FastCoupling() {}

  /** The factor sat(τ) = (1 + τ^4)^(-1/4) for an estimate that is τ times its bound. */
  static double sat(double tau) {
    double square = tau * tau;
    return tau > 1e9 ? 1 / tau : 1 / Math.sqrt(Math.sqrt(1 + square * square));
  }
}
