package rendez.solver.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Network;

/** Sums work up as a phase of the network. */
final class Phases {
  private Phases() {}

  /**
   * The phase that does {@code work} and makes {@code calls}.
   *
   * @param padding constant time asleep, besides that of the work
   */
  static Network.Phase of(Work work, double padding, Map<String, Double> calls) {
    List<Network.Call> list = new ArrayList<>();
    calls.forEach((entry, count) -> list.add(new Network.Call(entry, count, 0)));
    boolean fixed = work.count(Item.Mark.INNER_CHANCE_ROUND) == 0;

    double demandVariance = 0;
    for (Map.Entry<Item.Busy, Double> busy : work.all(Item.Busy.class).entrySet()) {
      demandVariance += variance(busy.getKey().mean(), busy.getKey().variance(), busy.getValue());
    }
    double sleepVariance = 0;
    for (Map.Entry<Item.Asleep, Double> sleep : work.all(Item.Asleep.class).entrySet()) {
      Item.Asleep item = sleep.getKey();
      sleepVariance +=
          item.periodic() ? 0 : variance(item.mean(), item.variance(), sleep.getValue());
    }
    // The sum of n independent slices has 1/n of their squared coefficient of variation.
    double slices = 1 + list.stream().mapToDouble(Network.Call::count).sum();
    double demand = work.demand();
    double sleep = work.sleep() + padding;
    return new Network.Phase(
        demand,
        slices * scv(demand, demandVariance),
        sleep,
        scv(sleep, sleepVariance),
        fixed ? Network.Structure.FIXED : Network.Structure.MARKOV,
        List.copyOf(list));
  }

  /** The variance of a sum whose number of terms is one of the whole numbers next to its mean. */
  private static double variance(double mean, double variance, double count) {
    double fraction = count - Math.floor(count);
    return count * variance + fraction * (1 - fraction) * mean * mean;
  }

  private static double scv(double mean, double variance) {
    return mean > 0 ? variance / mean / mean : 0;
  }
}
