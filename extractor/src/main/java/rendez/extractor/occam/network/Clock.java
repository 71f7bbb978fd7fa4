package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Keeps the variables that hold readings of a timer in seconds, as the model's clock is, so that
 * periods can be recognised. A wait for some time after a reading just taken becomes a plain sleep.
 */
public final class Clock extends Rewriter {
  private static final double TICKS_PER_SECOND = 1e6;

  /** What a timer reads. */
  public static final Expr TICKS = Fold.times(new Expr.Now(), TICKS_PER_SECOND);

  private final Set<String> instants = new HashSet<>();

  private Clock() {}

  /** A number of ticks, in seconds. */
  public static Expr seconds(Expr ticks) {
    if (ticks instanceof Expr.Binary binary) {
      if (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT) {
        return Fold.binary(binary.operator(), seconds(binary.left()), seconds(binary.right()));
      } else if (binary.operator() == Operator.MULTIPLY
          && Fold.valueOf(binary.right()) == TICKS_PER_SECOND) {
        return binary.left();
      }
    }
    return Fold.binary(Operator.DIVIDE, ticks, Fold.number(TICKS_PER_SECOND));
  }

  public static Program apply(Program program) {
    Clock clock = new Clock();
    for (int known = -1; known < clock.instants.size(); ) {
      known = clock.instants.size();
      Steps.forEach(
          program,
          step -> {
            if (step instanceof Step.Assign assign && clock.isInstant(assign.value())) {
              clock.instants.add(assign.variable());
            }
          });
    }
    return clock.instants.isEmpty() ? program : clock.program(program);
  }

  private boolean isInstant(Expr value) {
    if (value instanceof Expr.Binary sum && sum.operator() == Operator.ADD) {
      return isInstant(sum.left()) || isInstant(sum.right());
    }
    return value.equals(TICKS)
        || (value instanceof Expr.Read read && instants.contains(read.variable()));
  }

  @Override
  protected Expr expr(Expr expr) {
    return Fold.rewrite(
        expr,
        part -> {
          if (part instanceof Expr.Read read && instants.contains(read.variable())) {
            return Fold.times(read, TICKS_PER_SECOND);
          }
          return part instanceof Expr.Binary quotient
                  && quotient.operator() == Operator.DIVIDE
                  && Fold.valueOf(quotient.right()) == TICKS_PER_SECOND
              ? seconds(quotient.left())
              : part;
        });
  }

  @Override
  protected List<Step> step(Step step) {
    return List.of(
        step instanceof Step.Assign assign && instants.contains(assign.variable())
            ? new Step.Assign(
                assign.span(), assign.variable(), assign.index(), seconds(assign.value()))
            : step);
  }

  @Override
  public List<Step> body(List<Step> body) {
    Map<Expr, Expr> fresh = new HashMap<>();
    UnaryOperator<Expr> now = expr -> Fold.rewrite(expr, part -> fresh.getOrDefault(part, part));
    List<Step> steps = new ArrayList<>();
    for (Step step : super.body(body)) {
      if (step instanceof Step.Assign assign) {
        Expr value = now.apply(assign.value());
        Expr cell = new Expr.Read(assign.variable(), assign.index());
        fresh.remove(cell);
        if (isFromNow(value)
            && (value instanceof Expr.Now
                || ((Expr.Binary) value).right() instanceof Expr.Literal)) {
          fresh.put(cell, value);
        }
      } else if (!Estimates.isWork(step)) {
        steps.add(fresh.isEmpty() ? step : relative(step, now));
        fresh.clear();
        continue;
      }
      steps.add(step);
    }
    return steps;
  }

  private static Step relative(Step step, UnaryOperator<Expr> now) {
    if (step instanceof Step.Sleep sleep && sleep.pause() instanceof Pause.Until until) {
      Expr instant = now.apply(until.instant());
      return isFromNow(instant)
          ? new Step.Sleep(step.span(), new Pause.Until(instant, null, until.guess()))
          : step;
    } else if (step instanceof Step.Select select) {
      return select.withAlternatives(
          select.alternatives().stream()
              .map(
                  one ->
                      one instanceof Alternative.Timeout timeout
                          ? new Alternative.Timeout(
                              one.guard(), (Step.Sleep) relative(timeout.sleep(), now), one.after())
                          : one)
              .toList());
    }
    return step;
  }

  private static boolean isFromNow(Expr instant) {
    return instant instanceof Expr.Now
        || (instant instanceof Expr.Binary sum
            && sum.operator() == Operator.ADD
            && sum.left() instanceof Expr.Now);
  }
}
