package rendez.solver.srn;

/** The bound on meeting a rival that calls less often (Woodside 1995, section VII). */
final class FastCoupling {
  private FastCoupling() {}

  /**
   * The factor sat(τ) = (1 + τ^4)^(-1/4), with τ from eq. 23.
   *
   * @param found how many of the rival's requests an arrival would find without the bound
   * @param ownRate the rate of calls from the arriving copy
   */
  static double factor(double found, double ownRate, double rivalRate) {
    double tau = found * ownRate / rivalRate;
    double square = tau * tau;
    return 1 / Math.sqrt(Math.sqrt(1 + square * square));
  }
}
