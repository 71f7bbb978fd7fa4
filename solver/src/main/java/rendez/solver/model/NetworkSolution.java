package rendez.solver.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steady state of a {@link Network}. Throughputs are summed over copies. */
public record NetworkSolution(
    List<TaskLoad> tasks,
    List<EntryLoad> entries,
    List<CallDelay> calls,
    List<ProcessorLoad> processors,
    List<Diagnostic> diagnostics) {

  public NetworkSolution with(Diagnostic more) {
    return new NetworkSolution(
        tasks,
        entries,
        calls,
        processors,
        Stream.concat(diagnostics.stream(), Stream.of(more)).toList());
  }

  /**
   * How busy a task is.
   *
   * @param utilization the share of time that one copy is in a phase, blocked or not; for an
   *     unlimited task, the mean number of busy copies
   */
  public record TaskLoad(String task, double throughput, double utilization) {}

  /**
   * How an entry is used.
   *
   * @param phaseTimes the mean length of each phase, with its nested calls
   * @param arrivalWait the mean wait of calls from outside, if there are any
   */
  public record EntryLoad(
      String entry, double throughput, List<Double> phaseTimes, @Nullable Double arrivalWait) {}

  /**
   * The calls from all phases of one entry to another.
   *
   * @param waiting from the call to the start of service, with any communication delay
   * @param service from then until the caller is released
   */
  public record CallDelay(
      String from, String to, double throughput, double waiting, double service) {}

  /**
   * The share of time that one core of a processor is busy.
   *
   * @param background the parts of it that are not the program's
   */
  public record ProcessorLoad(
      String processor, double utilization, List<BackgroundLoad> background) {
    public ProcessorLoad(String processor, double utilization) {
      this(processor, utilization, List.of());
    }

    public double backgroundShare() {
      return background.stream().mapToDouble(BackgroundLoad::utilization).sum();
    }

    /** The utilization without the background load that gives way to every task. */
    public double contended() {
      double yielded =
          background.stream()
              .filter(BackgroundLoad::yielding)
              .mapToDouble(BackgroundLoad::utilization)
              .sum();
      return Math.max(0, utilization - yielded);
    }
  }
}
