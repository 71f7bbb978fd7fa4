package rendez.solver.srn;

/**
 * Calibrates the estimates on the one case with a known answer: N equal callers at m exponential
 * servers, the machine repairman. They are right for it in heavy load, but too high below that.
 */
final class FiniteSource {
  /** Beyond this many callers, the correction fades away. */
  private static final double CROWD = 1e4;

  /** States less likely than this, relative to the likeliest, are left out. */
  private static final double NEGLIGIBLE = 1e-24;

  /**
   * The exact values over the estimates.
   *
   * @param full for the chance that an arrival finds every server busy
   * @param queue for the queue that it finds
   */
  record Correction(double full, double queue) {
    static final Correction NONE = new Correction(1, 1);

    Correction towards(Correction other, double share) {
      return new Correction(
          full + share * (other.full - full), queue + share * (other.queue - queue));
    }
  }

  private final double callers;
  private final double servers;

  // Sums over the states, weighted by time and then by arrivals.
  private double time;
  private double busy;
  private double queue;
  private double arrivals;
  private double foundFull;
  private double foundQueue;

  /** Sums the birth-death chain outwards from its likeliest state. */
  private FiniteSource(double callers, double servers, double ratio) {
    this.callers = callers;
    this.servers = servers;
    double mode = Math.floor(Math.max(callers * ratio / (1 + ratio), callers - servers / ratio));
    double weight = 1;
    for (double n = mode; weight > NEGLIGIBLE; n++) {
      add(n, weight);
      weight *= (callers - n) * ratio / Math.min(n + 1, servers);
    }
    weight = 1;
    for (double n = mode - 1; n >= 0 && weight > NEGLIGIBLE; n--) {
      weight *= Math.min(n + 1, servers) / ((callers - n) * ratio);
      add(n, weight);
    }
  }

  /**
   * The correction, between those of the nearest whole numbers of callers.
   *
   * @param ratio the service time over the time that a caller stays away
   */
  static Correction correction(double callers, double servers, double ratio) {
    if (ratio == 0 || callers > 1e6 * CROWD) {
      return Correction.NONE;
    }
    double most = Math.max(CROWD, 2 * servers);
    if (callers > most) {
      double share = most / callers;
      return Correction.NONE.towards(correction(most, servers, ratio / share), share);
    }
    double atLeastOneWaits = Math.max(callers, servers + 1);
    double whole = Math.floor(atLeastOneWaits);
    Correction below = new FiniteSource(whole, servers, ratio).correction();
    Correction above = new FiniteSource(whole + 1, servers, ratio).correction();
    if (whole == servers + 1) {
      // With so few, no arrival finds a queue, and there is nothing to compare.
      below = new Correction(below.full, above.queue);
    }
    return below.towards(above, atLeastOneWaits - whole);
  }

  private void add(double present, double weight) {
    double waiting = Math.max(0, present - servers);
    double arriving = weight * (callers - present);
    time += weight;
    busy += weight * (present - waiting);
    queue += weight * waiting;
    arrivals += arriving;
    foundFull += present >= servers ? arriving : 0;
    foundQueue += arriving * waiting;
  }

  /** Compares the chain with what {@link ArrivalInstant} would make of its mean values. */
  private Correction correction() {
    double meanBusy = busy / time;
    double self = meanBusy / callers;
    MultiServer pool = new MultiServer(servers, meanBusy);
    double found = (meanBusy - self) / (1 - pool.coupling() * self / servers);
    return new Correction(
        ratio(foundFull, pool.full(found, callers - 1)),
        ratio(foundQueue, queue / time * (callers - 1 - servers) / (callers - meanBusy)));
  }

  /** Fades to 1 where both are too small to matter, or to be summed accurately. */
  private double ratio(double sum, double estimate) {
    return (sum / arrivals + 1e-12) / (estimate + 1e-12);
  }
}
