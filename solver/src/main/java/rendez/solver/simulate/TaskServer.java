package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The entries of one task, or of a pool of tasks that share them (RM 9.5.2). */
final class TaskServer extends Server {
  /** The task, once it has been started; in a pool, the one started last. */
  @Nullable Activity owner;

  /** Null unless it is a process. */
  final @Nullable Senders senders;

  /** Those that wait to accept, longest first. Instances that share an entry share this too. */
  private final ArrayDeque<Activity> accepting;

  TaskServer(Run run, ActorCode code, int instance) {
    super(run, code, instance);
    senders = code.actor.isProcess() ? new Senders(this) : null;
    TaskServer first = null;
    for (int i = 0; instance > 0 && i < queues.length; i++) {
      if (code.shared[i]) {
        first = (TaskServer) run.server(code, 0);
        queues[i] = first.queues[i];
      }
    }
    accepting = first == null ? new ArrayDeque<>(2) : first.accepting;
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
    if (request.caller != null) {
      // The work of a rendezvous counts for the caller's parallel section.
      request.caller.worked += server.worked - request.serverWorked;
      server.booked += server.worked - request.serverWorked;
    }
    request.collectResults();
    return request;
  }

  @Override
  Instruction deliver(Request request, Activity bearer, Instruction next) {
    take(request);
    return next;
  }

  void take(Request request) {
    if (ended && senders == null && !code.shared[request.entry]) {
      request.finish(Request.State.FAILED);
      return;
    }
    Activity longest = accepting.peekFirst();
    if (longest != null && offer(longest, request)) {
      accepting.removeFirst();
      return;
    }
    if (longest != null && code.pool == null && accepting.size() > 1) {
      for (Iterator<Activity> others = accepting.iterator(); others.hasNext(); ) {
        if (offer(others.next(), request)) {
          others.remove();
          return;
        }
      }
    }
    enqueue(request);
    if (code.pool != null && code.pool.unlimited()) {
      Lifecycle.start(run, code, 0, null);
    }
  }

  /** Starts the rendezvous, if {@code server} waits for this call. */
  private boolean offer(Activity server, Request request) {
    Selection.Accept accept =
        server.home == this || code.shared[request.entry]
            ? requireNonNull(server.selection).acceptFor(server, request)
            : null;
    if (accept == null) {
      return false;
    }
    ((TaskServer) server.home).begin(server, request);
    request.passesAtOnce = senders != null && accept.instant() && request.transfer == 0;
    server.resume(accept.body());
    return true;
  }

  void begin(Activity server, Request request) {
    run.changes++;
    if (request.server != this) {
      request.server = this;
    }
    request.accept();
    request.serverPriority = server.priority;
    request.serverWorked = server.worked;
    server.push(request);
    if (senders != null) {
      if (request.caller != null) {
        senders.note(request, request.caller.home);
      }
    } else if (run.image.scenario.inheritance()) {
      server.priority = Math.max(server.priority, request.priority);
    }
  }

  void startWaiting(Activity server) {
    accepting.addLast(server);
  }

  void stopWaiting(Activity server) {
    accepting.remove(server);
  }

  /** RM 9.5.3(21): the calls that wait on a task when it completes fail. On a channel they wait. */
  void close() {
    ended = true;
    for (int i = 0; i < queues.length && senders == null; i++) {
      CallQueue queue = queues[i];
      if (code.shared[i]) {
        continue;
      }
      for (Request request = queue.first(); request != null; request = queue.first()) {
        queue.remove(request);
        request.finish(Request.State.FAILED);
      }
    }
  }
}
