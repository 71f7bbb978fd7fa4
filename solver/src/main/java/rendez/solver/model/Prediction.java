package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer for a model: every task and every call, with figures where there are any.
 *
 * @param method the method that was used; never {@link Method#AUTO}
 * @param reason why {@link Method#AUTO} chose it; null if it was asked for by name
 * @param capacities where the model given was a {@link Program}
 * @param servers the same for each server as a whole
 * @param entries the loads of the entries, where the model given was a {@link Network}
 * @param completionTime how long one run takes, if the program ends and the method can tell
 * @param failure why there are no figures; it is also among the diagnostics
 */
public record Prediction(
    Method method,
    @Nullable String reason,
    List<Task> tasks,
    List<Call> calls,
    List<Capacity> capacities,
    List<ServerCapacity> servers,
    List<Section> sections,
    List<NetworkSolution.EntryLoad> entries,
    List<NetworkSolution.ProcessorLoad> processors,
    List<LinkLoad> links,
    @Nullable Double completionTime,
    Figures.@Nullable Simulation simulation,
    @Nullable Diagnostic failure,
    List<Diagnostic> diagnostics) {

  public Prediction withLinks(List<LinkLoad> others) {
    return new Prediction(
        method,
        reason,
        tasks,
        calls,
        capacities,
        servers,
        sections,
        entries,
        processors,
        others,
        completionTime,
        simulation,
        failure,
        diagnostics);
  }

  /**
   * A row of tasks and its load.
   *
   * @param srn what the SRN gives, where {@link Method#AUTO} chose another method
   */
  public record Task(TaskRow row, Figures.@Nullable Load load, Figures.@Nullable Load srn) {}

  /**
   * A call and how it blocks.
   *
   * @param srn what the SRN gives, where {@link Method#AUTO} chose another method
   * @param budget the mean delay that the user allows
   * @param estimated whether the figures rest materially on {@link Origin#ESTIMATE} inputs
   */
  public record Call(
      CallSite site,
      Figures.@Nullable Blocking blocking,
      Figures.@Nullable Blocking srn,
      @Nullable Double budget,
      List<TailBudget> tailBudgets,
      boolean estimated) {
    /** Whether it is made in the steady state. */
    public boolean isSteady() {
      return blocking != null && blocking.throughput() > 0;
    }

    public boolean overBudget() {
      if (blocking == null) {
        return false;
      }
      Figures.Sample sample = blocking.sample();
      return (budget != null && blocking.delay() > budget)
          || (sample != null && tailBudgets.stream().anyMatch(tail -> tail.isExceededBy(sample)));
    }
  }
}
