package rendez.solver.model;

import java.util.List;
import java.util.Map;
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
    List<Diagnostic> diagnostics) {

  /** The figures of a model that has no answer. */
  public static final Figures NONE =
      new Figures(Map.of(), Map.of(), List.of(), List.of(), null, List.of());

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
   */
  public record Blocking(double throughput, double waiting, double service) {
    public double delay() {
      return waiting + service;
    }
  }
}
