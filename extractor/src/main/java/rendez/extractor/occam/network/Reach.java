package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;

/** Which instances of a row get to some code, and in which rounds of the replicators around it. */
public record Reach(Row row, List<Replicator> replicators, List<Expr> conditions) {
  /** Beyond this many points, a replicator's value counts as unknown. */
  private static final int MOST_POINTS = 20_000;

  /** A variable that counts from 0 to one less than {@code count}. */
  public record Replicator(String counter, Expr count) {}

  /** All instances. */
  public static Reach of(Row row) {
    return new Reach(row, List.of(), List.of());
  }

  public Reach when(Expr condition) {
    if (condition.equals(Expr.TRUE) || !mayBeKnown(condition)) {
      return this;
    }
    return new Reach(
        row, replicators, Stream.concat(conditions.stream(), Stream.of(condition)).toList());
  }

  public Reach within(Replicator replicator) {
    return new Reach(
        row, Stream.concat(replicators.stream(), Stream.of(replicator)).toList(), conditions);
  }

  /** The points, by instance. Only the replicators that {@code wanted} reads are gone through. */
  public List<Point> points(Expr... wanted) {
    List<Expr> needed = new ArrayList<>(List.of(wanted));
    List<Replicator> used = new ArrayList<>();
    for (int i = replicators.size() - 1; i >= 0; i--) {
      Replicator replicator = replicators.get(i);
      if (needed.stream().anyMatch(expr -> reads(expr, replicator.counter()))) {
        used.add(0, replicator);
        needed.add(replicator.count());
      }
    }
    return through(used);
  }

  /** The points of every round. */
  public List<Point> rounds() {
    return through(replicators);
  }

  /** The value for each instance that gets here. */
  public NavigableMap<Integer, Double> values(ToDoubleFunction<Point> value) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    points().forEach(point -> values.put(point.instance(), value.applyAsDouble(point)));
    return values;
  }

  /** The largest value, and NaN if any is not known. */
  public double most(Expr expr) {
    return expr instanceof Expr.Literal literal
        ? literal.value()
        : points(expr).stream().mapToDouble(point -> point.value(expr)).max().orElse(0);
  }

  private List<Point> through(List<Replicator> used) {
    List<Point> points =
        IntStream.range(0, row.size()).mapToObj(one -> new Point(row.memory(), one)).toList();
    for (Replicator replicator : used) {
      points = points.stream().filter(this::passes).toList();
      if (points.stream().mapToDouble(point -> point.value(replicator.count())).sum()
          <= MOST_POINTS) {
        points =
            points.stream()
                .flatMap(
                    point ->
                        IntStream.range(0, (int) point.value(replicator.count()))
                            .mapToObj(round -> point.with(replicator.counter(), round)))
                .toList();
      }
    }
    return points.stream().filter(this::passes).toList();
  }

  private boolean passes(Point point) {
    return conditions.stream().noneMatch(condition -> point.value(condition) == 0);
  }

  /** Whether a point can have a value for it. */
  private boolean mayBeKnown(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return row.memory().isCounter(read.variable())
          || (row.memory().isTable(read.variable()) && mayBeKnown(read.index()));
    } else if (expr instanceof Expr.Binary binary) {
      return (binary.operator() == Operator.AND || binary.operator() == Operator.OR)
          ? mayBeKnown(binary.left()) || mayBeKnown(binary.right())
          : mayBeKnown(binary.left()) && mayBeKnown(binary.right());
    }
    return !(expr instanceof Expr.Unknown);
  }

  /** Whether the value at a point depends on a counter. The cells of variables are never known. */
  private boolean reads(Expr expr, String counter) {
    if (expr instanceof Expr.Read read && !row.memory().isTable(read.variable())) {
      return read.variable().equals(counter);
    }
    return Fold.operands(expr).stream().anyMatch(operand -> reads(operand, counter));
  }
}
