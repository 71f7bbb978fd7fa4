package rendez.solver.simulate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An independent sequence of runs: one that never ends, or one after another of those that do. */
final class Replication {
  /** With stages that double, the last three are all but the first eighth: the warm-up. */
  private static final int STEADY_STAGES = 3;

  private final Image image;
  private final long seed;
  private final Tally warmUp;
  private final Deque<Tally> stages = new ArrayDeque<>();
  private final Map<Integer, Stalls.Stall> stalls = new TreeMap<>();
  private @Nullable Run run;
  private long calls;
  private long work;
  private long runs;
  private long cleanRuns;
  private double cleanTime;

  /** Whether a run has ended without one draw, so that every other would be the same. */
  private boolean exhausted;

  /** Whether it makes no second run, and whether the last had any chance in it. */
  private boolean single;

  private boolean byChance;

  Replication(Image image, long seed) {
    this.image = image;
    this.seed = seed;
    this.warmUp = new Tally(image);
  }

  static Replication single(Image image, long seed) {
    Replication replication = new Replication(image, seed);
    replication.single = true;
    return replication;
  }

  /** One replication for each stretch of this one's run. The first has all that is not in them. */
  List<Replication> split(Tally before, List<Tally> stretches) {
    List<Replication> parts = new ArrayList<>();
    for (Tally stretch : stretches) {
      Replication part = new Replication(image, seed);
      part.stages.add(stretch);
      parts.add(part);
    }
    Replication first = parts.get(0);
    first.warmUp.addAll(before);
    first.run = run;
    first.calls = calls;
    return parts;
  }

  /** Whether it stopped after one run, though another could have gone differently. */
  boolean isLoneSample() {
    return single && byChance;
  }

  /** The run that is under way. */
  @Nullable Run current() {
    return run;
  }

  /**
   * Simulates one more stage, up to totals of calls and work. A program that has been seen to end
   * finishes its run, as far as twice the totals.
   */
  void advance(long callTotal, long workTotal) {
    if (stages.size() == STEADY_STAGES) {
      warmUp.addAll(stages.removeFirst());
    }
    Tally stage = new Tally(image);
    stages.addLast(stage);
    while (!exhausted && calls < callTotal && work < workTotal) {
      int stretch = runs > 0 ? 2 : 1;
      Run current = run == null ? new Run(image, Draws.combine(seed, runs), stage) : run;
      long callsBefore = current.calls;
      long workBefore = run == null ? 0 : current.work;
      current.tally = stage;
      boolean ended = current.advance(stretch * callTotal - calls, stretch * workTotal - work);
      current.settle();
      calls += current.calls - callsBefore;
      work += current.work - workBefore;
      run = ended ? null : current;
      if (ended) {
        conclude(current);
      }
    }
  }

  private void conclude(Run ended) {
    List<Stalls.Stall> found = ended.isHalted() ? List.of() : Stalls.in(ended, true);
    work += 200L * found.size();
    found.forEach(this::keep);
    runs++;
    exhausted = single || !ended.random;
    byChance = ended.random;
    boolean spinning = !ended.isHalted() && ended.polling.reportEndless();
    boolean asleep =
        !ended.isHalted()
            && ended.alive.stream().anyMatch(task -> task.state == Activity.State.SLEEPING);
    if (!spinning && !asleep && found.stream().noneMatch(Stalls.Stall::deadlock)) {
      cleanRuns++;
      cleanTime += ended.now;
    }
  }

  private void keep(Stalls.Stall stall) {
    stalls.merge(
        stall.site(),
        stall,
        (first, later) -> later.deadlock() && !first.deadlock() ? later : first);
  }

  /** The calls that were left waiting when a run ended, or that have waited most of this one. */
  Collection<Stalls.Stall> stalls() {
    if (run != null && runs == 0) {
      Stalls.in(run, false).forEach(this::keep);
    }
    return stalls.values();
  }

  /** How many calls from outside wait at the server of {@code stream} now. */
  int backlog(Image.Arrivals stream) {
    Run current = run;
    ActorCode code = stream.server();
    return current == null
        ? 0
        : IntStream.range(0, code.pool == null ? code.count : 1)
            .map(i -> current.server(code, i).queued())
            .sum();
  }

  /** The stages after the warm-up, oldest first. */
  List<Tally> stages() {
    return List.copyOf(stages);
  }

  Tally latest() {
    return stages.getLast();
  }

  Tally tally(boolean withWarmUp) {
    Tally sum = Tally.sum(image, stages);
    if (withWarmUp) {
      sum.addAll(warmUp);
    }
    return sum;
  }

  long calls() {
    return calls;
  }

  long runs() {
    return runs;
  }

  /** The runs that ended other than in a deadlock, and their total length. */
  long cleanRuns() {
    return cleanRuns;
  }

  double cleanTime() {
    return cleanTime;
  }

  boolean isExhausted() {
    return exhausted;
  }
}
