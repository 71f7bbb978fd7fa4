package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.PlacedBackground;

/** The background loads of one run. They start before the program, and count for no part of it. */
final class BackgroundRun {
  private final Run run;
  private final List<BackgroundJobs> loads = new ArrayList<>();

  /** A task that was last seen to compute, and so most likely still does. */
  private @Nullable Activity witness;

  BackgroundRun(Run run) {
    this.run = run;
  }

  /** Runs the loads alone up to time 0, so that even a short program meets a steady state. */
  void start(long seed) {
    if (run.image.background.isEmpty()) {
      return;
    }
    Tally counted = run.tally;
    run.tally = new Tally(run.image);
    for (PlacedBackground load : run.image.background) {
      loads.add(new BackgroundJobs(run, loads.size(), load, seed));
    }
    loads.forEach(BackgroundJobs::start);
    while (run.agenda.nextDue() < 0) {
      Timer timer = run.agenda.takeNext();
      run.now = timer.due;
      run.work++;
      timer.fire();
      while (!run.ready.isEmpty()) {
        run.execute(run.ready.removeFirst());
      }
    }
    run.now = 0;
    run.cpus.forEach(Cpu::settle);
    settle();
    run.tally = counted;
  }

  /** Whether nothing but background work can happen any more. No task may be ready. */
  boolean isAllThatIsLeft() {
    if (loads.isEmpty()
        || run.agenda.keepsRunGoing()
        || (witness != null && witness.state == Activity.State.COMPUTING)) {
      return false;
    }
    for (Activity task : run.alive) {
      if (task.state == Activity.State.COMPUTING) {
        witness = task;
        return false;
      }
    }
    return true;
  }

  void settle() {
    loads.forEach(BackgroundJobs::settle);
  }
}
