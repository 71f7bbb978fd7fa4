package rendez.solver.srn;

/**
 * What a request finds at a station, and so how long it waits: the arrival-instant probabilities of
 * Woodside 1995, section IV-B, in eq. 8 or, with priorities, eqs. 21 and 22. Each copy of a calling
 * task counts as a task of the paper.
 */
final class Arrival {
  /** The least share of a station that more urgent work is taken to leave. */
  static final double LEAST_SPARE = 1e-6;

  private final Station station;
  private final Interlock interlock;
  private final Load total;
  private final MultiServer pool;
  private final boolean shares;
  private final boolean preempts;

  /** The chance that the request last worked on finds every server busy. */
  double full;

  // What the request finds, summed over its rivals.
  private double busy;
  private double firstBusy;
  private double residual;
  private double queuedWork;
  private double urgentLoad;

  Arrival(Station station, Interlock interlock, Load total) {
    this.station = station;
    this.interlock = interlock;
    this.total = total;
    this.pool = new MultiServer(station.servers, total.busy);
    this.shares = station.shares();
    this.preempts = station.preempts();
  }

  /**
   * Sets the wait that the present state implies for a request.
   *
   * @param crowding the chance that two requests at the station exclude each other
   */
  void imply(Request request, Flow own, Overtaking overtaking, double crowding) {
    double m = station.servers;
    double selfBusy = own.busy * own.selfShare();
    double coupling = m == 1 ? 1 : pool.full(total.busy, Double.POSITIVE_INFINITY);
    double notSelf = Math.max(m - coupling * selfBusy, Math.max(total.busy - selfBusy, 1e-12)) / m;
    // Eq. 18, and the like factor of eq. 20.
    double inService = (1 - overtaking.probability() / m) / notSelf;
    double inQueue = 1 / Math.max(1 - selfBusy, Math.max((total.busy - selfBusy) / m / m, 1e-12));
    busy = overtaking.probability();
    firstBusy = 0;
    residual = overtaking.work();
    queuedWork = 0;
    urgentLoad = 0;
    meet(request, own, own, 1 - own.selfShare(), inService, inQueue);
    double met = own.busy - selfBusy;
    for (Load rival : own.rivals) {
      boolean sameTask = rival instanceof Flow flow && flow.caller == own.caller;
      double free = 1 - (sameTask ? own.selfShare() : interlock.conflict(request.held, rival.held));
      meet(request, own, rival, free, inService, inQueue);
      met += free * rival.busy;
    }
    full = pool.full(busy, m == 1 ? 1 : others(own, met, crowding, overtaking));
    double blocking = busy > 0 ? full / busy : 0;
    double spare = Math.max(LEAST_SPARE, 1 - urgentLoad / m);
    request.preempted = preempts ? request.to.firstTime * blocking * urgentLoad / spare : 0;
    if (preempts && m == 1) {
      request.preempted = request.to.firstTime * (1 - spare) / spare;
    }
    double weight = m == 1 ? 1 : blocking;
    request.implied = (weight * residual + queuedWork) / m / spare + request.preempted;
  }

  /** Adds a rival, of whose load the share {@code free} is not interlocked with the request. */
  private void meet(
      Request request, Flow own, Load rival, double free, double inService, double inQueue) {
    int rank = Integer.compare(rival.priority, own.priority);
    if (rival.rate == 0 || (rank < 0 && preempts)) {
      return;
    }
    double later = free;
    double laterBusy = later * (rival.busy - rival.firstBusy);
    double serving = (free * rival.firstBusy + laterBusy) * inService;
    double queueing = rank < 0 ? 0 : free * inQueue * notBehindSelf(own, rival);
    double bound = 1;
    if (shares && rank == 0) {
      // Each rival slows the request for as long as the request itself runs.
      residual += serving * request.to.firstTime;
      queuedWork += queueing * rival.queue * request.to.firstTime;
    } else {
      if (rival != own) {
        double found = serving + queueing * rival.queue;
        bound = FastCoupling.factor(found, own.rate * own.selfShare(), rival.rate);
      }
      residual += bound * inService * (free * rival.firstResidual + later * rival.laterResidual);
      queuedWork += bound * queueing * rival.queuedWork;
    }
    busy += bound * serving;
    firstBusy += bound * inService * free * rival.firstBusy;
    if (rank > 0) {
      urgentLoad += free * rival.busy;
    }
  }

  /** Eq. 19: the share of a rival's waiting during which the arriving task is not being served. */
  private double notBehindSelf(Flow own, Load rival) {
    double self = station.servers * own.firstBusyPerCopy;
    double others = total.busy - rival.firstBusyPerCopy;
    return self == 0 ? 1 : others > self ? 1 - self / others : 0;
  }

  /** The number of equal, independent callers that would bunch as the request's rivals do. */
  private double others(Flow own, double met, double crowding, Overtaking overtaking) {
    if (firstBusy == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double self = own.selfShare() * own.busy / total.busy;
    double crowdingOfRest = crowding - self * self;
    if (crowdingOfRest <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    double callers = met / total.busy * (1 - self) / crowdingOfRest;
    return (callers + overtaking.probability()) * busy / firstBusy;
  }
}
