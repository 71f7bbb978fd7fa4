package rendez.extractor.occam.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.Memory;
import rendez.extractor.occam.network.Point;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Step;

/** Runs the steps of a function ahead of time, for results that are constant in each instance. */
public final class Interpreter {
  private static final int MOST_STEPS = 200_000;

  /** Stands for a label when the run cannot go on. */
  private static final String STUCK = "";

  private final Map<Expr, Expr> cells = new HashMap<>();
  private Point point;
  private int fuel = MOST_STEPS;

  private Interpreter(Point point) {
    this.point = point;
  }

  /** The results after the steps; nothing if they depend on more than the instance. */
  public static Optional<List<Expr>> results(List<Step> steps, List<Expr> results, Reach reach) {
    Memory memory = reach.row().memory();
    Interpreter interpreter = new Interpreter(new Point(memory, 0));
    List<NavigableMap<Integer, Double>> values = new ArrayList<>();
    results.forEach(unused -> values.add(new TreeMap<>()));
    for (Point point : reach.points()) {
      interpreter.point = point;
      interpreter.cells.clear();
      if (interpreter.run(steps) != null) {
        return Optional.empty();
      }
      for (int i = 0; i < results.size(); i++) {
        double value = interpreter.value(results.get(i));
        if (Double.isNaN(value)) {
          return Optional.empty();
        }
        values.get(i).put(point.instance(), value);
      }
    }
    return Optional.of(values.stream().map(each -> memory.function(Expr.SELF, each)).toList());
  }

  /** The label of the block that is being left, or null at the end. */
  private @Nullable String run(List<Step> steps) {
    for (Step step : steps) {
      String leaving = --fuel < 0 ? STUCK : run(step);
      if (leaving != null) {
        return leaving;
      }
    }
    return null;
  }

  private @Nullable String run(Step step) {
    if (step instanceof Step.Assign assign) {
      double index = value(assign.index());
      cells.put(
          new Expr.Read(assign.variable(), Fold.number(index)), Fold.number(value(assign.value())));
      return Double.isNaN(index) ? STUCK : null;
    } else if (step instanceof Step.Branch branch) {
      for (Step.Arm arm : branch.arms()) {
        double condition = value(arm.condition());
        if (condition != 0) {
          return Double.isNaN(condition) ? STUCK : run(arm.body());
        }
      }
      return run(branch.otherwise());
    } else if (step instanceof Step.Loop loop) {
      double count = loop.count() == null ? Double.POSITIVE_INFINITY : value(loop.count());
      String leaving = Double.isNaN(count) ? STUCK : null;
      for (int round = 0; round < count && leaving == null; round++) {
        leaving = --fuel < 0 ? STUCK : run(loop.body());
      }
      return leaving;
    } else if (step instanceof Step.Block block) {
      String leaving = run(block.body());
      return block.label().equals(leaving) ? null : leaving;
    }
    return step instanceof Step.Leave leave
        ? leave.label()
        : step instanceof Step.Compute ? null : STUCK;
  }

  private double value(Expr expr) {
    return point.value(
        Fold.rewrite(
            expr,
            part ->
                part instanceof Expr.Self
                    ? Fold.number(point.instance())
                    : part instanceof Expr.Fallback fallback
                        ? fallback.value()
                        : part instanceof Expr.Read read
                            ? cells.getOrDefault(part, Fold.number(point.value(read)))
                            : part));
  }
}
