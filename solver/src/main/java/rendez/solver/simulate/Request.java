package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One call, until its caller is released. In a rendezvous, it is also a frame of its server. */
final class Request extends Frame {
  /** How far it has got. */
  enum State {
    /** On its way to a queue, as when it waits for a protected object's lock. */
    ARRIVING,
    QUEUED,
    IN_SERVICE,
    /** It has been served, and the reply is on a link. */
    RETURNING,
    SERVED,
    GAVE_UP,
    /** Its server ended first. */
    FAILED
  }

  /** The stretch of a call that began with a requeue. */
  private static final class Leg {
    final int site;
    final double start;
    final @Nullable Leg earlier;
    double accepted = Double.NaN;

    Leg(int site, double start, @Nullable Leg earlier) {
      this.site = site;
      this.start = start;
      this.earlier = earlier;
    }
  }

  private static final int MOST_ROWS = 16;

  /** Null for a call from outside the program. */
  final @Nullable Activity caller;

  int site;
  double start;
  int priority;
  double[] values = {};

  /** The priority that its server had before the rendezvous. */
  int serverPriority;

  /** The {@link Activity#worked} of its server at that time. */
  double serverWorked;

  Server server;
  int entry;
  int member;
  State state = State.ARRIVING;
  double deadline = Double.POSITIVE_INFINITY;
  boolean cancellable = true;

  /** The select statement that it is the trigger of. */
  @Nullable Trigger trigger;

  /** Its neighbours in a queue, and its place in the order of arrival there. */
  @Nullable Request ahead;

  @Nullable Request behind;
  long ticket;

  /** Whether it is over, and waits for its caller to run before it is counted. */
  boolean uncounted;

  /** The caller's entry that its reply comes in on, or -1. */
  int reply = -1;

  /** How long its data takes to cross a link. */
  double transfer;

  /** In a program with stated links: its caller's seat, and whether it or its reply is on one. */
  int origin = -1;

  boolean onLink;

  /** Whether its server was waiting for it, and will release it in the same instant. */
  boolean passesAtOnce;

  private double accepted = Double.NaN;
  private @Nullable Leg requeued;

  Request(@Nullable Activity caller, Server server) {
    this.caller = caller;
    this.server = server;
  }

  /** Makes this a new call. */
  Request make(int row, Server target, int targetEntry, int targetMember, double[] arguments) {
    site = row;
    values = arguments;
    start = target.run.now;
    priority = caller == null ? 0 : caller.priority;
    deadline = Double.POSITIVE_INFINITY;
    accepted = Double.NaN;
    requeued = null;
    passesAtOnce = false;
    aim(target, targetEntry, targetMember, true);
    return this;
  }

  /** The row of the call or requeue that brought it to where it is now. */
  int row() {
    return requeued == null ? site : requeued.site;
  }

  /** The row of the call, and then that of each requeue. A long chain is cut to its latest. */
  int[] rows() {
    int legs = 0;
    for (Leg leg = requeued; leg != null && legs < MOST_ROWS; leg = leg.earlier) {
      legs++;
    }
    int[] rows = new int[legs + 1];
    rows[0] = site;
    for (Leg leg = requeued; leg != null && legs > 0; leg = leg.earlier) {
      rows[legs--] = leg.site;
    }
    return rows;
  }

  double acceptedAt() {
    return requeued == null ? accepted : requeued.accepted;
  }

  boolean isOver() {
    return state == State.SERVED || state == State.GAVE_UP || state == State.FAILED;
  }

  /** Starts its service, and passes its arguments in. */
  void accept() {
    Run run = server.run;
    state = State.IN_SERVICE;
    if (requeued == null) {
      accepted = run.now;
    } else {
      requeued.accepted = run.now;
    }
    passArguments();
  }

  void passArguments() {
    Cells[] parameters = server.code.parameters[entry];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i].write(server.run, server.instance, i < values.length ? values[i] : Double.NaN);
    }
  }

  /** Ends its service here, and takes the final values of the parameters. */
  void collectResults() {
    Cells[] parameters = server.code.parameters[entry];
    for (int i = Math.min(parameters.length, values.length) - 1; i >= 0; i--) {
      values[i] = parameters[i].read(server.run, server.instance);
    }
    server.run.tally.served[server.code.index]++;
  }

  void redirect(
      int requeueSite, Server target, int targetEntry, int targetMember, boolean mayCancel) {
    requeued = new Leg(requeueSite, server.run.now, requeued);
    aim(target, targetEntry, targetMember, mayCancel);
  }

  private void aim(Server target, int targetEntry, int targetMember, boolean mayCancel) {
    server = target;
    entry = targetEntry;
    member = targetMember;
    cancellable = mayCancel;
    state = State.ARRIVING;
  }

  /** Hands it to its server, where no task of the program is there to do that. */
  void arriveUnattended() {
    if (server instanceof ProtectedServer object) {
      Lifecycle.errand(object, bearer -> object.deliver(this, bearer, Lifecycle::endErrand));
    } else {
      ((TaskServer) server).take(this);
    }
  }

  /** Takes it off its queue, if it is on one and may leave. */
  boolean withdraw() {
    if (state != State.QUEUED || !cancellable) {
      return false;
    }
    server.remove(this);
    finish(State.GAVE_UP);
    return true;
  }

  /** Counts it, and releases its caller. */
  void finish(State outcome) {
    Run run = server.run;
    if (origin >= 0 && requireNonNull(run.crossings).reply(this, outcome)) {
      return;
    }
    state = outcome;
    run.calls++;
    run.completed[site]++;
    uncounted = outcome != State.FAILED;
    if (reply >= 0 && caller != null && outcome == State.SERVED) {
      if (caller.asked != null) {
        caller.asked.answer();
      }
      uncounted = false;
      caller.asked = this;
      server.lastAsked = this;
    } else if (trigger != null || caller == null || !caller.awaitsCoreAfter(this)) {
      count();
    }
    if (trigger != null && trigger.armed) {
      trigger.fire();
    } else if (caller != null) {
      caller.release(this);
    }
  }

  /** Whether it has passed, but its service goes on until the reply has too. */
  boolean awaitsReply() {
    return caller != null && caller.asked == this;
  }

  /** Ends the service of a request that {@link #awaitsReply}. */
  void answer() {
    requireNonNull(caller).asked = null;
    if (server.lastAsked == this) {
      server.lastAsked = null;
    }
    uncounted = true;
    count();
  }

  /** Adds it to the figures, unless that has been done. */
  void count() {
    if (uncounted) {
      uncounted = false;
      boolean gaveUp = state == State.GAVE_UP;
      count(site, start, accepted, gaveUp);
      for (Leg leg = requeued; leg != null; leg = leg.earlier) {
        count(leg.site, leg.start, leg.accepted, gaveUp);
      }
    }
  }

  private void count(int row, double from, double acceptedAt, boolean gaveUp) {
    double now = server.run.now;
    double served = Double.isNaN(acceptedAt) ? now : acceptedAt;
    server.run.tally.site(row).add(served - from, now - served, gaveUp, 1);
    if (caller != null && caller.lastRoundChanges == server.run.changes) {
      caller.lastPoll = new Polling.Attempt(row, served - from, now - served, gaveUp);
    }
  }
}
