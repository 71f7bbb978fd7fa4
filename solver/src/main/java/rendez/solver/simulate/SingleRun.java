package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;

/**
 * Simulates a large network of processes in one run. A pipeline of n takes some n * n / 2 calls to
 * fill, which is too many to repeat in each replication, so stretches of the one run stand for
 * them.
 */
final class SingleRun {
  private static final int LEAST_PROCESSES = 32;
  private static final int ROUNDS_PER_LOOK = 40;

  /** Filling may take this many times the budget. */
  private static final int MOST_BUDGETS = 12;

  /** The network is filling while the mean number of busy processes rises by this between looks. */
  private static final double RISE = 0.25;

  /**
   * With random times, a look can miss a slow rise. It shows if the measured stretches gain this
   * share of busy processes, and at least so many.
   */
  private static final double CREEP = 0.01;

  private static final double LEAST_CREEP = 8;

  private final Image image;
  private final Replication whole;
  private long callTotal;

  private SingleRun(Image image, long seed) {
    this.image = image;
    this.whole = Replication.single(image, seed);
  }

  /** Null if independent replications will do: the network is small, or soon ends. */
  static @Nullable Outcome of(Image image, Effort effort) {
    return !isNeeded(image)
        ? null
        : new SingleRun(image, Draws.combine(effort.seed(), 0)).measure(effort.maxCalls());
  }

  /** Whether the network is so large that it takes a run of this kind. */
  static boolean isNeeded(Image image) {
    return image.channels.processes >= LEAST_PROCESSES;
  }

  /**
   * A run that has filled, or a new one if the program ends first. Null if it is still filling
   * after {@code mostCalls}.
   */
  static @Nullable Run filled(Image image, long seed, long mostCalls) {
    SingleRun single = new SingleRun(image, seed);
    if (!single.fill(mostCalls)) {
      return null;
    }
    Run run = single.whole.current();
    return run == null ? new Run(image, seed, new Tally(image)) : run;
  }

  private @Nullable Outcome measure(long budget) {
    long share = Math.max(1, budget / Outcome.REPLICATIONS);
    boolean full = fill(MOST_BUDGETS * Math.min(budget, Integer.MAX_VALUE));
    List<Tally> stretches = new ArrayList<>();
    Tally warmUp = whole.tally(true);
    while (stretches.size() < Outcome.REPLICATIONS && whole.runs() == 0) {
      stretches.add(advance(share));
    }
    if (whole.runs() > 0) {
      return whole.calls() <= share ? null : new Outcome(image, List.of(whole));
    }
    double first = busyIn(stretches.get(0));
    double last = busyIn(stretches.get(stretches.size() - 1));
    if (!full || last - first > Math.max(LEAST_CREEP, CREEP * first)) {
      warmUp.notes.add(new Tally.Note(SimulationDiagnostic.STILL_FILLING, largest().span()));
    }
    return new Outcome(image, whole.split(warmUp, stretches));
  }

  /** Runs until data has gone as far as it will and stopped piling up, and tells if it has. */
  private boolean fill(long mostCalls) {
    long look = Math.min(mostCalls, ROUNDS_PER_LOOK * image.channels.processes);
    long reached = -1;
    double busy = 0;
    while (callTotal < mostCalls) {
      Tally stretch = advance(look);
      Run run = whole.current();
      double busyNow = busyIn(stretch);
      if (run == null || (run.reached == reached && !(busyNow > busy + RISE))) {
        return true;
      }
      reached = run.reached;
      busy = busyNow;
    }
    return false;
  }

  /** The mean number of busy processes. */
  private static double busyIn(Tally stretch) {
    return Arrays.stream(stretch.busy).sum() / stretch.elapsed;
  }

  private Tally advance(long calls) {
    callTotal += Math.min(calls, Long.MAX_VALUE / 64);
    whole.advance(callTotal, Simulator.workFor(callTotal));
    return whole.latest();
  }

  private Actor largest() {
    return Collections.max(image.actors, Comparator.comparingInt(code -> code.count)).actor;
  }
}
