package rendez.solver.srn;

/** How likely a call is to find all m copies or cores of a station busy. */
final class MultiServer {
  private final double servers;

  /** The power of the utilization that gives Erlang's C formula at the station's load. */
  private final double openExponent;

  private final double coupling;

  MultiServer(double servers, double busy) {
    this.servers = servers;
    double utilization = Math.max(1e-3, Math.min(busy / servers, 1 - 1e-6));
    this.openExponent =
        servers == 1 ? 1 : logErlangC(servers, utilization) / StrictMath.log(utilization);
    this.coupling = servers == 1 ? 1 : full(busy, Double.POSITIVE_INFINITY);
  }

  /**
   * How far one caller's being served keeps the others from it: wholly at a single server, and
   * otherwise only while all are busy.
   */
  double coupling() {
    return coupling;
  }

  /**
   * The chance that all are busy. It is exact for an unlimited crowd (Erlang C) and for exactly m
   * independent others (utilization to the power m), and interpolates between them.
   *
   * @param busy the mean number that the call finds busy
   * @param others how many other callers there are
   */
  double full(double busy, double others) {
    double utilization = Math.min(1, busy / servers);
    if (servers == 1) {
      return utilization;
    }
    double enough = Math.min(1, others - (servers - 1));
    if (enough <= 0) {
      return 0;
    }
    double exponent = openExponent + (servers - openExponent) * Math.min(1, servers / others);
    return enough * StrictMath.pow(utilization, exponent);
  }

  /** Sums 1 / B = 1 + m/a + m(m-1)/a² + … for Erlang's loss formula B, as far as it matters. */
  private static double logErlangC(double servers, double utilization) {
    double offered = servers * utilization;
    double term = 1;
    double inverseLoss = 1;
    for (double k = servers; k > 0 && term > 1e-17 * inverseLoss && inverseLoss < 1e200; k--) {
      term *= k / offered;
      inverseLoss += term;
    }
    return -StrictMath.log(utilization + (1 - utilization) * inverseLoss);
  }
}
