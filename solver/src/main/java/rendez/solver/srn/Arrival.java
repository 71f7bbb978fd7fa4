package rendez.solver.srn;

/**
 * What the requests of one flow find at a station, and so how long they wait: Woodside 1995, eq. 8
 * or, with priorities, eqs. 21 and 22. Each copy of a calling task counts as a task of the paper.
 * Subclasses estimate the part of each rival.
 */
abstract sealed class Arrival permits ArrivalInstant, TimeBalance {
  /** The least share of a station that more urgent work is taken to leave. */
  private static final double LEAST_SPARE = 1e-9;

  final Station station;
  final Flow own;
  final Crowd crowd;

  private final Interlock interlock;

  /** The work in the queue and the work in service that the request in hand finds ahead of it. */
  double ahead;

  private double urgentLoad;

  Arrival(Station station, Interlock interlock, Crowd crowd, Flow own) {
    this.station = station;
    this.interlock = interlock;
    this.crowd = crowd;
    this.own = own;
  }

  /** Starts on a request. */
  abstract void start(Returns returns);

  /**
   * Adds what a rival puts {@link #ahead} of the request.
   *
   * @param free the share of the rival that is not interlocked with the request
   * @param queueing the share of the rival's mean queue that the request finds
   */
  abstract void meet(Request request, Returns returns, Load rival, double free, double queueing);

  /**
   * Finishes {@link #ahead}.
   *
   * @return the chance that a busy server means a wait: 1 where there is only one
   */
  abstract double finish(Returns returns);

  /** The chance that the last request found all of several servers busy. */
  abstract double full();

  /** Sets the wait that the present state implies for a request. */
  final void imply(Request request, Returns returns) {
    ahead = 0;
    urgentLoad = 0;
    start(returns);
    consider(request, returns, own, 1 - own.selfShare);
    for (Load rival : own.rivals) {
      boolean sameTask = rival instanceof Flow flow && flow.caller == own.caller;
      double locked = sameTask ? own.selfShare : interlock.conflict(request.held, rival.held);
      consider(request, returns, rival, 1 - locked);
    }
    double blocking = finish(returns);
    double urgent = urgentLoad / station.servers;
    double spare = Math.max(LEAST_SPARE, 1 - urgent);
    double exposed = station.preempts() ? request.to.firstTime * blocking * station.servers : 0;
    request.preempted = exposed * Math.min(1, urgent) / spare;
    request.implied = ahead / station.servers / spare + request.preempted;
  }

  /** Whether a rival slows the request for as long as the request itself runs, and no longer. */
  final boolean sharesWith(Load rival) {
    return rival.priority == own.priority && station.shares();
  }

  private void consider(Request request, Returns returns, Load rival, double free) {
    boolean lower = rival.priority < own.priority;
    if (free == 0 || rival.rate == 0 || (lower && station.preempts())) {
      return;
    }
    meet(request, returns, rival, free, lower ? 0 : free * inQueue(rival));
    if (rival.priority > own.priority) {
      urgentLoad += free * rival.busy;
    }
  }

  /** The factors of eq. 20. With m servers, a request in the queue is behind m others. */
  private double inQueue(Load rival) {
    if (own.caller == null) {
      return 1;
    }
    double m = station.servers;
    double selfBusy = own.busy * own.selfShare;
    double notSelf = Math.max(1 - selfBusy, Math.max((crowd.busy - selfBusy) / (m * m), 1e-12));
    double self = m * own.firstBusyPerCopy;
    double others = crowd.busy - rival.firstBusyPerCopy;
    double notBehindSelf = self == 0 ? 1 : others > self ? 1 - self / others : 0;
    return crowd.correction.queue() * notBehindSelf / notSelf;
  }
}
