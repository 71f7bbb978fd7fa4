package rendez.solver.queue;

/**
 * The gaps between one caller's release and the next, under calls that come at random (Le Ny 1988,
 * section 3).
 *
 * @param scv their squared coefficient of variation; 1 for a random stream
 * @param idle the share in which the server falls idle: type A
 * @param queued the share that start with a caller waiting: type B
 * @param overtaken the share whose caller comes during the second phase: type C
 */
public record Departures(double scv, double idle, double queued, double overtaken) {
  /** Le Ny 1988, eq. 7. The rate must be one that the server can keep up with. */
  public static Departures of(Server server, double rate) {
    double idle = 1 - rate * server.occupancy();
    double overtaken = idle * StrictMath.expm1(-server.second().logTransform(rate));
    return new Departures(scv(server, rate, 1), idle, Math.max(0, 1 - idle - overtaken), overtaken);
  }

  /**
   * With {@code arrivalScv} 1, the second derivative at 0 of Le Ny 1988, eq. 8. For other arrivals,
   * which the paper leaves open, all but the service's own part is scaled by their variability.
   */
  static double scv(Server server, double rate, double arrivalScv) {
    double rho = rate * server.occupancy();
    double shortfall = server.second().mean() - server.second().meanIfQuiet(rate);
    return rho * rho * server.scv() + arrivalScv * (1 - rho) * (1 + rho - 2 * rate * shortfall);
  }
}
