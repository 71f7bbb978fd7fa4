package rendez.solver.srn;

/** The waits at one station (Woodside 1995, section V, step 5). */
final class Contention {
  /** How far above 100 % busy a station may seem without being held back. */
  private static final double SLACK = 1e-6;

  private final Station station;
  private final Interlock interlock;
  private final Rivals rivals;

  Contention(Station station, Interlock interlock) {
    this.station = station;
    this.interlock = interlock;
    this.rivals = new Rivals(station, interlock);
  }

  /**
   * Sets the implied wait of every request at the station.
   *
   * @return the chance that a request finds all of several servers busy
   */
  double imply() {
    rivals.update();
    Crowd crowd = new Crowd(station, interlock, rivals);
    double full = 0;
    for (Flow flow : rivals.flows) {
      Arrival arrival =
          station.classic || station.servers > 1
              ? new ArrivalInstant(station, interlock, crowd, flow)
              : new TimeBalance(station, interlock, crowd, flow);
      Returns[] returns = Returns.of(flow, station.classic);
      for (int r = 0; r < returns.length; r++) {
        Request request = flow.requests[r];
        arrival.imply(request, returns[r]);
        full += request.rate * request.to.time * arrival.full();
      }
    }
    keepWithinCapacity();
    return crowd.busy > 0 ? full / crowd.busy : 0;
  }

  /**
   * Nothing in the approximation keeps a server below 100 % busy. So the queue of each priority may
   * shrink only in proportion to the capacity left to it, and grows while there is none.
   */
  private void keepWithinCapacity() {
    Flow[] flows = rivals.flows;
    double busy = 0;
    for (int end = flows.length, start = end; end > 0; end = start) {
      double rate = 0;
      double serving = 0;
      double queue = 0;
      double implied = 0;
      while (start > 0 && flows[start - 1].priority == flows[end - 1].priority) {
        Flow flow = flows[--start];
        rate += flow.rate;
        serving += flow.busy;
        queue += flow.queue;
        implied += flow.impliedQueue();
      }
      busy += serving;
      double utilization = busy / (station.servers * (1 + SLACK));
      double least = (queue + serving) * utilization - serving;
      for (int f = start; least > implied && f < end; f++) {
        for (Request request : flows[f].requests) {
          request.implied += (least - implied) / rate;
        }
      }
    }
  }
}
