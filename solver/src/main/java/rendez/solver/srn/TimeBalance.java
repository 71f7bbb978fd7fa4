package rendez.solver.srn;

/**
 * What a request finds at a single server whose callers think, sleep or come in copies.
 *
 * <p>Eq. 18 of the paper assumes that the arriving task is not being served. In fact it is not
 * waiting either, which matters most where a few callers pause between calls. The time U for which
 * a rival is served splits into λ w, while this caller waits for it, and the time while this caller
 * is away. An arrival samples the second part, so with V the rival's residual, q its work in the
 * queue, g the caller's gap and c = w + x + g its whole cycle,
 *
 * <pre>  w = (U V c + g q) / (V + g)</pre>
 *
 * <p>For a long gap that is eq. 8. For a short one it is the work that the rival brings in one
 * cycle, which is the fast coupling of section VII. It is applied to each kind of {@link Returns}.
 */
final class TimeBalance extends Arrival {
  /** The share of the gap that remains when a given other copy is here, and in no other queue. */
  private final double gapBesideCopy;

  private final double away;

  /** The mean wait of the flow. */
  private final double waited;

  TimeBalance(Station station, Interlock interlock, Crowd crowd, Flow own) {
    super(station, interlock, crowd, own);
    double elsewhere = own.busy > 0 ? own.queuedElsewhere * own.busy / crowd.busy : 0;
    gapBesideCopy = 1 - Math.min(0.9, elsewhere / Math.max(1, own.copies - 1));
    away = own.away();
    waited = own.queue / own.rate;
  }

  @Override
  void start(Returns returns) {
    ahead = returns.overtakenWork;
  }

  @Override
  void meet(Request request, Returns returns, Load rival, double free, double queueing) {
    if (rival.busy == 0) {
      return;
    }
    boolean sharing = sharesWith(rival);
    double residual = sharing ? request.to.firstTime : rival.residual / rival.busy;
    double queued = queueing * (sharing ? rival.queue * residual : rival.queuedWork);
    double load = free * rival.busy;
    if (rival.priority > own.priority) {
      // What it brings while the request is here is counted by eqs. 21 and 22.
      double here = own.queue + (station.preempts() ? own.firstBusy : 0);
      load *= Math.max(0, 1 - own.selfShare * here);
    }
    double scale = rival == own ? gapBesideCopy : 1;
    if (sharing || returns.kindCount == 0) {
      double absent = scale * away;
      ahead += (load * residual + absent * queued) / (absent + own.copyRate() * residual);
      return;
    }
    double inService = Math.min(1, load / away);
    // No more can be ahead than one request of each copy, and the rest of the one in service.
    double allCopies = (rival == own ? rival.copies - 1 : rival.copies) * rival.busy / rival.rate;
    double extra = Math.max(0, residual - rival.firstBusy / rival.rate);
    for (int k = 0; k < returns.kindCount; k++) {
      Returns.Kind kind = returns.kinds[k];
      double gap = scale * kind.gap();
      double cycle = waited + kind.previous() + kind.gap();
      double work = (load * residual * cycle + gap * queued) / (residual + gap);
      double bound = allCopies + gap / (residual + gap) * inService * extra;
      ahead +=
          kind.share()
              * (rival == own ? Math.min(work, bound) : work * FastCoupling.sat(work / bound));
    }
  }

  @Override
  double finish(Returns returns) {
    return 1;
  }

  @Override
  double full() {
    return 0;
  }
}
