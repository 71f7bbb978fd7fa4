package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Gives a computation that talks to nobody one estimated time. Its steps stay only for the values
 * that they set, so that they can be dropped where nothing needs those.
 */
public final class PlainWork {
  /** A computation of more steps than this is not run, and its results are unknown. */
  private static final int MOST_STEPS = 5000;

  private PlainWork() {}

  /** Whether the steps only assign, choose, repeat and take estimated times. */
  public static boolean isPlain(List<Step> body) {
    return body.stream()
        .allMatch(
            step ->
                Estimates.isWork(step)
                    || step instanceof Step.Assign
                    || step instanceof Step.Leave
                    || ((step instanceof Step.Branch
                            || step instanceof Step.Loop
                            || step instanceof Step.Block)
                        && isPlain(Steps.children(step))));
  }

  /** The estimated time of plain steps. */
  public static double seconds(List<Step> body) {
    return expected(body, step -> step instanceof Step.Compute work ? work.time().mean() : 0);
  }

  /** Sums each of the largest loops and choices that are plain. */
  public static List<Step> sumComputations(List<Step> body) {
    return new Rewriter() {
      @Override
      public List<Step> body(List<Step> steps) {
        List<Step> summed = new ArrayList<>();
        for (Step step : steps) {
          List<Step> one = List.of(step);
          boolean endless = step instanceof Step.Loop loop && loop.count() == null;
          boolean whole =
              !Steps.children(step).isEmpty()
                  && !endless
                  && isPlain(one)
                  && isClosed(one, Set.of());
          summed.addAll(whole ? summed(step.span(), one) : super.body(one));
        }
        return summed;
      }
    }.body(body);
  }

  /** Whether the steps leave only the blocks {@code inside}, and their own. */
  private static boolean isClosed(List<Step> body, Set<String> inside) {
    for (Step step : body) {
      Set<String> labels = new HashSet<>(inside);
      if (step instanceof Step.Block block) {
        labels.add(block.label());
      }
      if ((step instanceof Step.Leave leave && !inside.contains(leave.label()))
          || !isClosed(Steps.children(step), labels)) {
        return false;
      }
    }
    return true;
  }

  /** The same steps if they are not plain. */
  public static List<Step> summed(Span span, List<Step> body) {
    if (!isPlain(body)) {
      return body;
    }
    double seconds = seconds(body);
    List<Step> summed = new ArrayList<>();
    if (seconds > 0) {
      summed.add(Estimates.work(span, seconds));
    }
    if (expected(body, step -> 1) > MOST_STEPS || hasOpenComputation(body)) {
      Set<String> forgotten = new HashSet<>();
      Steps.forEach(
          body,
          step -> {
            if (step instanceof Step.Assign assign
                && forgotten.add(assign.variable() + assign.index())) {
              boolean fixed = !Fold.contains(assign.index(), Expr.Read.class::isInstance);
              summed.add(
                  new Step.Assign(
                      span,
                      assign.variable(),
                      fixed ? assign.index() : Expr.UNKNOWN,
                      Expr.UNKNOWN));
            }
          });
    } else {
      summed.addAll(untimed(body));
    }
    return summed;
  }

  /** The steps without their estimated times. */
  private static List<Step> untimed(List<Step> body) {
    return new Rewriter() {
      @Override
      protected List<Step> step(Step step) {
        return Estimates.isWork(step) ? List.of() : List.of(step);
      }
    }.body(body);
  }

  /** Whether a WHILE holds another loop: more than a search, and perhaps very long. */
  private static boolean hasOpenComputation(List<Step> body) {
    return body.stream()
        .anyMatch(
            step ->
                (step instanceof Step.Loop loop && loop.count() == null)
                    ? hasLoop(loop.body())
                    : hasOpenComputation(Steps.children(step)));
  }

  private static boolean hasLoop(List<Step> body) {
    return body.stream()
        .anyMatch(step -> step instanceof Step.Loop || hasLoop(Steps.children(step)));
  }

  private static double expected(List<Step> body, ToDoubleFunction<Step> cost) {
    double sum = 0;
    for (Step step : body) {
      double share =
          step instanceof Step.Loop loop
              ? rounds(loop.count())
              : step instanceof Step.Branch branch ? 1.0 / (branch.arms().size() + 1) : 1;
      sum += cost.applyAsDouble(step) + share * expected(Steps.children(step), cost);
    }
    return sum;
  }

  private static double rounds(@Nullable Expr count) {
    if (count instanceof Expr.Fallback fallback) {
      return rounds(fallback.guess());
    }
    return count instanceof Expr.Literal literal
        ? Math.max(0, literal.value())
        : count instanceof Expr.Assumed assumed ? assumed.value() : Estimates.LOOP_COUNT;
  }
}
