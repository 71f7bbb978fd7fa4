package rendez.cli.findings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Collectors;
import rendez.solver.BudgetCheck;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Prediction;

/** The calls that block for longer than the user allows. */
final class BrokenBudgets {
  private BrokenBudgets() {}

  static List<Finding> find(Model model) {
    return model.prediction().calls().stream()
        .filter(Prediction.Call::overBudget)
        .map(BrokenBudgets::finding)
        .toList();
  }

  private static Finding finding(Prediction.Call call) {
    String message =
        BudgetCheck.of(call).stream()
            .filter(told -> told.id().equals(FindingKind.OVER_BUDGET.id()))
            .map(Diagnostic::message)
            .collect(Collectors.joining(" "));
    return FindingKind.OVER_BUDGET.found(
        requireNonNull(call.site().span()), Words.call(call.site()), message, List.of(), null);
  }
}
