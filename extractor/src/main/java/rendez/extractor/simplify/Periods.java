package rendez.extractor.simplify;

import java.util.HashSet;
import java.util.Set;
import rendez.solver.model.Expr;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Operator;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;

/** Recognises the sleeps whose instant advances by a constant step, as in {@code Next + Period}. */
final class Periods extends Rewriter {
  private final Assignments assignments;

  Periods(Program program) {
    assignments = new Assignments(program);
  }

  @Override
  protected Pause pause(Pause pause) {
    if (!(pause instanceof Pause.Until until)
        || !(base(until.instant()) instanceof Expr.Read read)) {
      return pause;
    }
    Set<Double> steps = new HashSet<>();
    Set<Double> fromClock = new HashSet<>();
    for (Assignments.Write write : assignments.to(read.variable())) {
      Expr base = base(write.value());
      if (base instanceof Expr.Read earlier && earlier.variable().equals(read.variable())) {
        steps.add(offset(write.value()));
      } else if (base instanceof Expr.Now) {
        fromClock.add(offset(write.value()) + offset(until.instant()));
      }
    }
    Set<Double> periods = steps.isEmpty() ? fromClock : steps;
    return periods.size() == 1
            && periods.iterator().next() > 0
            && Magnitude.fits(periods.iterator().next())
        ? new Pause.Until(until.instant(), periods.iterator().next(), until.guess())
        : pause;
  }

  private static Expr base(Expr expr) {
    return offset(expr) == 0 ? expr : ((Expr.Binary) expr).left();
  }

  private static double offset(Expr expr) {
    return expr instanceof Expr.Binary sum
            && sum.operator() == Operator.ADD
            && sum.right() instanceof Expr.Literal step
        ? step.value()
        : 0;
  }
}
