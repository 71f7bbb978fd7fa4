package rendez.solver.reduction;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;

/**
 * The values that an expression may take, each with its probability. NaN stands for any value that
 * cannot be told without running the program.
 */
record Outcomes(Map<Double, Double> chances, Set<Basis> basis) {
  /** Beyond this many values or pairs of values, the result is unknown. */
  static final int LIMIT = 4096;

  /** What the probabilities rest on, besides the source and annotations. */
  enum Basis {
    /** A number that the extractor guessed. */
    ESTIMATE,
    /** Something that the program model does not follow either. */
    OPAQUE,
    /** Control state, which changes as the program runs. */
    STATE,
    /** The clock, which is taken to stand at zero. */
    CLOCK
  }

  static Outcomes of(double value, Basis... basis) {
    return new Outcomes(Map.of(value, 1.0), Set.of(basis));
  }

  /** Evenly spread over {@code count} values. */
  static Outcomes evenly(double first, double step, int count) {
    Map<Double, Double> chances = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      chances.merge(first + i * step, 1.0 / count, Double::sum);
    }
    return new Outcomes(chances, Set.of());
  }

  boolean restsOn(Basis kind) {
    return basis.contains(kind);
  }

  Outcomes with(Collection<Basis> more) {
    Set<Basis> all = EnumSet.noneOf(Basis.class);
    all.addAll(basis);
    all.addAll(more);
    return new Outcomes(chances, all);
  }

  Outcomes from(Origin origin) {
    return origin == Origin.ESTIMATE ? with(Set.of(Basis.ESTIMATE)) : this;
  }

  /** These outcomes with probability {@code share}, and otherwise the others. */
  Outcomes mix(double share, Outcomes other) {
    if (share >= 1 || share <= 0) {
      return share >= 1 ? this : other;
    }
    Map<Double, Double> mixed = new TreeMap<>();
    chances.forEach((value, chance) -> mixed.merge(value, chance * share, Double::sum));
    other.chances.forEach((value, chance) -> mixed.merge(value, chance * (1 - share), Double::sum));
    return new Outcomes(mixed.size() > LIMIT ? Map.of(Double.NaN, 1.0) : mixed, basis)
        .with(other.basis);
  }

  Outcomes combine(Operator operator, Outcomes right) {
    Map<Double, Double> results = new TreeMap<>();
    if (chances.size() * right.chances.size() > LIMIT) {
      results.put(Double.NaN, 1.0);
    } else {
      chances.forEach(
          (a, p) ->
              right.chances.forEach(
                  (b, q) -> results.merge(operator.apply(a, b), p * q, Double::sum)));
    }
    return new Outcomes(results, basis).with(right.basis);
  }

  /** The probability that the value is unknown. */
  double unknown() {
    Double chance = chances.get(Double.NaN);
    return chance == null ? 0 : chances.size() == 1 ? 1 : chance;
  }

  /** The outcomes, given that the value is known. It must be known some of the time. */
  Outcomes known() {
    Map<Double, Double> known = new TreeMap<>(chances);
    known.remove(Double.NaN);
    double total = known.values().stream().mapToDouble(Double::doubleValue).sum();
    known.replaceAll((value, chance) -> chance / total);
    return new Outcomes(known, basis);
  }

  /** The probability of being true, with even odds where the value is unknown. */
  double truth() {
    if (restsOn(Basis.CLOCK)) {
      return 0.5;
    }
    double no = chances.getOrDefault(0.0, 0.0) + unknown() / 2;
    return chances.size() == 1 && chances.containsKey(0.0) ? 0 : Math.max(0, 1 - no);
  }

  /**
   * The mean power of the value, held between zero and the greatest magnitude; NaN if ever unknown.
   */
  double moment(int power) {
    double sum = 0;
    for (Map.Entry<Double, Double> outcome : chances.entrySet()) {
      sum +=
          StrictMath.pow(Math.min(Math.max(0, outcome.getKey()), Magnitude.MOST), power)
              * outcome.getValue();
    }
    return sum;
  }

  /** The value, if there is only one and it is known. */
  OptionalDouble constant() {
    return chances.size() == 1 && unknown() == 0 && !restsOn(Basis.CLOCK)
        ? OptionalDouble.of(chances.keySet().iterator().next())
        : OptionalDouble.empty();
  }
}
