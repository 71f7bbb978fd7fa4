package rendez.solver.srn;

import org.jspecify.annotations.Nullable;

/** The calls from one phase to one entry, or the arrivals at an entry from outside. */
final class Request {
  /** Keeps the arithmetic finite while a saturated queue grows. */
  private static final double LONGEST_WAIT = 1e40;

  /** Null for arrivals from outside. */
  final @Nullable Stage from;

  final Service to;

  /** Calls in each run of the phase, or arrivals in each unit of time. */
  final double count;

  final double transit;

  double rate;

  /** w: the time until service starts, plus the time spent preempted. */
  double waiting;

  /** The part of the wait that is spent preempted. */
  double preempted;

  /** The wait that the present state implies; {@link #waiting} moves towards it. */
  double implied;

  /** For each of the server's {@link Interlock} holders, how likely it is blocked on this. */
  double[] held = {};

  Request(@Nullable Stage from, Service to, double count, double transit) {
    this.from = from;
    this.to = to;
    this.count = count;
    this.transit = transit;
  }

  @Nullable Station caller() {
    return from == null ? null : from.service.station;
  }

  /** How long the caller is blocked: t + δ (Woodside 1995, eqs. 1 and 7). */
  double delay() {
    return waiting + to.firstTime + transit;
  }

  /** The time beside which a change of a short wait is large or small. */
  double scale() {
    return to.firstTime + 1e-3 * to.laterTime + 1e-12;
  }

  /** Changes the wait by this much, or as far as is safe. */
  void lengthenWait(double change) {
    // A caller with no time of its own would run away if this wait fell to nothing at once.
    double least = to.laterTime > 0 ? waiting / 8 : 0;
    waiting = Math.max(least, Math.min(waiting + change, LONGEST_WAIT));
  }
}
