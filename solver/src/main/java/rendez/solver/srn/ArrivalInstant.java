package rendez.solver.srn;

/**
 * The paper's arrival-instant probabilities (Woodside 1995, eqs. 18, 20 and 23), extended to
 * stations with several servers.
 */
final class ArrivalInstant extends Arrival {
  /** The factor of eq. 18. */
  private double inService;

  // What the request in hand finds, summed over its rivals.
  private double busy;
  private double firstBusy;
  private double residual;
  private double rivalLoad;
  private double full;

  ArrivalInstant(Station station, Interlock interlock, Crowd crowd, Flow own) {
    super(station, interlock, crowd, own);
  }

  @Override
  void start(Returns returns) {
    double m = station.servers;
    double self = own.busy * own.selfShare;
    double notSelf = Math.max(m - crowd.pool.coupling() * self, Math.max(crowd.busy - self, 1e-12));
    inService = (m - returns.overtakes) / notSelf;
    busy = returns.overtakes;
    firstBusy = 0;
    residual = returns.overtakenWork;
    rivalLoad = 0;
  }

  @Override
  void meet(Request request, Returns returns, Load rival, double free, double queueing) {
    double serving = free * inService;
    double bound = 1;
    if (sharesWith(rival)) {
      residual += serving * rival.busy * request.to.firstTime;
      ahead += queueing * rival.queue * request.to.firstTime;
    } else {
      if (rival != own) {
        double found = serving * rival.busy + queueing * rival.queue;
        bound = FastCoupling.sat(found * own.copyRate() / rival.rate);
      }
      residual += bound * serving * rival.residual;
      ahead += bound * queueing * rival.queuedWork;
    }
    busy += bound * serving * rival.busy;
    firstBusy += bound * serving * rival.firstBusy;
    rivalLoad += free * rival.busy;
  }

  @Override
  double finish(Returns returns) {
    double blocking = 1;
    if (station.servers > 1) {
      full = crowd.pool.full(busy, otherCallers(returns));
      if (own.caller != null) {
        full *= crowd.correction.full();
      }
      blocking = busy > 0 ? full / busy : 0;
    }
    ahead += blocking * residual;
    return blocking;
  }

  @Override
  double full() {
    return full;
  }

  /**
   * The number of equal, independent callers that would bunch as the request's rivals do. A server
   * in a later phase holds no caller, so it counts on top.
   */
  private double otherCallers(Returns returns) {
    if (firstBusy == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double self = own.selfShare * own.busy / crowd.busy;
    double conflictOfRest = Math.max(0, crowd.conflict - self * self);
    double callers = (rivalLoad / crowd.busy * (1 - self) + 1e-9) / (conflictOfRest + 1e-9);
    return (callers + returns.overtakes) * busy / firstBusy;
  }
}
