package rendez.solver.srn;

import rendez.solver.model.Network;

/** The mean and variance of each phase, with included service (Woodside 1995, eqs. 1 and 9-13). */
final class ServiceTimes {
  private ServiceTimes() {}

  /** Updates a station from the present waits. All that it calls must be up to date. */
  static void update(Station station) {
    for (Service service : station.services) {
      double later = 0;
      service.laterResidual = 0;
      for (int p = service.stages.length - 1; p >= 0; p--) {
        Stage stage = service.stages[p];
        update(stage);
        double residual = stage.halfSecondMoment() + stage.time * later;
        if (p == 0) {
          service.firstResidual = residual;
          service.firstTime = stage.time;
          service.laterTime = later;
        } else {
          service.laterResidual += residual;
        }
        later += stage.time;
      }
      service.time = later;
    }
  }

  /**
   * A Markov phase is one slice and then a geometric number of calls, each with a further slice.
   * Where slices and delays are exponential, its variance gives eq. 10; that of a fixed phase gives
   * eq. 12.
   */
  private static void update(Stage stage) {
    Network.Phase phase = stage.phase;
    double slices = stage.sliceCount;
    double demand = phase.demand() / slices;
    double ready = stage.slices == null ? 0 : stage.slices.waiting;
    double slice = demand + ready;
    double sliceVariance = phase.demandScv() * demand * demand + ready * (ready + 2 * demand);
    boolean markov = phase.structure() == Network.Structure.MARKOV;
    double repeated = 0;
    double variance = slices * sliceVariance;
    stage.queued = slices * ready;
    for (Request call : stage.calls) {
      if (call.count > 0) {
        double step = call.delay() + slice;
        double fraction = call.count - Math.floor(call.count);
        double countVariance = markov ? call.count : fraction * (1 - fraction);
        repeated += call.count * step;
        variance += call.count * delayVariance(call) + countVariance * step * step;
        stage.queued += call.count * (call.waiting + call.to.first().queued);
      }
    }
    if (markov) {
      variance += repeated * repeated;
    }
    stage.time = slice + repeated + phase.sleep();
    stage.variance = variance + phase.sleepScv() * phase.sleep() * phase.sleep();
  }

  /** The paper takes every delay as exponential. Here the service keeps its own variance. */
  private static double delayVariance(Request call) {
    return call.to.first().variance + call.waiting * (call.waiting + 2 * call.to.firstTime);
  }
}
