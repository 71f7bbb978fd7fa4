package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Policies;

/**
 * One protected object (RM 9.5.1, 9.5.3). As in GNAT, the task that holds the lock also runs the
 * entry bodies that it has opened, before it goes on itself.
 */
final class ProtectedServer extends Server {
  private final Actor.Protected object;
  private final ArrayDeque<Activity> locking = new ArrayDeque<>(2);
  private int holders;
  private boolean shared;
  private double lockedSince;

  /** One protected action, and what to restore after it. */
  static final class Action extends Frame {
    final ProtectedServer server;

    /** The call that starts it; null if it only evaluates barriers. */
    final @Nullable Request incoming;

    private final Instruction next;
    private final Server context;
    private final int member;
    private final int priority;
    final @Nullable Request call;
    @Nullable Request current;

    /** The holder's own call, once served. Its caller is not free until the action ends. */
    private @Nullable Request own;

    Action(ProtectedServer server, @Nullable Request incoming, Activity holder, Instruction next) {
      this.server = server;
      this.incoming = incoming;
      this.next = next;
      context = holder.context;
      member = holder.member;
      priority = holder.priority;
      call = holder.call;
    }
  }

  ProtectedServer(Run run, ActorCode code, int instance) {
    super(run, code, instance);
    object = (Actor.Protected) code.actor;
  }

  static @Nullable Instruction endBody(Activity holder) {
    Action action = actionOf(holder);
    Request request = action.server.handOver(holder);
    if (request.caller == holder && request == action.incoming) {
      action.own = request;
    } else {
      request.finish(Request.State.SERVED);
    }
    return action.server.isReadOnly(action.incoming)
        ? action.server.unlock(holder)
        : serveQueues(holder);
  }

  /** Starts the next queued call whose barrier is open, or else ends the action. */
  static @Nullable Instruction serveQueues(Activity holder) {
    ProtectedServer server = actionOf(holder).server;
    Request chosen = null;
    for (CallQueue queue : server.queues) {
      Request open = server.firstOpen(queue, holder);
      if (open != null && (chosen == null || open.priority > chosen.priority)) {
        chosen = open;
        if (!server.byPriority) {
          break;
        }
      }
    }
    if (chosen == null) {
      return server.unlock(holder);
    }
    server.queues[chosen.entry].remove(chosen);
    // A body that only requeues would otherwise go round without a loop to pause at.
    return server.run.goOn(holder, server.begin(holder, chosen));
  }

  @Override
  @Nullable Instruction deliver(Request request, Activity bearer, Instruction next) {
    return enter(request, bearer, next);
  }

  @Override
  void remove(Request request) {
    super.remove(request);
    if (code.countsQueues) {
      // RM 9.5.3(20): cancelling a call is a protected action, which may open a barrier.
      Lifecycle.errand(this, bearer -> enter(null, bearer, Lifecycle::endErrand));
    }
  }

  /** Ends the body that {@code holder} is running, and gives its call. */
  Request handOver(Activity holder) {
    Request request = requireNonNull(actionOf(holder).current);
    request.collectResults();
    return request;
  }

  /** Counts the time for which it has been locked so far. */
  void settle() {
    if (holders > 0) {
      run.tally.busy[code.index] += run.now - lockedSince;
    }
    lockedSince = run.now;
  }

  private static Action actionOf(Activity holder) {
    return (Action) requireNonNull(holder.frames);
  }

  private @Nullable Instruction enter(
      @Nullable Request request, Activity bearer, Instruction next) {
    bearer.push(new Action(this, request, bearer, next));
    bearer.actions++;
    if (locking.isEmpty() && tryLock(request)) {
      return start(bearer);
    }
    locking.addLast(bearer);
    return bearer.suspend(Activity.State.LOCKING, this::start, false);
  }

  private boolean tryLock(@Nullable Request request) {
    boolean reader =
        isReadOnly(request) && run.image.policies.locking() == Policies.Locking.CONCURRENT_READERS;
    if (holders > 0 && !(shared && reader)) {
      return false;
    }
    settle();
    holders++;
    shared = reader;
    return true;
  }

  private boolean isReadOnly(@Nullable Request request) {
    return request != null
        && request.server == this
        && object.operations().get(request.entry).readOnly();
  }

  private @Nullable Instruction start(Activity holder) {
    holder.context = this;
    if (run.image.policies.locking() == Policies.Locking.CEILING) {
      holder.priority = Math.max(holder.priority, object.ceiling());
    }
    Request request = actionOf(holder).incoming;
    if (request != null && isOpen(request, holder)) {
      return begin(holder, request);
    }
    if (request != null) {
      enqueue(request);
    }
    return code.countsQueues ? serveQueues(holder) : unlock(holder);
  }

  private Instruction begin(Activity holder, Request request) {
    actionOf(holder).current = request;
    holder.member = request.member;
    request.accept();
    return code.bodies.get(request.entry);
  }

  private boolean isOpen(Request request, Activity holder) {
    Formula barrier = code.barriers[request.entry];
    holder.member = request.member;
    return barrier == null || barrier.of(holder) != 0;
  }

  /** The call to serve next of one entry: of a family, that on the lowest open member. */
  private @Nullable Request firstOpen(CallQueue queue, Activity holder) {
    Request chosen = null;
    for (Request request = queue.first(); request != null; request = request.behind) {
      boolean better =
          chosen == null
              || (request.member < chosen.member
                  && (!byPriority || request.priority == chosen.priority));
      if (better && isOpen(request, holder)) {
        chosen = request;
      }
      run.work++;
      if (object.operations().get(request.entry).entry().members() == 1) {
        break;
      }
    }
    return chosen;
  }

  private Instruction unlock(Activity holder) {
    Action action = (Action) holder.pop();
    settle();
    holders--;
    while (!locking.isEmpty() && tryLock(actionOf(locking.getFirst()).incoming)) {
      locking.removeFirst().resume(this::start);
    }
    holder.context = action.context;
    holder.member = action.member;
    holder.priority = action.priority;
    holder.call = action.call;
    holder.actions--;
    if (action.own != null) {
      action.own.finish(Request.State.SERVED);
    }
    return holder.call == null ? Lifecycle.unlessInterrupted(holder, action.next) : action.next;
  }
}
