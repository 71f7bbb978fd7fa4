package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The entries of one task, or of a pool of tasks that share them (RM 9.5.2). */
final class TaskServer extends Server {
  /** The task, once it has been started; in a pool, the one started last. */
  @Nullable Activity owner;

  private final ArrayDeque<Activity> accepting = new ArrayDeque<>(2);

  TaskServer(Run run, ActorCode code, int instance) {
    super(run, code, instance);
  }

  /** The instruction that ends an accept body and goes on with {@code next}. */
  static Instruction endingRendezvous(Instruction next) {
    return activity -> {
      handOver(activity).finish(Request.State.SERVED);
      return next;
    };
  }

  /** Ends the innermost rendezvous of {@code server}, and gives its call. */
  static Request handOver(Activity server) {
    Request request = (Request) server.pop();
    server.priority = request.serverPriority;
    request.collectResults();
    return request;
  }

  @Override
  Instruction deliver(Request request, Activity bearer, Instruction next) {
    take(request);
    return next;
  }

  void take(Request request) {
    if (ended) {
      request.finish(Request.State.FAILED);
      return;
    }
    Activity server = accepting.peekFirst();
    Instruction body =
        server == null ? null : requireNonNull(server.selection).bodyFor(server, request);
    if (server != null && body != null) {
      accepting.removeFirst();
      begin(server, request);
      server.resume(body);
      return;
    }
    enqueue(request);
    if (code.pool != null && code.pool.unlimited()) {
      Lifecycle.start(run, code, 0, null);
    }
  }

  void begin(Activity server, Request request) {
    run.changes++;
    request.accept();
    request.serverPriority = server.priority;
    server.push(request);
    if (run.image.scenario.inheritance()) {
      server.priority = Math.max(server.priority, request.priority);
    }
  }

  void startWaiting(Activity server) {
    accepting.addLast(server);
  }

  void stopWaiting(Activity server) {
    accepting.remove(server);
  }

  /** RM 9.5.3(21): the calls that wait on a task when it completes fail. */
  void close() {
    ended = true;
    for (CallQueue queue : queues) {
      for (Request request = queue.first(); request != null; request = queue.first()) {
        queue.remove(request);
        request.finish(Request.State.FAILED);
      }
    }
  }
}
