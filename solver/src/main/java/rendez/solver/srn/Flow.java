package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The requests of one priority that one task, or the outside, makes to one station. */
final class Flow extends Load {
  final @Nullable Station caller;

  /** Those of one phase are next to each other. */
  final List<Request> requests;

  /** Loads that together are all the other flows at the station. */
  final List<Load> rivals = new ArrayList<>();

  Flow(List<Request> requests, int holders) {
    super(requests.get(0).to.priority, holders);
    this.caller = requests.get(0).caller();
    this.requests = requests;
  }

  /** The share of this flow that comes from the same copy as a given request of it. */
  double selfShare() {
    return caller == null ? 0 : 1 - caller.concurrency;
  }

  /** Sums the requests at their present rates and waits. */
  void update() {
    rate = 0;
    busy = 0;
    firstBusy = 0;
    firstResidual = 0;
    laterResidual = 0;
    queue = 0;
    queuedWork = 0;
    Arrays.fill(held, 0);
    for (Request request : requests) {
      Service to = request.to;
      double load = request.rate * to.time;
      rate += request.rate;
      busy += load;
      firstBusy += request.rate * to.firstTime;
      firstResidual += request.rate * to.firstResidual;
      laterResidual += request.rate * to.laterResidual;
      queue += request.rate * request.waiting;
      queuedWork += load * request.waiting;
      if (request.preempted > 0 && to.firstTime > 0) {
        // A preempted request has only its residual left.
        double preempted = request.rate * Math.min(request.preempted, request.waiting);
        queuedWork -= preempted * (to.time - to.firstResidual / to.firstTime);
      }
      for (int t = 0; t < held.length; t++) {
        held[t] += load * request.held[t];
      }
    }
    for (int t = 0; busy > 0 && t < held.length; t++) {
      held[t] /= busy;
    }
    firstBusyPerCopy = firstBusy * selfShare();
  }
}
