package rendez.solver;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;
import rendez.solver.model.TailBudget;

/** Holds the figures of a call against its budgets. */
public final class BudgetCheck {
  private final Prediction.Call call;
  private final List<Diagnostic> found = new ArrayList<>();

  private BudgetCheck(Prediction.Call call) {
    this.call = call;
  }

  public static List<Diagnostic> of(Prediction.Call call) {
    BudgetCheck check = new BudgetCheck(call);
    if (call.budget() != null) {
      check.mean(call.budget());
    }
    call.tailBudgets().forEach(check::tail);
    return check.found;
  }

  private void mean(double budget) {
    Figures.Blocking blocking = call.blocking();
    if (blocking == null) {
      say(
          PredictionDiagnostic.BUDGET_UNCHECKED,
          "has no figures to check against its budget of " + Durations.format(budget) + ".");
    } else if (blocking.delay() > budget) {
      say(
          PredictionDiagnostic.OVER_BUDGET,
          "blocks for %s on average, over its budget of %s."
              .formatted(Durations.format(blocking.delay()), Durations.format(budget)));
    }
  }

  private void tail(TailBudget budget) {
    Figures.Sample sample = call.blocking() == null ? null : call.blocking().sample();
    String percentile = budget.percentile().id();
    String allowed = Durations.format(budget.seconds());
    if (sample == null) {
      say(
          PredictionDiagnostic.BUDGET_UNCHECKED,
          "has no %s to check against its budget of %s. Only calls that a simulation makes have percentiles."
              .formatted(percentile, allowed));
    } else if (budget.isExceededBy(sample)) {
      say(
          PredictionDiagnostic.OVER_BUDGET,
          "has a %s of %s, over its budget of %s."
              .formatted(percentile, Durations.format(budget.percentile().of(sample)), allowed));
    }
  }

  private void say(PredictionDiagnostic kind, String predicate) {
    CallSite site = call.site();
    found.add(
        kind.at(
            site.span(),
            "The call from %s to %s %s"
                .formatted(site.caller(), site.qualifiedEntry(), predicate)));
  }
}
