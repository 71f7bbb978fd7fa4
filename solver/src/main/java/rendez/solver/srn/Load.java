package rendez.solver.srn;

/** What some requests put on a station: the steady-state terms of Woodside 1995, section IV-B. */
class Load {
  /** The priority of the requests, or of one of them if all are on one side of the observer's. */
  final int priority;

  /** For each {@link Interlock} holder, the share of the load that it holds. */
  final double[] held;

  /** How many requests can be at the station at once. */
  double copies;

  double rate;
  double busy;
  double firstBusy;

  /** The mean work that an observer finds left in service. */
  double residual;

  /** The mean number of requests that wait, and the work that they bring. */
  double queue;

  double queuedWork;

  /** The mean of {@link #firstBusy} for one copy of one calling task. */
  double firstBusyPerCopy;

  Load(int priority, int holders) {
    this.priority = priority;
    this.held = new double[holders];
  }

  /** Makes this the sum of two loads. */
  final void setToSum(Load a, Load b) {
    copies = a.copies + b.copies;
    rate = a.rate + b.rate;
    busy = a.busy + b.busy;
    firstBusy = a.firstBusy + b.firstBusy;
    residual = a.residual + b.residual;
    queue = a.queue + b.queue;
    queuedWork = a.queuedWork + b.queuedWork;
    double share = busy > 0 ? a.busy / busy : 0;
    firstBusyPerCopy = share * a.firstBusyPerCopy + (1 - share) * b.firstBusyPerCopy;
    for (int t = 0; t < held.length; t++) {
      held[t] = share * a.held[t] + (1 - share) * b.held[t];
    }
  }
}
