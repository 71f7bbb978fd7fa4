package rendez.extractor.unknown;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Sums the estimated processor time of one run of some steps, roughly. */
final class EstimatedWork {
  /**
   * What some steps hold.
   *
   * @param stated whether any processor time in them is not an estimate
   * @param blocks whether they call, accept, sleep or start a task
   */
  record Sum(double seconds, boolean stated, boolean blocks) {
    static final Sum NONE = new Sum(0, false, false);

    Sum plus(double times, Sum other) {
      return new Sum(
          seconds + times * other.seconds, stated || other.stated, blocks || other.blocks);
    }
  }

  private final Map<String, Routine> routines;
  private final Map<String, Sum> ofRoutine = new HashMap<>();

  EstimatedWork(Program program) {
    routines = program.routinesByName();
  }

  List<Step> body(Step.Invoke invoke) {
    return requireNonNull(routines.get(invoke.routine())).body();
  }

  Sum of(List<Step> body) {
    Sum sum = Sum.NONE;
    for (Step step : body) {
      sum = sum.plus(1, of(step));
    }
    return sum;
  }

  Sum of(Step step) {
    if (step instanceof Step.Compute compute) {
      boolean estimate = compute.time().origin() == Origin.ESTIMATE;
      return new Sum(estimate ? compute.time().mean() : 0, !estimate, false);
    } else if (step instanceof Step.Invoke invoke) {
      Sum known = ofRoutine.get(invoke.routine());
      known = known == null ? of(body(invoke)) : known;
      ofRoutine.put(invoke.routine(), known);
      return known;
    }
    boolean plain =
        step instanceof Step.Loop
            || step instanceof Step.Branch
            || step instanceof Step.Block
            || step instanceof Step.Assign
            || step instanceof Step.Leave;
    return new Sum(0, false, !plain).plus(runs(step), of(Steps.children(step)));
  }

  /** How often each of the steps directly inside runs. */
  private static double runs(Step step) {
    if (step instanceof Step.Loop loop) {
      double count =
          loop.count() instanceof Expr.Assumed assumed
              ? assumed.value()
              : loop.count() == null ? Double.NaN : Fold.valueOf(loop.count());
      return Double.isNaN(count) ? Estimates.LOOP_COUNT : Math.max(0, count);
    }
    return step instanceof Step.Branch branch ? 1.0 / (branch.arms().size() + 1) : 1;
  }
}
