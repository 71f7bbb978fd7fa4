package rendez.solver.simulate;

import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** A processor that several tasks share. */
abstract sealed class Cpu permits QueuedCpu, SharedCpu {
  final Run run;
  final int cores;
  private final int index;
  private double settledAt;

  Cpu(Run run, int index, int cores) {
    this.run = run;
    this.index = index;
    this.cores = cores;
  }

  static Cpu of(Run run, int index, Processor processor) {
    return switch (processor.scheduling()) {
      case FIFO, PREEMPTIVE, NON_PREEMPTIVE ->
          new QueuedCpu(run, index, processor.cores(), processor.scheduling());
      case SHARING -> new SharedCpu(run, index, processor.cores(), false);
      case PREEMPTIVE_SHARING -> new SharedCpu(run, index, processor.cores(), true);
      case UNLIMITED -> new QueuedCpu(run, index, Integer.MAX_VALUE, Scheduling.FIFO);
    };
  }

  /** Gives an activity its {@link Activity#demand}, and then resumes it. */
  abstract void request(Activity activity);

  /** Takes an activity off the processor and out of its queue. */
  abstract void leave(Activity activity);

  abstract int busyCores();

  /** Counts the time for which its cores have been busy so far. */
  final void settle() {
    run.tally.cpuBusy[index] += busyCores() * (run.now - settledAt);
    settledAt = run.now;
  }
}
