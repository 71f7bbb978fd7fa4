package rendez.solver.srn;

/**
 * A call that finds the server still in a later phase of the caller's own previous call (Woodside
 * 1995, appendix B).
 *
 * @param probability P_OT of eq. 17
 * @param work the mean work left, counting 0 where there is no overtaking
 */
record Overtaking(double probability, double work) {
  static final Overtaking NONE = new Overtaking(0, 0);

  /** How a call races the later phases of an entry, a mean time {@code gap} after its reply. */
  interface Race {
    Overtaking run(Service service, double gap);
  }

  /** The overtaking of a previous call that was one of these requests (eq. 16). */
  static Overtaking after(Request[] previous, double gap, Race race) {
    double rate = 0;
    double probability = 0;
    double work = 0;
    for (Request request : previous) {
      rate += request.rate;
      if (request.rate > 0 && request.to.laterTime > 0) {
        Overtaking one = race.run(request.to, gap);
        probability += request.rate * one.probability;
        work += request.rate * one.work;
      }
    }
    return probability > 0 ? new Overtaking(probability / rate, work / rate) : NONE;
  }

  /** The chain of eq. 27, with the residuals of eq. 9. */
  static Overtaking classic(Service service, double gap) {
    double reached = 1;
    double probability = 0;
    double work = 0;
    for (int p = 1; p < service.stages.length; p++) {
      Stage stage = service.stages[p];
      if (stage.time > 0) {
        double here = reached * stage.time / (stage.time + gap);
        work += probability * stage.time + here * stage.halfSecondMoment() / stage.time;
        probability += here;
        reached -= here;
      }
    }
    return new Overtaking(probability, work);
  }

  /**
   * For an exponential gap. A caller that is back at once waits for all of the later phases, and
   * one that stays away finds their residual V. The work goes from one to the other as in {@link
   * TimeBalance}, which is exact for an exponential phase.
   */
  static Overtaking randomGap(Service service, double gap) {
    double later = service.laterTime;
    double residual = service.laterResidual / later;
    double work = Math.max(later - gap, service.laterResidual / (residual + gap));
    return new Overtaking(later / (later + gap), work);
  }

  /** For the constant gap of a period, the later phases are a constant plus an exponential tail. */
  static Overtaking constantGap(Service service, double gap) {
    double later = service.laterTime;
    double variance = 0;
    for (int p = 1; p < service.stages.length; p++) {
      variance += service.stages[p].variance;
    }
    double tail = Math.min(later, Math.sqrt(variance));
    if (gap <= later - tail) {
      return new Overtaking(1, later - gap);
    }
    double probability = tail > 0 ? StrictMath.exp((later - tail - gap) / tail) : 0;
    return new Overtaking(probability, probability * tail);
  }
}
