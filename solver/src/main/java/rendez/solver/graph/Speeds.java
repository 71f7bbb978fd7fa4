package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/**
 * The machine as one state-dependent server (Kapelnikov 1987, section 4.1). Routes that divide
 * their work among the stations in the same shares are one class, whatever their length.
 */
final class Speeds {
  private final List<Map<Station, Double>> classes = new ArrayList<>();
  private final Map<Map<Station, Double>, Integer> numbers = new HashMap<>();
  private final Map<Counts, double[]> known = new HashMap<>();
  private final List<ProductForm> tables = new ArrayList<>();
  private final Allowance allowance =
      new Allowance(
          6e7,
          "the machine's queueing network is too large to solve with so many tasks of so many"
              + " classes at once. Use fewer classes.");

  int classOf(Route route) {
    double work = route.work();
    Map<Station, Double> shares = route.demands();
    shares.replaceAll((station, demand) -> demand / work);
    shares.values().removeIf(share -> share == 0);
    if (numbers.putIfAbsent(shares, classes.size()) == null) {
      classes.add(shares);
    }
    return requireNonNull(numbers.get(shares));
  }

  /** The share of a class's work that each station does. */
  Map<Station, Double> shares(int taskClass) {
    return classes.get(taskClass);
  }

  /**
   * For each class that is present, in order, how fast one customer gets on: 1 on an idle machine.
   * Over the customer's work, it is the rate of eqs. 4.2 and 4.3.
   */
  double[] of(Counts population) throws SizingException {
    double[] speeds = known.get(population);
    if (speeds == null) {
      speeds = solve(population);
      known.put(population, speeds);
    }
    return speeds;
  }

  /** Whether customers wait for their turn or meet on their way, so that a speed is only a mean. */
  boolean isApproximate(Counts population) throws SizingException {
    double[] speeds = of(population);
    for (int i = 0; i < speeds.length; i++) {
      Set<Station> stations = shares(population.key(i)).keySet();
      if (speeds[i] < 1 && (stations.size() > 1 || stations.iterator().next().inTurn())) {
        return true;
      }
    }
    return false;
  }

  private double[] solve(Counts population) throws SizingException {
    double[] speeds = new double[population.size()];
    Map<Station, Integer> present = new HashMap<>();
    for (int i = 0; i < speeds.length; i++) {
      Set<Station> stations = shares(population.key(i)).keySet();
      if (stations.size() > 1) {
        return table(population).speeds(population);
      }
      present.merge(stations.iterator().next(), population.count(i), Integer::sum);
    }
    for (int i = 0; i < speeds.length; i++) {
      Station station = shares(population.key(i)).keySet().iterator().next();
      speeds[i] = Math.min(1, (double) station.servers() / requireNonNull(present.get(station)));
    }
    return speeds;
  }

  private ProductForm table(Counts population) throws SizingException {
    allowance.spend(tables.size());
    for (ProductForm table : tables) {
      if (table.covers(population)) {
        return table;
      }
    }
    // With few classes there is room to spare, which saves a new table for each further customer.
    Counts bounds = population.size() <= 2 ? population.plus(population) : population;
    ProductForm table = new ProductForm(bounds, classes, allowance);
    tables.add(0, table);
    return table;
  }
}
