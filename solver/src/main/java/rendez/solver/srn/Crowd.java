package rendez.solver.srn;

/** The callers of a station as a whole, in one pass of the iteration. */
final class Crowd {
  /** U_j: the mean number of busy servers. */
  final double busy;

  /** The chance that two requests exclude each other: 1 / N for N equal, independent callers. */
  final double conflict;

  final MultiServer pool;
  final FiniteSource.Correction correction;

  Crowd(Station station, Interlock interlock, Rivals rivals) {
    Load total = rivals.total;
    busy = total.busy;
    pool = new MultiServer(station.servers, busy);
    double exclusion = interlock.conflict(total.held, total.held);
    double elsewhere = 0;
    for (Flow flow : rivals.flows) {
      double share = busy > 0 ? flow.busy / busy : 0;
      exclusion += share * share * (flow.selfShare - interlock.conflict(flow.held, flow.held));
      elsewhere += share * flow.queuedElsewhere;
    }
    conflict = Math.max(0, Math.min(1, exclusion));
    if (station.classic || conflict == 0) {
      correction = FiniteSource.Correction.NONE;
    } else {
      double callers = 1 / conflict;
      double away = Math.max(1e-9 * callers, callers - total.firstBusy - total.queue);
      // Callers that spend their time away in other queues bunch as the paper assumes.
      correction =
          FiniteSource.correction(callers, station.servers, busy / away)
              .towards(FiniteSource.Correction.NONE, elsewhere);
    }
  }
}
