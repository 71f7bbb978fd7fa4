package rendez.extractor.simplify;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Replaces a long computation on control variables by its estimated time, and makes its results
 * unknown. Running it round by round would take up a simulation's whole budget.
 */
final class LongLoops extends Rewriter {
  private static final int LONG = 5_000;

  @Override
  protected List<Step> step(Step step) {
    if (!(step instanceof Step.Loop loop
        && loop.count() instanceof Expr.Literal rounds
        && rounds.value() >= LONG)) {
      return List.of(step);
    }
    List<Step> inside = Steps.all(loop.body());
    if (!inside.stream().allMatch(LongLoops::isPlain)) {
      return List.of(step);
    }
    Set<Step> replacement = new LinkedHashSet<>();
    double seconds = 0;
    for (Step plain : inside) {
      if (plain instanceof Step.Assign assign) {
        replacement.add(
            new Step.Assign(loop.span(), assign.variable(), assign.index(), Expr.UNKNOWN));
      } else if (plain instanceof Step.Compute compute) {
        seconds += compute.time().mean();
      }
    }
    replacement.add(Estimates.work(loop.span(), rounds.value() * seconds));
    return List.copyOf(replacement);
  }

  /** A loop that fills an array is not plain: it runs once, and what it stores is needed. */
  private static boolean isPlain(Step step) {
    return (step instanceof Step.Assign assign
            && !Fold.contains(assign.index(), Expr.Read.class::isInstance))
        || Estimates.isWork(step)
        || step instanceof Step.Branch
        || step instanceof Step.Block;
  }
}
