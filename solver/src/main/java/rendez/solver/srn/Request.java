package rendez.solver.srn;

import org.jspecify.annotations.Nullable;

/** The calls from one phase to one entry, or the arrivals at an entry from outside. */
final class Request {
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
}
