package rendez.solver.simulate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One instance of an actor, as its callers see it. */
abstract sealed class Server permits TaskServer, ProtectedServer {
  final Run run;
  final ActorCode code;
  final int instance;
  final CallQueue[] queues;
  final boolean byPriority;

  /** Whether it is a task that has ended. */
  boolean ended;

  /** The last request that it took, until the reply has passed. */
  @Nullable Request lastAsked;

  Server(Run run, ActorCode code, int instance) {
    this.run = run;
    this.code = code;
    this.instance = instance;
    this.byPriority = run.image.policies.priorityQueuing();
    this.queues = new CallQueue[code.parameters.length];
    Arrays.setAll(queues, unused -> new CallQueue());
  }

  /**
   * Takes a call that {@code bearer} makes or requeues.
   *
   * @param next what the bearer does once it has handed the call over
   */
  abstract @Nullable Instruction deliver(Request request, Activity bearer, Instruction next);

  /** Queues a call that cannot be served now, unless its caller will not wait. */
  final void enqueue(Request request) {
    Activity caller = request.caller;
    boolean abandoned = caller != null && request.trigger == null && caller.mustUnwind();
    if (request.cancellable && (request.deadline <= run.now || abandoned)) {
      request.finish(Request.State.GAVE_UP);
      return;
    }
    request.state = Request.State.QUEUED;
    request.ticket = run.changes++;
    queues[request.entry].add(request, byPriority);
    if (request.trigger != null && !request.trigger.armed && caller != null) {
      caller.release(request);
    }
  }

  /** Takes a call off its queue without serving it. */
  void remove(Request request) {
    queues[request.entry].remove(request);
    run.changes++;
  }

  final int queued() {
    return Arrays.stream(queues).mapToInt(CallQueue::size).sum();
  }

  final String name() {
    return code.actor.name()
        + (code.count > 1 && code.pool == null ? " no. " + (instance + 1) : "");
  }
}
