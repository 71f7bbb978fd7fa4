package rendez.extractor.occam.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rendez.solver.model.Expr;

/**
 * One instance of a row, in one round of the replicators around some code.
 *
 * @param counters the values of those replicators, by variable
 */
public record Point(Memory memory, int instance, Map<String, Double> counters) {
  public Point(Memory memory, int instance) {
    this(memory, instance, Map.of());
  }

  /** The value here, and NaN if only a run could tell. */
  public double value(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    } else if (expr instanceof Expr.Self) {
      return instance;
    } else if (expr instanceof Expr.Binary binary) {
      return binary.operator().apply(value(binary.left()), value(binary.right()));
    } else if (expr instanceof Expr.Fallback fallback) {
      return value(fallback.value());
    } else if (expr instanceof Expr.Read read) {
      Double counter = counters.get(read.variable());
      return counter != null ? counter : memory.constant(read.variable(), value(read.index()));
    } else if (expr instanceof Expr.Conditional choice) {
      double condition = value(choice.condition());
      return Double.isNaN(condition)
          ? condition
          : value(condition != 0 ? choice.whenTrue() : choice.whenFalse());
    }
    return Double.NaN;
  }

  /** The numbers that a channel may have here. Each subscript falls back on a pick of its range. */
  DoubleStream candidates(Expr expr) {
    if (expr instanceof Expr.Fallback fallback && fallback.guess() instanceof Expr.Pick range) {
      double index = value(fallback.value());
      return Double.isNaN(index)
          ? candidates(range)
          : DoubleStream.of(index)
              .filter(one -> one >= value(range.low()) && !(one > value(range.high())));
    } else if (expr instanceof Expr.Pick range) {
      return IntStream.rangeClosed((int) value(range.low()), (int) value(range.high()))
          .asDoubleStream();
    } else if (expr instanceof Expr.Conditional choice) {
      double condition = value(choice.condition());
      return DoubleStream.concat(
          condition == 0 ? DoubleStream.empty() : candidates(choice.whenTrue()),
          condition == 1 ? DoubleStream.empty() : candidates(choice.whenFalse()));
    } else if (expr instanceof Expr.Binary binary) {
      double[] right = candidates(binary.right()).toArray();
      return candidates(binary.left())
          .flatMap(left -> Arrays.stream(right).map(one -> binary.operator().apply(left, one)));
    }
    return DoubleStream.of(value(expr)).filter(one -> !Double.isNaN(one));
  }

  Point with(String counter, double value) {
    Map<String, Double> more = new HashMap<>(counters);
    more.put(counter, value);
    return new Point(memory, instance, more);
  }
}
