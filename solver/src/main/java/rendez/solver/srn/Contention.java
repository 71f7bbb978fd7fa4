package rendez.solver.srn;

/** The waits at one station (Woodside 1995, section V, step 5). */
final class Contention {
  private final Station station;
  private final Interlock interlock;
  private final Rivals rivals;

  Contention(Station station, Interlock interlock) {
    this.station = station;
    this.interlock = interlock;
    this.rivals = new Rivals(station, interlock.size());
  }

  /**
   * Sets the implied wait of every request at the station.
   *
   * @return the chance that a request finds every server busy
   */
  double imply() {
    rivals.update();
    Load total = rivals.total;
    double crowding = crowding();
    double correction = correction(crowding);
    Arrival arrival = new Arrival(station, interlock, total);
    double full = 0;
    for (Flow flow : rivals.flows) {
      Overtaking overtaking = Overtaking.of(flow);
      for (Request request : flow.requests) {
        arrival.imply(request, flow, overtaking, crowding);
        if (flow.caller != null) {
          double own = Math.min(request.implied, overtaking.work() / station.servers);
          request.implied = own + (request.implied - own) * correction;
        }
        full += request.rate * request.to.time * arrival.full;
      }
    }
    keepWithinCapacity();
    return total.busy > 0 ? full / total.busy : 0;
  }

  /** The chance that two requests exclude each other: 1 / N for N equal, independent callers. */
  private double crowding() {
    Load total = rivals.total;
    if (total.busy == 0) {
      return 0;
    }
    double crowding = interlock.conflict(total.held, total.held);
    for (Flow flow : rivals.flows) {
      double share = flow.busy / total.busy;
      crowding += share * share * (flow.selfShare() - interlock.conflict(flow.held, flow.held));
    }
    return Math.max(0, Math.min(1, crowding));
  }

  /**
   * The {@link FiniteSource} correction. It applies as far as the load comes from copies, which the
   * paper does not cover, and as far as their time elsewhere is not spent in other queues.
   */
  private double correction(double crowding) {
    Load total = rivals.total;
    double fromCopies = 0;
    for (Flow flow : rivals.flows) {
      if (flow.caller != null && flow.caller.servers > 1) {
        fromCopies += flow.busy;
      }
    }
    double callers = 1 / crowding;
    double away = callers - total.firstBusy - total.queue;
    if (fromCopies == 0 || crowding == 0 || away <= 0) {
      return 1;
    }
    double queuedElsewhere = Math.max(0, station.queuedShare * callers - total.queue) / away;
    double weight = fromCopies / total.busy * Math.max(0, 1 - queuedElsewhere);
    return 1 + weight * (FiniteSource.correction(callers, station.servers, total.busy / away) - 1);
  }

  /**
   * Nothing in the approximation keeps a server below 100 % busy. So the queue may shrink only in
   * proportion to the spare capacity, and it grows while there is none.
   */
  private void keepWithinCapacity() {
    Load total = rivals.total;
    double present = total.queue + total.busy;
    double least = present * total.busy / station.servers - total.busy;
    double implied = 0;
    for (Request request : station.incoming) {
      implied += request.rate * request.implied;
    }
    if (least > implied) {
      double floor = 1e-6 * total.busy / total.rate;
      double growth = (least - implied) / (implied + floor * total.rate);
      for (Request request : station.incoming) {
        request.implied += growth * (request.implied + floor);
      }
    }
  }
}
