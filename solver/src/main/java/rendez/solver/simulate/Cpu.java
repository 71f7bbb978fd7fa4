package rendez.solver.simulate;

import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** A processor that several tasks share. */
abstract sealed class Cpu permits FairCpu, QueuedCpu, SharedCpu, TransputerCpu {
  /** With more cores than this, slices make little difference and a queue for each is slow. */
  private static final int MOST_FAIR_CORES = 64;

  final Run run;
  final int cores;
  final int index;
  private double settledAt;

  Cpu(Run run, int index, int cores) {
    this.run = run;
    this.index = index;
    this.cores = cores;
  }

  static Cpu of(Run run, int index, Processor processor) {
    Policies.Slices slices = run.image.policies.slices();
    return switch (processor.scheduling()) {
      case TRANSPUTER -> new TransputerCpu(run, index, processor);
      case FIFO, PREEMPTIVE, NON_PREEMPTIVE ->
          new QueuedCpu(run, index, processor.cores(), processor.scheduling());
      case SHARING -> new SharedCpu(run, index, processor.cores(), false);
      case PREEMPTIVE_SHARING ->
          slices == null || processor.cores() > MOST_FAIR_CORES
              ? new SharedCpu(run, index, processor.cores(), true)
              : new FairCpu(run, index, processor.cores(), slices);
      case UNLIMITED -> new QueuedCpu(run, index, Integer.MAX_VALUE, Scheduling.FIFO);
    };
  }

  /** Gives an activity its {@link Activity#demand}, and then resumes it. */
  abstract void request(Activity activity);

  /** Takes an activity off the processor and out of its queue. */
  abstract void leave(Activity activity);

  abstract int busyCores();

  /** The processor time that a computing activity still needs. */
  double remaining(Activity activity) {
    return activity.onCore ? activity.due - run.now : activity.demand;
  }

  /** The share of a core that a computing activity has now. */
  double share(Activity activity) {
    return activity.onCore ? 1 : 0;
  }

  /**
   * Whether a call lasts until its caller has a core again, as a clock either side would see it.
   */
  boolean delaysRelease() {
    return false;
  }

  /** Whether a sender that finds its receiver waiting goes on without giving up its core. */
  boolean keepsSender() {
    return false;
  }

  /** Counts the time for which its cores have been busy so far. */
  final void settle() {
    run.tally.cpuBusy[index] += busyCores() * (run.now - settledAt);
    settledAt = run.now;
  }
}
