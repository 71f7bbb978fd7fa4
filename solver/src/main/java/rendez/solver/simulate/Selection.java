package rendez.solver.simulate;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** An accept statement or selective accept, compiled (RM 9.7.1). */
final class Selection implements Instruction {
  /** Stands for every member of a family. */
  static final int ANY = -2;

  private static final int CLOSED = -1;

  /**
   * A replicated ALT can be far wider than this, and then costs more than one step of the budget.
   */
  private static final int USUAL_WIDTH = 4096;

  final Span span;
  private final Accept[] accepts;
  private final Timeout[] timeouts;
  private final @Nullable Formula terminate;

  private final boolean fair;

  /**
   * An accept alternative; a guard or member that is absent is null.
   *
   * @param instant whether its body neither takes time nor blocks
   */
  record Accept(
      @Nullable Formula guard,
      int entry,
      @Nullable Formula member,
      Instruction body,
      boolean instant) {}

  /** A delay alternative, or an else part, which is due at minus infinity. */
  record Timeout(@Nullable Formula guard, Formula due, Instruction body) {}

  Selection(
      Span span,
      List<Accept> accepts,
      List<Timeout> timeouts,
      @Nullable Formula terminate,
      boolean fair) {
    this.fair = fair;
    this.span = span;
    this.accepts = accepts.toArray(Accept[]::new);
    this.timeouts = timeouts.toArray(Timeout[]::new);
    this.terminate = terminate;
  }

  @Override
  public @Nullable Instruction run(Activity activity) {
    TaskServer server = (TaskServer) activity.context;
    activity.run.work += Math.max(0, accepts.length + timeouts.length - USUAL_WIDTH) / 8;
    if (activity.openMembers.length < accepts.length) {
      activity.openMembers = new int[accepts.length];
    }
    Request chosen = null;
    Instruction body = null;
    for (int i = 0; i < accepts.length; i++) {
      Accept accept = accepts[i];
      int member =
          !isOpen(accept.guard(), activity)
              ? CLOSED
              : accept.member() == null ? 0 : (int) accept.member().of(activity);
      activity.openMembers[i] = member;
      Request waiting = member == CLOSED ? null : first(server.queues[accept.entry()], member);
      if (waiting != null && (chosen == null || precedes(waiting, chosen, server))) {
        chosen = waiting;
        body = accept.body();
      }
    }
    if (chosen == null) {
      return await(activity, server);
    }
    server.queues[chosen.entry].remove(chosen);
    server.begin(activity, chosen);
    return body;
  }

  /** The alternative that takes {@code request} while {@code server} waits here, if any does. */
  @Nullable Accept acceptFor(Activity server, Request request) {
    for (int i = 0; i < accepts.length; i++) {
      if (accepts[i].entry() == request.entry
          && (server.openMembers[i] == request.member || server.openMembers[i] == ANY)) {
        return accepts[i];
      }
    }
    return null;
  }

  /** Gives the entry and member of each alternative that is open while {@code server} waits. */
  void forEachOpen(Activity server, BiConsumer<Integer, Integer> visitor) {
    for (int i = 0; i < accepts.length; i++) {
      if (server.openMembers[i] != CLOSED) {
        visitor.accept(accepts[i].entry(), server.openMembers[i]);
      }
    }
  }

  private @Nullable Request first(CallQueue queue, int member) {
    return member != ANY ? queue.first(member) : fair ? queue.first() : queue.onLowestMember();
  }

  /** Whether a call on a later alternative is served before one on an earlier. */
  private boolean precedes(Request later, Request earlier, Server server) {
    Scenario.Pool pool = server.code.pool;
    if (fair) {
      return later.ticket < earlier.ticket;
    } else if (pool == null) {
      return server.byPriority && later.priority > earlier.priority;
    }
    int urgency = pool.priorities().get(later.entry) - pool.priorities().get(earlier.entry);
    return urgency > 0 || (urgency == 0 && later.ticket < earlier.ticket);
  }

  private @Nullable Instruction await(Activity activity, TaskServer server) {
    double due = Double.POSITIVE_INFINITY;
    Instruction expired = this;
    for (Timeout timeout : timeouts) {
      double end =
          isOpen(timeout.guard(), activity) ? timeout.due().of(activity) : Double.POSITIVE_INFINITY;
      if (end < due) {
        due = end;
        expired = timeout.body();
      }
    }
    if (due <= activity.run.now) {
      return expired;
    }
    activity.selection = this;
    activity.terminable = terminate != null && terminate.of(activity) != 0;
    server.startWaiting(activity);
    boolean idle = !(activity.frames instanceof Request) && activity.asked == null;
    activity.suspend(Activity.State.ACCEPTING, expired, idle);
    if (timeouts.length > 0 && due < Double.POSITIVE_INFINITY) {
      activity.run.changes++;
      activity.run.agenda.set(activity, due);
    }
    if (activity.terminable) {
      Master.reconsider(activity);
    }
    return null;
  }

  private static boolean isOpen(@Nullable Formula guard, Activity activity) {
    return guard == null || guard.of(activity) != 0;
  }
}
