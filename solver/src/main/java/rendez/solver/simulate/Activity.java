package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** One running task. Its timer ends whatever it is waiting for. */
final class Activity extends Timer {
  /** What it is doing. */
  enum State {
    /** Running, or about to. */
    READY,
    COMPUTING,
    SLEEPING,
    CALLING,
    ACCEPTING,
    LOCKING,
    ACTIVATING,
    AWAITING_DEPENDENTS,
    /** Waiting for its parallel branches to end. */
    JOINING,
    /** In a polling loop that nothing has changed for. */
    SPINNING,
    ENDED
  }

  /** Why it must abandon what it is doing, in rising order of reach. */
  enum Interruption {
    NONE,
    /** The trigger of a select statement has completed. */
    TRIGGER,
    /** It called a task that had ended. */
    ERROR,
    ABORT
  }

  final Run run;
  final ActorCode code;
  final Server home;
  final Draws draws;

  /** Null if it never has to wait for a processor. */
  final @Nullable Cpu cpu;

  /** The master that it depends on. */
  final @Nullable Master master;

  /** The instance whose code it is running: its own, or a protected object. */
  Server context;

  Instruction next;
  State state = State.READY;
  Interruption interruption = Interruption.NONE;
  @Nullable Frame frames;
  int priority;
  int member;

  /** How many protected actions it is inside. They defer an abort (RM 9.8). */
  int actions;

  /** The call that it has made and not yet returned from. */
  @Nullable Request call;

  /** The request of its last call, which the next reuses, so that calls make no garbage. */
  @Nullable Request lastRequest;

  /** Where it waits to accept, and which member of each alternative is open there. */
  @Nullable Selection selection;

  int[] openMembers = {};
  boolean terminable;

  /** On a shared processor: the time that it still needs, and its place in the queue. */
  double demand;

  long turn;
  boolean onCore;
  FairQueue.@Nullable Entity entity;

  /** Who waits for its activation, and how many activations it waits for itself. */
  @Nullable Activity activator;

  int activating;

  /**
   * When it last ended a phase or stopped being idle, which is when a phase of a network starts.
   */
  double phaseStart;

  /** How things stood at its last back edge, for {@link Polling}. */
  long lastRoundChanges = -1;

  double lastRoundTime;
  @Nullable Span lastLoop;
  Polling.@Nullable Attempt lastPoll;

  /** In a watched run: which of {@link Image#timedSteps} it started last, or -1. */
  int timedStep = -1;

  /** What it is a parallel branch of, and how many branches of its own have yet to end. */
  final @Nullable Activity parent;

  int branches;

  /** The request whose reply it has yet to get. */
  @Nullable Request asked;

  /** What is left of its time slice, if it was preempted in one. */
  double sliceLeft;

  /** The innermost parallel section that it is in. */
  @Nullable Stopwatch stopwatch;

  /**
   * How long it has computed and slept, or been served, with the step in hand counted in full; and
   * how much of that has gone to a section or a caller.
   */
  double worked;

  double booked;

  /** When it began a sleep that has no end, and so is not yet in {@link #worked}; else NaN. */
  private double foreverSince = Double.NaN;

  /** The activity of the whole instance, which is busy while any of its branches is. */
  private final Activity whole;

  private int busyBranches;

  /** When it last became busy; NaN while it is idle. */
  private double busySince;

  private final double slowness;

  Activity(Server home, long seed, @Nullable Master master, Instruction first) {
    this.run = home.run;
    this.code = home.code;
    this.home = home;
    this.context = home;
    this.draws = new Draws(run, seed);
    int seat = code.seats != null ? code.seats[home.instance] : code.contends ? code.processor : -1;
    this.cpu = seat < 0 ? null : run.cpus.get(seat);
    this.slowness =
        seat < 0 ? code.slowness : run.image.scenario.program().processors().get(seat).slowness();
    this.master = master;
    this.next = first;
    this.busySince = run.now;
    this.phaseStart = run.now;
    this.parent = null;
    this.whole = this;
  }

  /** A parallel branch. */
  Activity(Activity parent, Instruction first) {
    this.run = parent.run;
    this.code = parent.code;
    this.home = parent.home;
    this.context = parent.context;
    this.draws = parent.draws;
    this.cpu = parent.cpu;
    this.slowness = parent.slowness;
    this.master = Master.innermost(parent);
    this.next = first;
    this.priority = parent.priority;
    this.parent = parent;
    this.whole = parent.whole;
    becomeBusy();
  }

  /** Its random numbers, for a draw that steers it. A round with such a draw is not idle. */
  Draws choices() {
    run.changes++;
    return draws;
  }

  void push(Frame frame) {
    frame.outer = frames;
    frames = frame;
  }

  Frame pop() {
    Frame frame = requireNonNull(frames);
    frames = frame.outer;
    return frame;
  }

  boolean isBusy() {
    return !Double.isNaN(busySince);
  }

  boolean mustUnwind() {
    return interruption != Interruption.NONE && actions == 0;
  }

  /** Makes {@link #worked} true for a computation or sleep that ends early. */
  void cutShort(boolean wasTimed) {
    if (Double.isNaN(foreverSince)) {
      worked -= wasTimed ? due - run.now : demand;
    } else {
      worked += run.now - foreverSince;
      foreverSince = Double.NaN;
    }
  }

  @Nullable Instruction compute(double work, Instruction then) {
    double seconds = work * slowness;
    worked += seconds;
    if (cpu != null) {
      state = State.COMPUTING;
      next = then;
      demand = seconds;
      cpu.request(this);
      return null;
    }
    if (code.processor >= 0) {
      run.tally.cpuBusy[code.processor] += seconds;
    }
    double due = run.now + seconds;
    if (run.skipTo(due)) {
      return then;
    }
    state = State.COMPUTING;
    next = then;
    run.agenda.set(this, due);
    return null;
  }

  /** A sleep that is over already still lets the others that are ready go first (RM D.2.1). */
  @Nullable Instruction sleep(double until, boolean idle, Instruction then) {
    if (until <= run.now && run.ready.isEmpty()) {
      leaveCore();
      return then;
    }
    suspend(State.SLEEPING, then, idle);
    if (until > run.now) {
      run.changes++;
      if (until == Double.POSITIVE_INFINITY) {
        foreverSince = run.now;
      } else {
        worked += until - run.now;
      }
      run.agenda.set(this, until);
    } else {
      resume(then);
    }
    return null;
  }

  void leaveCore() {
    if (onCore) {
      requireNonNull(cpu).leave(this);
    }
  }

  /** Blocks until {@code request} is over or its deadline has passed. */
  @Nullable Instruction await(Request request, Instruction then) {
    if (mustUnwind() && request.withdraw()) {
      return then;
    }
    if (request.deadline > run.now && request.deadline < Double.POSITIVE_INFINITY) {
      run.agenda.set(this, request.deadline);
    }
    if (cpu != null && request.passesAtOnce && cpu.keepsSender()) {
      state = State.CALLING;
      next = then;
      return null;
    }
    return suspend(State.CALLING, then, false);
  }

  boolean awaitsCoreAfter(Request request) {
    return cpu != null && cpu.delaysRelease() && state == State.CALLING && call == request;
  }

  /** Lets it go on, if it is blocked on {@code request}. */
  void release(Request request) {
    if (state == State.CALLING && call == request) {
      resume(next);
    }
  }

  @Nullable Instruction suspend(State why, Instruction then, boolean idle) {
    state = why;
    next = then;
    if (idle) {
      settle();
      if (parent != null && isBusy() && --whole.busyBranches == 0) {
        whole.settle();
        whole.busySince = Double.NaN;
      }
      busySince = Double.NaN;
    }
    leaveCore();
    return null;
  }

  void resume(Instruction then) {
    run.agenda.cancel(this);
    if (Double.isNaN(busySince)) {
      becomeBusy();
    }
    state = State.READY;
    next = then;
    run.ready.addLast(this);
  }

  private void becomeBusy() {
    busySince = run.now;
    phaseStart = run.now;
    if (parent != null && whole.busyBranches++ == 0) {
      whole.busySince = run.now;
    }
  }

  /** Counts the time for which it has been busy so far. */
  void settle() {
    if (!Double.isNaN(busySince) && parent == null && home instanceof TaskServer) {
      run.tally.busy[code.index] += run.now - busySince;
      busySince = run.now;
    }
  }

  @Override
  void fire() {
    if (state == State.CALLING) {
      requireNonNull(call).withdraw();
      return;
    }
    if (state == State.ACCEPTING) {
      ((TaskServer) home).stopWaiting(this);
    }
    resume(next);
  }
}
