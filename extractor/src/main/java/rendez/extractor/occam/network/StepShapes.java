package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Alternative;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Makes the steps that occam's constructs become. */
public final class StepShapes {
  private StepShapes() {}

  public static Step alt(Span span, List<Alternative> alternatives, boolean fair) {
    return new Step.Select(span, alternatives, fair ? true : null);
  }

  /** The branches at the same time. Those that only compute go first, as they wait for nothing. */
  public static List<Step> parallel(Span span, List<List<Step>> branches) {
    List<Step> steps = new ArrayList<>();
    List<List<Step>> waiting = new ArrayList<>();
    for (List<Step> branch : branches) {
      if (PlainWork.isPlain(branch)) {
        steps.addAll(branch);
      } else {
        waiting.add(branch);
      }
    }
    if (waiting.size() > 1) {
      steps.add(new Step.Parallel(span, waiting));
    } else {
      waiting.forEach(steps::addAll);
    }
    return steps;
  }

  public static List<Step> when(Span span, Expr condition, List<Step> body) {
    if (condition instanceof Expr.Literal constant) {
      return constant.value() != 0 ? body : List.of();
    }
    return List.of(new Step.Branch(span, List.of(new Step.Arm(span, condition, body)), List.of()));
  }

  static Entry entry(
      String id, String name, Span span, int members, List<String> parameters, boolean shared) {
    return new Entry(id, name, span, members, parameters, 0, shared ? true : null);
  }

  /** The call, with its budgets, to another target. */
  static Step.Call aimed(Step.Call call, Target target) {
    return new Step.Call(
        call.span(), target, List.of(), List.of(), null, call.budget(), call.tailBudgets());
  }
}
