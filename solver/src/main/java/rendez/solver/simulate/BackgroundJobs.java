package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Background;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.PlacedBackground;
import rendez.solver.model.Time;

/**
 * The jobs of one background load in one run. Each runs in an activity that the processor treats as
 * any other, but that is no part of the program: it has no row, and changes nothing that a task
 * could wait for.
 */
final class BackgroundJobs extends Timer {
  /** Further jobs are only counted until one ends, so that an overload takes little memory. */
  private static final int MOST_WAITING = 400;

  /** The warm-up lasts this many times what the queue takes to forget its past. */
  private static final double WARM_UP = 5;

  private static final double MOST_WARM_UP_JOBS = 500;

  private final Run run;
  private final int index;
  private final PlacedBackground load;
  private final Server home;
  private final Formula demand;
  private final long seed;

  /** It draws for an open load, whose jobs then do not depend on how they are scheduled. */
  private final Activity source;

  private final List<Worker> workers = new ArrayList<>();
  private final Deque<Worker> idle = new ArrayDeque<>();
  private long present;
  private double countedTo;

  BackgroundJobs(Run run, int index, PlacedBackground load, long runSeed) {
    super(false);
    this.run = run;
    this.index = index;
    this.load = load;
    this.seed = Draws.combine(runSeed, load.name().hashCode());
    this.home = new TaskServer(run, code(run.image, load), 0);
    this.demand = formula(load.background().demand());
    this.source = new Activity(home, seed, null, activity -> null);
  }

  private static ActorCode code(Image image, PlacedBackground load) {
    Actor task =
        new Actor.Task(
            load.name(),
            load.name(),
            load.background().span(),
            Actor.Kind.ENVIRONMENT,
            new Actor.Instances(1, Origin.ANNOTATION, false),
            Expr.ZERO,
            load.processor().name(),
            List.of(),
            List.of());
    ActorCode code = new ActorCode(task, -1, null, image::cells);
    code.processor = image.scenario.program().processors().indexOf(load.processor());
    code.contends = true;
    return code;
  }

  private Formula formula(Distribution time) {
    return new Formulas(run.image, home.code).of(new Time(time, Origin.ANNOTATION));
  }

  /** Sets it going early enough to be in its steady state at time 0. */
  void start() {
    if (load.background().source() instanceof Background.Closed closed) {
      Formula think = formula(closed.think());
      double round = closed.think().mean() + closed.clients() * load.demand();
      for (int i = 0; i < closed.clients(); i++) {
        Worker client = new Worker(think);
        client.sleepUntil(-round * (WARM_UP + client.thread.draws.nextDouble()));
      }
      return;
    }
    double spare = 1 - load.offered() / load.processor().cores();
    double memory = 2 * load.demand() * (1 + load.background().demand().scv()) / (spare * spare);
    awaitArrival(-Math.min(WARM_UP * memory, MOST_WARM_UP_JOBS * gap()));
  }

  private double gap() {
    return 1 / ((Background.Open) load.background().source()).rate();
  }

  private void awaitArrival(double from) {
    run.agenda.set(this, from + source.draws.exponential(gap()));
  }

  @Override
  void fire() {
    arrive();
    if (idle.isEmpty() && workers.size() - MOST_WAITING < load.processor().cores()) {
      idle.push(new Worker(null));
    }
    if (!idle.isEmpty()) {
      Worker worker = idle.pop();
      worker.thread.resume(worker.begin);
    }
    awaitArrival(run.now);
  }

  /** Brings the tally up to the present. */
  void settle() {
    count(0);
    for (Worker worker : workers) {
      if (worker.thread.state == Activity.State.COMPUTING) {
        worker.credit(requireNonNull(worker.thread.cpu).remaining(worker.thread));
      }
    }
  }

  private void arrive() {
    count(1);
    tally().arrived++;
  }

  private void count(int more) {
    tally().present += (double) present * (run.now - countedTo);
    countedTo = run.now;
    present += more;
  }

  private JobTally tally() {
    return run.tally.jobs[index];
  }

  /** A client of a closed load, or a thread that takes one job of an open load at a time. */
  private final class Worker {
    final Activity thread;
    final Instruction begin = this::begin;
    private final Instruction end = this::end;
    private final @Nullable Formula think;

    /** The processor time of its job that the tally does not have yet. */
    private double uncounted;

    Worker(@Nullable Formula think) {
      this.think = think;
      thread = new Activity(home, Draws.combine(seed, workers.size()), null, begin);
      thread.priority = load.priority();
      thread.keepsRunGoing = false;
      workers.add(this);
    }

    private @Nullable Instruction begin(Activity activity) {
      if (think != null) {
        arrive();
      }
      double work = demand.of(think == null ? source : activity);
      uncounted = work * load.processor().slowness();
      return activity.compute(work, end);
    }

    private @Nullable Instruction end(Activity activity) {
      credit(0);
      count(-1);
      tally().served++;
      if (think != null) {
        sleepUntil(run.now + think.of(activity));
      } else if (present >= workers.size()) {
        sleepUntil(run.now);
      } else {
        sleepUntil(Double.POSITIVE_INFINITY);
        idle.push(this);
      }
      return null;
    }

    void sleepUntil(double due) {
      thread.suspend(Activity.State.SLEEPING, begin, false);
      run.agenda.set(thread, due);
    }

    void credit(double remaining) {
      double done = Math.max(0, uncounted - remaining);
      tally().busy += done;
      uncounted -= done;
    }
  }
}
