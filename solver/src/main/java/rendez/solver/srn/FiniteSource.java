package rendez.solver.srn;

/**
 * Calibrates the arrival-instant approximation on the one case with a known answer: N equal callers
 * at m exponential servers, the machine repairman. Eqs. 18 and 20 are right for it in light and in
 * heavy load, but too high in between, by a third for two callers.
 */
final class FiniteSource {
  /** Beyond this many callers, the approximation needs no help. */
  private static final double CROWD = 1e7;

  private final double callers;
  private final double servers;
  private double mass;
  private double busy;
  private double queue;

  private FiniteSource(double callers, double servers) {
    this.callers = callers;
    this.servers = servers;
  }

  /**
   * The exact wait over the approximate one.
   *
   * @param callers N, which need not be whole
   * @param ratio the service time over the time that a caller stays away
   */
  static double correction(double callers, double servers, double ratio) {
    if (callers <= servers || callers > CROWD || !(ratio > 0)) {
      return 1;
    }
    FiniteSource exact = new FiniteSource(callers, servers);
    exact.solve(ratio);
    double approximate = exact.approximateWait();
    return approximate > 0 && exact.queue > 0 ? exact.queue / exact.busy / approximate : 1;
  }

  /** Sums the birth-death chain outwards from its likeliest state. */
  private void solve(double ratio) {
    double peak = Math.max(callers * ratio / (1 + ratio), callers - servers / ratio);
    double mode = Math.floor(peak);
    double weight = 1;
    for (double n = mode; weight > 1e-30; n++) {
      add(n, weight);
      weight *= Math.max(0, callers - n) * ratio / Math.min(n + 1, servers);
    }
    weight = 1;
    for (double n = mode - 1; n >= 0 && weight > 1e-30; n--) {
      weight *= Math.min(n + 1, servers) / ((callers - n) * ratio);
      add(n, weight);
    }
    busy /= mass;
    queue /= mass;
  }

  private void add(double present, double weight) {
    mass += weight;
    busy += weight * Math.min(present, servers);
    queue += weight * Math.max(0, present - servers);
  }

  /** What {@link Arrival} makes of the exact state, in service times. */
  private double approximateWait() {
    MultiServer pool = new MultiServer(servers, busy);
    double self = busy / callers;
    double coupling = servers == 1 ? 1 : pool.full(busy, Double.POSITIVE_INFINITY);
    double found = (busy - self) / (1 - coupling * self / servers);
    double ahead = Math.max(0, callers - 1 - servers) / (callers - busy);
    return (pool.full(found, callers - 1) + queue * ahead) / servers;
  }
}
