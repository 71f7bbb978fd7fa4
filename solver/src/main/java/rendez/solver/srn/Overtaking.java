package rendez.solver.srn;

/**
 * A call that finds the server still in a later phase of the caller's own previous call (Woodside
 * 1995, appendix B).
 *
 * @param probability P_OT of eq. 17
 * @param work the mean work left, counting 0 where there is no overtaking
 */
record Overtaking(double probability, double work) {
  /** The overtaking that the requests of a flow meet (eq. 27). */
  static Overtaking of(Flow flow) {
    if (flow.laterResidual == 0 || flow.selfShare() == 0) {
      return new Overtaking(0, 0);
    }
    double gap = Math.max(0, 1 / flow.selfShare() - flow.queue - flow.firstBusy) / flow.rate;
    double probability = 0;
    double work = 0;
    for (Request request : flow.requests) {
      double reach = request.rate / flow.rate;
      double rest = request.to.time - request.to.firstTime;
      for (Stage stage : request.to.stages.subList(1, request.to.stages.size())) {
        rest -= stage.time;
        if (stage.time > 0) {
          double here = reach * stage.time / (stage.time + gap);
          reach -= here;
          probability += here;
          work += here * (stage.halfSecondMoment() / stage.time + rest);
        }
      }
    }
    return new Overtaking(probability, work);
  }
}
