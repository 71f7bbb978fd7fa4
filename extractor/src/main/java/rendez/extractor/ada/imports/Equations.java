package rendez.extractor.ada.imports;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Sums that tie counts together. Each is solved once a single count in it is unknown. */
final class Equations {
  private final Deque<Equation> ready = new ArrayDeque<>();

  /** The total is {@code factor} times the sum of the parts. */
  static final class Equation {
    private final Count total;
    private final double factor;
    private final List<Count> parts;
    private int unknowns;

    private Equation(Count total, double factor, List<Count> parts) {
      this.total = total;
      this.factor = factor;
      this.parts = parts;
    }
  }

  void equal(Count one, Count other) {
    sum(one, List.of(other));
  }

  void sum(Count total, List<Count> parts) {
    add(new Equation(total, 1, parts));
  }

  void multiple(Count total, double factor, Count part) {
    add(new Equation(total, factor, List.of(part)));
  }

  /** Gives the sum of some counts. What is known already stays as it is. */
  void observe(List<Count> parts, double value) {
    if (parts.size() == 1) {
      set(parts.get(0), value, false);
    } else if (!parts.isEmpty()) {
      Count total = new Count();
      total.value = value;
      sum(total, parts);
    }
  }

  void set(Count count, double value, boolean assumed) {
    if (!count.isKnown() && Double.isFinite(value)) {
      count.value = Math.max(0, value);
      count.assumed = assumed;
      for (Equation equation : count.uses) {
        if (--equation.unknowns == 1) {
          ready.add(equation);
        }
      }
    }
  }

  void solve() {
    while (!ready.isEmpty()) {
      solve(ready.remove());
    }
  }

  private void add(Equation equation) {
    for (Count count : counts(equation).filter(count -> !count.isKnown()).toList()) {
      count.uses.add(equation);
      equation.unknowns++;
    }
    if (equation.unknowns == 1) {
      ready.add(equation);
    }
  }

  private void solve(Equation equation) {
    Count unknown = counts(equation).filter(count -> !count.isKnown()).findAny().orElse(null);
    if (unknown != null) {
      double known =
          equation.parts.stream().filter(Count::isKnown).mapToDouble(part -> part.value).sum();
      set(
          unknown,
          unknown == equation.total
              ? equation.factor * known
              : equation.total.value / equation.factor - known,
          counts(equation).anyMatch(count -> count.assumed)
              && counts(equation).noneMatch(count -> count.isMeasured() && count.value > 0));
    }
  }

  private static Stream<Count> counts(Equation equation) {
    return Stream.concat(Stream.of(equation.total), equation.parts.stream());
  }
}
