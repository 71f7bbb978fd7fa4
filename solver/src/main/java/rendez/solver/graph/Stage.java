package rendez.solver.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A stretch of a segment whose order in time is forgotten (Kapelnikov 1987, section 5.1).
 *
 * @param time how long it takes alone
 * @param parallelism the share of that time for each population
 * @param steady whether it always takes that time, with that one population
 */
record Stage(double time, Map<Counts, Double> parallelism, boolean steady) {
  /** From the time that is spent with each population. */
  static Stage of(Map<Counts, Double> seconds) {
    double time = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    Map<Counts, Double> shares = new LinkedHashMap<>(seconds);
    shares.values().removeIf(spent -> spent == 0);
    shares.replaceAll((population, spent) -> spent / time);
    return new Stage(time, shares, false);
  }

  /** Several as one: eqs. 5.3 and 5.5. */
  static Stage joined(List<Stage> stages) {
    Map<Counts, Double> seconds = new LinkedHashMap<>();
    for (Stage stage : stages) {
      stage.parallelism.forEach(
          (population, share) -> seconds.merge(population, share * stage.time, Double::sum));
    }
    return of(seconds);
  }

  /** The time that is spent with each number of customers. */
  static NavigableMap<Integer, Double> levels(List<Stage> stages) {
    Stage whole = joined(stages);
    NavigableMap<Integer, Double> levels = new TreeMap<>();
    whole.parallelism.forEach(
        (population, share) -> levels.merge(population.total(), share * whole.time, Double::sum));
    return levels;
  }

  Stage times(double factor) {
    return new Stage(time * factor, parallelism, steady);
  }
}
