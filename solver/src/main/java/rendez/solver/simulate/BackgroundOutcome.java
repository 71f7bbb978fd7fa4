package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.PlacedBackground;
import rendez.solver.model.Processor;
import rendez.solver.model.UnsolvableException;

/** What a simulation saw of the background loads: their rows, and the harm that they did. */
final class BackgroundOutcome {
  /** More urgent work that takes this share of a processor leaves the rest no figures. */
  private static final double STARVING = 0.999;

  /** Jobs pile up if this share is left undone, and at least so many in each run. */
  private static final double UNDONE = 0.01;

  private static final double LEAST_UNDONE = 100;

  /** With this many jobs for each call, it is they that use the budget up. */
  private static final double MANY_JOBS = 100;

  private static final long FEW_CALLS = 10_000;

  private final Outcome outcome;
  private final List<PlacedBackground> loads;

  BackgroundOutcome(Outcome outcome) {
    this.outcome = outcome;
    this.loads = outcome.image.background;
  }

  List<BackgroundLoad> on(Processor processor) {
    return IntStream.range(0, loads.size())
        .filter(i -> loads.get(i).processor().equals(processor))
        .mapToObj(this::row)
        .toList();
  }

  private BackgroundLoad row(int index) {
    JobTally jobs = outcome.counted.jobs[index];
    return loads
        .get(index)
        .load(
            outcome.rate(jobs.served),
            outcome.rate(jobs.busy),
            jobs.served > 0 ? jobs.present / jobs.served : null);
  }

  /** Refuses a program that has a task to which more urgent loads leave no time. */
  void requireRoom() throws UnsolvableException {
    Run run = outcome.replications.get(0).current();
    if (loads.isEmpty() || outcome.perRun || run == null) {
      return;
    }
    for (Activity task : run.alive) {
      if (task.state == Activity.State.COMPUTING && task.cpu != null) {
        requireRoom(task, run.image.scenario.program().processors().get(task.cpu.index));
      }
    }
  }

  private void requireRoom(Activity task, Processor processor) throws UnsolvableException {
    int outranking =
        switch (processor.scheduling()) {
          case PREEMPTIVE, PREEMPTIVE_SHARING, NON_PREEMPTIVE -> task.priority;
          case TRANSPUTER -> task.priority > 0 ? Integer.MAX_VALUE : 0;
          default -> Integer.MAX_VALUE;
        };
    List<BackgroundLoad> urgent =
        on(processor).stream().filter(load -> load.priority() > outranking).toList();
    if (urgent.stream().mapToDouble(BackgroundLoad::utilization).sum() >= STARVING) {
      throw new UnsolvableException(
          SimulationDiagnostic.SATURATED.at(
              urgent.get(0).span(),
              "Processor %s is overloaded: more urgent background load takes all of its time, so %s hardly runs. Lower the load or its priority, or add cores."
                  .formatted(processor.name(), task.code.actor.name())));
    }
  }

  /** A warning for each load whose jobs come faster than the program leaves time for. */
  List<Diagnostic> pileUps() {
    long runs = outcome.replications.stream().mapToLong(one -> Math.max(1, one.runs())).sum();
    List<Diagnostic> found = new ArrayList<>();
    for (int i = 0; i < loads.size(); i++) {
      JobTally jobs = outcome.counted.jobs[i];
      PlacedBackground load = loads.get(i);
      double undone = jobs.arrived - jobs.served;
      if (load.offered() > 0
          && undone > UNDONE * jobs.arrived
          && undone > LEAST_UNDONE * (double) runs) {
        found.add(
            SimulationDiagnostic.NO_STEADY_STATE.at(
                load.background().span(),
                "Processor %s is overloaded: the jobs of %s pile up, and only %s %% of them are done. Lower the load, or add cores."
                    .formatted(
                        load.processor().name(),
                        load.name(),
                        Math.round(100 * jobs.served / jobs.arrived))));
      }
    }
    return found;
  }

  /** Whether the budget went on jobs, so that the program may have got only a short way. */
  boolean tookTheBudget() {
    double jobs = Arrays.stream(outcome.everything.jobs).mapToDouble(one -> one.served).sum();
    return !outcome.perRun
        && jobs > MANY_JOBS * (double) outcome.calls()
        && (outcome.calls() < FEW_CALLS || !Endings.isEndless(outcome.image.scenario.program()));
  }
}
