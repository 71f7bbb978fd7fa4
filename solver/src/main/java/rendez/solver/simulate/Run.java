package rendez.solver.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Processor;
import rendez.solver.model.Span;

/** One run of a program: its clock, its variables and its tasks. */
final class Run {
  /** The most cells of control variables that a program may have. */
  static final int MOST_CELLS = 8_000_000;

  final Image image;
  final double[] memory;
  final Agenda agenda = new Agenda();
  final ArrayDeque<Activity> ready = new ArrayDeque<>();
  final List<Cpu> cpus = new ArrayList<>();
  final Polling polling = new Polling(this);
  final @Nullable Crossings crossings;
  private final BackgroundRun background = new BackgroundRun(this);

  /** The tasks that have started and not ended, oldest first. */
  final Set<Activity> alive = new LinkedHashSet<>();

  /** For each row, the calls that this run has completed. */
  final long[] completed;

  /** The {@link Section.Group}s that are under way, by number. */
  final Map<Integer, Stopwatch> groups = new HashMap<>();

  Tally tally;

  /** Null except in the one run that is watched. */
  @Nullable Watch watch;

  double now;
  @Nullable Activity running;

  /** Completed calls, and instructions: the two things that a budget limits. */
  long calls;

  long work;

  /** Counts whatever could make a polling loop's next round differ from its last. */
  long changes;

  /** Whether anything has been drawn, so that another run could differ from this one. */
  boolean random;

  /** Whether a guessed condition, count or index has steered it. */
  boolean guessed;

  /** How many processes have had any input. */
  long reached;

  /** In a shaken run, the output statement that is held back. */
  @Nullable Span heldBack;

  private final long seed;
  private final Server[][] servers;
  private final List<ProtectedServer> objects = new ArrayList<>();
  private final int[] started;
  private final int[] living;
  private int livingProcesses;
  private double settledAt;
  private long callLimit;
  private long workLimit;
  private boolean halted;

  Run(Image image, long seed, Tally tally) {
    this.image = image;
    this.seed = seed;
    this.tally = tally;
    memory = image.initialMemory.clone();
    crossings = image.links == null ? null : new Crossings(this, image.links, seed);
    servers = new Server[image.actors.size()][];
    started = new int[servers.length];
    living = new int[servers.length];
    completed = new long[tally.sites.length];
    work = 100 + (memory.length + completed.length) / 8 + 4L * servers.length;
    List<Processor> processors = image.scenario.program().processors();
    processors.forEach(processor -> cpus.add(Cpu.of(this, cpus.size(), processor)));
    background.start(seed);
    for (ActorCode code : image.actors) {
      servers[code.index] = new Server[code.pool == null ? code.count : 1];
    }
    for (ActorCode code : image.actors) {
      for (int i = 0; code.actor instanceof Actor.Task && !code.spawned && i < code.count; i++) {
        Lifecycle.start(this, code, code.pool == null ? i : 0, null);
      }
    }
    image.arrivals.forEach(
        stream ->
            new ArrivalStream(
                    this, stream, Draws.combine(nextSeed(stream.server()), stream.entry()))
                .schedule());
  }

  /** Runs until it has used up either allowance, and tells whether nothing more can happen. */
  boolean advance(long moreCalls, long moreWork) {
    callLimit = calls + moreCalls;
    workLimit = work + moreWork;
    while (!halted && !isSpent()) {
      Activity activity = ready.pollFirst();
      if (activity != null) {
        execute(activity);
      } else if (!polling.wakeIfChanged()) {
        if (agenda.isEmpty() || background.isAllThatIsLeft()) {
          return true;
        }
        Timer timer = agenda.takeNext();
        if (watch != null) {
          watch.elapse(this, timer.due);
        }
        now = timer.due;
        work++;
        if (timer instanceof Activity due && due.state == Activity.State.COMPUTING) {
          // By far the commonest event, and nothing else is ready, so it skips the queue.
          due.state = Activity.State.READY;
          execute(due);
        } else {
          timer.fire();
        }
      }
    }
    return halted;
  }

  /** Brings the tally up to the present. */
  void settle() {
    alive.forEach(Activity::settle);
    objects.forEach(ProtectedServer::settle);
    cpus.forEach(Cpu::settle);
    background.settle();
    polling.settle();
    for (int i = 0; i < living.length; i++) {
      tally.peak[i] = Math.max(tally.peak[i], living[i]);
    }
    tally.elapsed += now - settledAt;
    settledAt = now;
  }

  /**
   * Gives {@code next}, unless the allowance is used up: then the activity goes on with it later.
   */
  @Nullable Instruction goOn(Activity activity, Instruction next) {
    if (!isSpent()) {
      return next;
    }
    activity.next = next;
    ready.addFirst(activity);
    return null;
  }

  /** Moves the clock to {@code due} if nothing else happens first, and tells whether it did. */
  boolean skipTo(double due) {
    // A watch must see the task in the state in which it spends the time.
    boolean alone = ready.isEmpty() && due < agenda.nextDue() && polling.isEmpty() && watch == null;
    if (alone) {
      now = due;
    }
    return alone;
  }

  Server server(ActorCode code, int instance) {
    Server server = servers[code.index][instance];
    if (server == null) {
      server =
          code.actor instanceof Actor.Task
              ? new TaskServer(this, code, instance)
              : new ProtectedServer(this, code, instance);
      servers[code.index][instance] = server;
      work += 10;
      if (server instanceof ProtectedServer object) {
        objects.add(object);
      }
    }
    return server;
  }

  /** The seed of the next activity of an actor. It depends on the actor's name, not its number. */
  long nextSeed(ActorCode code) {
    return Draws.combine(Draws.combine(seed, code.actor.name().hashCode()), started[code.index]++);
  }

  void add(Activity task) {
    int index = task.code.index;
    tally.peak[index] = Math.max(tally.peak[index], ++living[index]);
    livingProcesses += task.code.actor.isProcess() ? 1 : 0;
    alive.add(task);
    ready.addLast(task);
    changes++;
    work += 20;
  }

  void remove(Activity task) {
    living[task.code.index]--;
    if (task.code.actor.isProcess() && --livingProcesses == 0) {
      halted |= image.channels.endsWithProcesses();
    }
    alive.remove(task);
    changes++;
  }

  boolean isHalted() {
    return halted;
  }

  @Nullable Instruction halt() {
    halted = true;
    return null;
  }

  void note(SimulationDiagnostic kind, Span span) {
    tally.notes.add(new Tally.Note(kind, span));
  }

  void failed(Request request) {
    tally.failedSites.add(request.site);
  }

  private boolean isSpent() {
    return calls >= callLimit || work >= workLimit;
  }

  void execute(Activity activity) {
    running = activity;
    for (Instruction next = activity.next; next != null; next = next.run(activity)) {
      work++;
    }
    running = null;
  }
}
