package rendez.solver.exact;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Network;
import rendez.solver.model.Scheduling;

/** A copy of a task at one step of an entry, with the callers that are blocked beneath it. */
final class Token {
  /** The steps of a phase, in their order. */
  enum Step {
    /** A client between rounds. */
    THINK,
    SLEEP,
    /** Waiting for a processor that is not preemptive. */
    READY,
    SLICE,
    /** About to make a call or to end the phase. */
    CHOOSE,
    TRANSIT,
    /** Waiting for the call to be accepted or, beneath another token, for the reply. */
    CALL,
    END
  }

  /**
   * A place in an entry.
   *
   * @param request the request being made or, in a fixed phase, the next one
   * @param made how many calls of that request a fixed phase has made
   * @param stage how many stages of an Erlang time have passed
   * @param suspended whether a more urgent call has taken the copy of the task away
   */
  record Position(int phase, Step step, int request, int made, int stage, boolean suspended) {
    static Position start(int phase, Step step) {
      return new Position(phase, step, 0, 0, 0, false);
    }

    Position at(Step next, int nextStage) {
      return new Position(phase, next, request, made, nextStage, false);
    }
  }

  final int id;
  final @Nullable Token caller;
  final Service service;
  final Position position;
  final Step step;

  /** The rate at which the current stage ends on a whole core, or zero if it is not timed. */
  final double rate;

  /** How many stages the time of this step has. */
  final int stages;

  final int lane;

  /** Whether the order of the tokens in the lane means anything. */
  final boolean ordered;

  Token(int id, @Nullable Token caller, Service service, Position position) {
    this.id = id;
    this.caller = caller;
    this.service = service;
    this.position = position;
    step = position.step();
    Network.Phase phase = service.phases.get(position.phase());
    double mean =
        switch (step) {
          case THINK -> service.thinkTime();
          case SLEEP -> phase.sleep();
          // Woodside 1995, eq. 2
          case SLICE -> phase.demand() / (1 + Service.totalCalls(phase));
          case TRANSIT -> request().transit();
          case READY, CHOOSE, CALL, END -> 0;
        };
    stages =
        stages(step == Step.SLEEP ? phase.sleepScv() : step == Step.SLICE ? phase.demandScv() : 1);
    rate = mean > 0 && !position.suspended() ? stages / mean : 0;
    lane = lane();
    ordered = lane != Station.FREE_LANE && !(rate > 0 && service.processor.shares());
  }

  /** The stages of the Erlang distribution nearest to a squared coefficient of variation. */
  static int stages(double scv) {
    return (int) Math.max(1, Math.rint(1 / scv));
  }

  /** Whether a time with this squared coefficient of variation is a sum of equal stages. */
  static boolean isErlang(double scv) {
    return Math.abs(stages(scv) * scv - 1) < 1e-6;
  }

  private int lane() {
    if (position.suspended()) {
      return service.lane();
    }
    if (step == Step.CALL) {
      return request().to().lane();
    }
    Station processor = service.processor;
    boolean competes = !processor.isHeld() && processor.scheduling != Scheduling.UNLIMITED;
    return step == Step.READY || (step == Step.SLICE && competes)
        ? processor.lane(service.task.priority())
        : Station.FREE_LANE;
  }

  Service.Request request() {
    return service.requests.get(position.phase()).get(position.request());
  }

  /** How many copies of a task this token and its callers keep busy. */
  int copiesHeld(Station task) {
    int held = 0;
    for (Token frame = this; frame != null; frame = frame.caller) {
      if (frame.service.queue == task && !frame.position.suspended()) {
        held++;
      }
    }
    return held;
  }

  boolean inLastPhase() {
    return position.phase() + 1 == service.phases.size();
  }

  boolean holdsCore() {
    return step == Step.SLICE && rate > 0 && service.processor.isHeld();
  }
}
