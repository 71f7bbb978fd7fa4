package rendez.solver.reduction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** How often each item is done, on average, in one phase or round. */
final class Work {
  /** An item, and whether its length or its count rests on an estimate. */
  record Part(Item item, boolean estimated) {}

  private final Map<Part, Double> counts = new LinkedHashMap<>();

  Work add(Item item, boolean estimated, double count) {
    if (count > 0) {
      counts.merge(new Part(item, estimated), count, Double::sum);
    }
    return this;
  }

  Work add(Work other, double times) {
    other.counts.forEach((part, count) -> add(part.item(), part.estimated(), count * times));
    return this;
  }

  Work per(double occasions) {
    return new Work().add(this, 1 / occasions);
  }

  Work only(Predicate<Part> wanted) {
    Work kept = new Work().add(this, 1);
    kept.counts.keySet().removeIf(wanted.negate());
    return kept;
  }

  Map<Part, Double> parts() {
    return Collections.unmodifiableMap(counts);
  }

  /** The items of one type, with their counts. */
  <T extends Item> Map<T, Double> all(Class<T> type) {
    Map<T, Double> found = new LinkedHashMap<>();
    counts.forEach(
        (part, count) -> {
          if (type.isInstance(part.item())) {
            found.merge(type.cast(part.item()), count, Double::sum);
          }
        });
    return found;
  }

  /** The sum of a measure over the items of one type, each as often as it is done. */
  <T extends Item> double sum(Class<T> type, ToDoubleFunction<T> measure) {
    double sum = 0;
    for (Map.Entry<T, Double> item : all(type).entrySet()) {
      sum += measure.applyAsDouble(item.getKey()) * item.getValue();
    }
    return sum;
  }

  double count(Item item) {
    return counts.getOrDefault(new Part(item, false), 0.0)
        + counts.getOrDefault(new Part(item, true), 0.0);
  }

  double demand() {
    return sum(Item.Busy.class, Item.Busy::mean);
  }

  /** The time asleep, apart from waiting for the next period. */
  double sleep() {
    return sum(Item.Asleep.class, sleep -> sleep.periodic() ? 0 : sleep.mean());
  }

  /** The least time that the work takes because it waits for periods; zero if it does not. */
  double period() {
    return sum(Item.Asleep.class, sleep -> sleep.periodic() ? sleep.mean() : 0);
  }

  /** Whether the work sleeps, or computes for a time that is not an estimate. */
  boolean takesTime() {
    return sleep() + period() + only(part -> !part.estimated()).demand() > 0;
  }
}
