package rendez.solver.srn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The requests of one priority that one task, or the outside, makes to one station. */
final class Flow extends Load {
  final @Nullable Station caller;

  /** Those of one phase are next to each other. */
  final Request[] requests;

  /** Loads that together are all the other flows at the station. */
  Load[] rivals = {};

  /** The share of this flow that comes from the same copy as a given request of it. */
  double selfShare;

  /** The share of its time away that a client spends in other queues; 0 for other callers. */
  double queuedElsewhere;

  Flow(Request[] requests, int holders) {
    super(requests[0].to.priority, holders);
    this.caller = requests[0].caller();
    this.requests = requests;
  }

  /** The rate of the requests of one copy. */
  double copyRate() {
    return rate * selfShare;
  }

  /** The share of time for which one copy is neither queued nor served here. */
  double away() {
    return Math.max(1e-12, 1 - selfShare * (queue + firstBusy));
  }

  private double shareQueuedElsewhere() {
    if (caller == null || caller.isServer()) {
      return 0;
    }
    Service round = caller.services[0];
    double queued = 0;
    for (Stage stage : round.stages) {
      queued += round.rate * stage.queued;
    }
    for (Request request : requests) {
      queued -= request.rate * (request.waiting + request.to.first().queued);
    }
    return Math.max(0, Math.min(1, queued * selfShare / away()));
  }

  /** The mean queue, were the requests to wait as long as is implied. */
  double impliedQueue() {
    double implied = 0;
    for (Request request : requests) {
      implied += request.rate * request.implied;
    }
    return implied;
  }

  /** Sums the requests at their present rates and waits. */
  void update(Interlock interlock) {
    rate = 0;
    busy = 0;
    firstBusy = 0;
    residual = 0;
    queue = 0;
    queuedWork = 0;
    for (Request request : requests) {
      Service to = request.to;
      double load = request.rate * to.time;
      rate += request.rate;
      busy += load;
      firstBusy += request.rate * to.firstTime;
      residual += request.rate * (to.firstResidual + to.laterResidual);
      queue += request.rate * request.waiting;
      queuedWork += load * request.waiting;
      if (request.preempted > 0 && to.firstTime > 0) {
        // A preempted request has only its residual left.
        double preempted = request.rate * Math.min(request.preempted, request.waiting);
        queuedWork -= preempted * (to.time - to.firstResidual / to.firstTime);
      }
    }
    updateHeld();
    selfShare = caller == null ? 0 : Math.max(1e-12, 1 - caller.concurrency);
    if (caller != null && caller.isServer() && caller.servers > 1) {
      // The entries that make these calls may be held more tightly than the task as a whole.
      selfShare = Math.max(selfShare, interlock.conflict(held, held));
    }
    copies = 1 / selfShare;
    firstBusyPerCopy = firstBusy * selfShare;
    queuedElsewhere = shareQueuedElsewhere();
  }

  private void updateHeld() {
    Arrays.fill(held, 0);
    for (int r = 0; busy > 0 && r < requests.length; r++) {
      Request request = requests[r];
      double share = request.rate * request.to.time / busy;
      for (int t = 0; t < held.length; t++) {
        held[t] += share * request.held[t];
      }
    }
  }
}
