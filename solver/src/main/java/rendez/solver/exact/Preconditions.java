package rendez.solver.exact;

import java.util.Locale;
import rendez.solver.model.Network;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Refuses, before any state is generated, a network whose chain does not exist or cannot fit. */
final class Preconditions {
  private static final String REMEDY = " Use the simulate or the srn method.";

  private Preconditions() {}

  static void checkClosed(Network network) throws UnsolvableException {
    for (Network.Task task : network.tasks()) {
      if (task.role() instanceof Network.Role.Periodic) {
        throw ExactDiagnostic.EXACT_PERIODIC_TASK.failure(
            "Task %s is periodic, and the exact method needs exponential times." + REMEDY,
            task.name());
      }
      for (Network.Entry entry : task.entries()) {
        if (entry.arrivalRate() > 0) {
          throw ExactDiagnostic.EXACT_OPEN_ARRIVALS.failure(
              "Entry %s has arrivals from outside, so its queue has no bound, and the exact method"
                  + " needs a finite number of states."
                  + REMEDY,
              entry.name());
        }
      }
    }
  }

  static void check(Layout layout, int stateLimit) throws UnsolvableException {
    for (Service service : layout.used) {
      for (Network.Phase phase : service.phases) {
        checkTime(service, "processor time", phase.demand(), phase.demandScv());
        checkTime(service, "time asleep", phase.sleep(), phase.sleepScv());
      }
      checkQueueing(service);
    }
    if (fewestStates(layout) > stateLimit) {
      throw Budget.tooManyStates(stateLimit);
    }
  }

  private static void checkTime(Service service, String what, double mean, double scv)
      throws UnsolvableException {
    if (mean > 0 && !Token.isErlang(scv)) {
      throw ExactDiagnostic.EXACT_NOT_EXPONENTIAL.failure(
          "The %s of %s %s, and the exact method needs exponential or Erlang times." + REMEDY,
          what,
          service.entry.name(),
          scv < 1e-9
              ? "is constant"
              : String.format(Locale.ROOT, "has a squared coefficient of variation of %.3g", scv));
    }
  }

  private static void checkQueueing(Service service) throws UnsolvableException {
    Station queue = service.queue;
    if (queue.shares()) {
      throw ExactDiagnostic.EXACT_UNSUPPORTED_QUEUEING.failure(
          "Task %s serves its callers in equal shares, which the exact method allows only for a"
              + " processor."
              + REMEDY,
          service.task.name());
    }
    if (queue.scheduling == Scheduling.PREEMPTIVE
        && queue.hasLane(service.lane() - 1)
        && !service.allRequests().isEmpty()) {
      throw ExactDiagnostic.EXACT_UNSUPPORTED_QUEUEING.failure(
          "Entry %s can be preempted while it waits for a call of its own, which the exact method"
              + " does not model."
              + REMEDY,
          service.entry.name());
    }
    if (queue.scheduling == Scheduling.UNLIMITED && service.phases.size() > 1) {
      throw ExactDiagnostic.EXACT_UNBOUNDED_COPIES.failure(
          "Task %s has unlimited copies that work on after their reply, so any number can be busy,"
              + " and the exact method needs a finite number of states."
              + REMEDY,
          service.task.name());
    }
  }

  /**
   * A lower bound. Nothing holds up a client that thinks or is in its first sleep, so the copies of
   * all clients can be spread in every way over those two places and the work beyond.
   */
  private static double fewestStates(Layout layout) {
    boolean[] replyTakesTime = new boolean[layout.services.size()];
    double states = 1;
    for (int i = layout.used.size() - 1; i >= 0; i--) {
      Service service = layout.used.get(i);
      Network.Phase first = service.phases.get(0);
      boolean works = first.demand() > 0;
      for (Service.Request request : service.requests.get(0)) {
        works |= request.transit() > 0 || replyTakesTime[request.to().id];
      }
      replyTakesTime[service.id] = works || first.sleep() > 0;
      if (service.isClient()) {
        int places = (service.thinkTime() > 0 ? 1 : 0) + (first.sleep() > 0 ? 1 : 0);
        for (int place = 1; place < places + (works ? 1 : 0); place++) {
          states = states * ((double) service.task.copies() + place) / place;
        }
      }
    }
    return states;
  }
}
