package rendez.solver.simulate;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import rendez.solver.model.CallSite;
import rendez.solver.model.Program;
import rendez.solver.model.Timeline;
import rendez.solver.model.UnsolvableException;

/**
 * Runs a program once more, briefly, and looks at every task whenever the clock moves. The figures
 * come from other runs, which are not slowed by this.
 */
public final class Watch {
  private static final long MOST_CALLS = 20_000;
  private static final long CALLS_PER_ROW = 500;
  private static final long LEAST_ROWS = 16;
  private static final long MOST_FILLING_CALLS = 400_000;
  private static final long WORK_PER_CALL = 60;
  private static final long LEAST_WORK = 200_000;

  /** Of this many tasks, all are looked at every time; with more, only now and then. */
  private static final int TASKS_PER_LOOK = 12;

  private final Image image;
  private final SplittableRandom looks = new SplittableRandom(1);
  private Ledger ledger;
  private Recorder recorder = new Recorder();

  private Watch(Image image) {
    this.image = image;
    this.ledger = new Ledger(image);
  }

  public static Observation of(Program program, Effort effort) {
    try {
      return new Watch(new Image(Scenario.of(program), Image.Purpose.WATCH)).observe(effort);
    } catch (UnsolvableException tooLarge) {
      return Observation.NONE;
    }
  }

  /** Time is about to pass, up to {@code until}, with every task as it is now. */
  void elapse(Run run, double until) {
    if (until <= run.now || Double.isInfinite(until)) {
      return;
    }
    int stride = 1 + run.alive.size() / TASKS_PER_LOOK;
    boolean counted = stride == 1 || looks.nextInt(stride) == 0;
    if (counted || recorder.isOn()) {
      Snapshot snapshot = new Snapshot(run);
      recorder.record(run, snapshot, until);
      if (counted) {
        ledger.add(run, snapshot, stride * (until - run.now));
      }
    }
  }

  private Observation observe(Effort effort) {
    long wanted =
        Math.min(MOST_CALLS, CALLS_PER_ROW * Math.max(LEAST_ROWS, new Tally(image).sites.length));
    long calls = Math.min(wanted, effort.maxCalls());
    long work = Math.max(LEAST_WORK, calls * WORK_PER_CALL);
    long filling = Math.min(MOST_FILLING_CALLS, effort.maxCalls());
    Run run =
        SingleRun.isNeeded(image)
            ? SingleRun.filled(image, Draws.combine(effort.seed(), 0), filling)
            : start(effort, 0);
    if (run == null) {
      // What holds calls up while a network fills says nothing of its steady state.
      run = start(effort, 0);
      run.advance(calls / 8 + 1, work / 8);
      return new Observation(Map.of(), Map.of(), recorder.timeline());
    }
    run.watch = this;
    boolean ended = run.advance(calls / 8 + 1, work / 8);
    Ledger startUp = ledger;
    Timeline opening = recorder.timeline();
    if (!ended) {
      ledger = new Ledger(image);
      recorder = new Recorder();
      ended = run.advance(calls, work);
    }
    Timeline later = recorder.timeline();
    for (int runs = 1; ended && run.random && calls > run.calls && work > run.work; runs++) {
      calls -= run.calls;
      work -= run.work;
      run = start(effort, runs);
      ended = run.advance(calls, work);
    }
    Map<CallSite, List<Observation.Share>> held = startUp.calls();
    held.putAll(ledger.calls());
    return new Observation(held, ledger.actors(), later.lanes().isEmpty() ? opening : later);
  }

  private Run start(Effort effort, int number) {
    Run run = new Run(image, Draws.combine(effort.seed(), number), new Tally(image));
    run.watch = this;
    return run;
  }
}
