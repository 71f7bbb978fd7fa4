package rendez.solver.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one method found. A row that the method has no answer for is absent from the maps.
 *
 * @param tasks by {@link TaskRow#name}
 * @param entries the loads of the entries, where the model given was a {@link Network}
 * @param completionTime how long one run takes, if the program ends and the method can tell
 */
public record Figures(
    Map<String, Load> tasks,
    Map<CallSite, Blocking> calls,
    List<NetworkSolution.EntryLoad> entries,
    List<NetworkSolution.ProcessorLoad> processors,
    @Nullable Double completionTime,
    @Nullable Simulation simulation,
    List<Diagnostic> diagnostics,
    LinkFigures links) {

  /** The figures of a model with no links. */
  public Figures(
      Map<String, Load> tasks,
      Map<CallSite, Blocking> calls,
      List<NetworkSolution.EntryLoad> entries,
      List<NetworkSolution.ProcessorLoad> processors,
      @Nullable Double completionTime,
      @Nullable Simulation simulation,
      List<Diagnostic> diagnostics) {
    this(
        tasks,
        calls,
        entries,
        processors,
        completionTime,
        simulation,
        diagnostics,
        LinkFigures.NONE);
  }

  public Figures with(LinkFigures found) {
    return new Figures(
        tasks, calls, entries, processors, completionTime, simulation, diagnostics, found);
  }

  /** The figures of a model that has no answer. */
  public static final Figures NONE =
      new Figures(Map.of(), Map.of(), List.of(), List.of(), null, null, List.of());

  /**
   * How busy a row of tasks or protected objects is.
   *
   * @param throughput the calls served or the rounds made, summed over instances
   * @param utilization the share of time that one instance is serving, computing or in a call
   */
  public record Load(double throughput, double utilization) {}

  /**
   * How often a call is made, and how long it blocks.
   *
   * @param waiting from the call until the server accepts it or the barrier lets it in
   * @param service from then until the caller is released
   * @param sample what a simulation adds
   */
  public record Blocking(
      double throughput, double waiting, double service, @Nullable Sample sample) {
    public Blocking(double throughput, double waiting, double service) {
      this(throughput, waiting, service, null);
    }

    public double delay() {
      return waiting + service;
    }

    /** The half-width of the delay's 95 % interval; 0 where no simulation gives one. */
    public double error() {
      return sample == null || sample.delayError() == null ? 0 : sample.delayError();
    }

    /** How far the two delays may differ by chance alone. */
    public double noise(Blocking other) {
      return StrictMath.hypot(error(), other.error());
    }

    /** The share of the calls that time out or are refused. */
    public double gaveUp() {
      return sample == null ? 0 : sample.gaveUp();
    }

    /** The same calls, each with {@code more} added to its wait. */
    public Blocking waitingLonger(double more) {
      return new Blocking(
          throughput, waiting + more, service, sample == null ? null : sample.shifted(more));
    }
  }

  /**
   * The simulated calls of one row.
   *
   * @param delayError the half-width of the 95 % interval; null for a call outside the steady state
   * @param throughputError the same for the throughput
   * @param gaveUp the share that timed out, found the entry closed or were aborted
   * @param thin whether either interval is wider than a tenth of its figure
   */
  public record Sample(
      long calls,
      @Nullable Double delayError,
      @Nullable Double throughputError,
      double p50,
      double p95,
      double p99,
      double gaveUp,
      boolean thin) {
    Sample shifted(double by) {
      return new Sample(
          calls, delayError, throughputError, p50 + by, p95 + by, p99 + by, gaveUp, thin);
    }
  }

  /**
   * What a simulation did.
   *
   * @param calls the calls completed in all replications, warm-up included
   * @param runs how many runs came to an end; 0 for a program that goes on
   * @param time the simulated time that the figures cover
   * @param stalled the calls that were left waiting for ever
   * @param sections the parallel sections that were seen to end
   */
  public record Simulation(
      long calls,
      int replications,
      long runs,
      double time,
      long seed,
      Set<CallSite> stalled,
      Map<Section.Site, Section.Timing> sections) {}
}
