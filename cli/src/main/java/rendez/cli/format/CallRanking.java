package rendez.cli.format;

import java.util.Comparator;
import java.util.List;
import rendez.cli.report.Report;
import rendez.solver.model.Prediction;

/** Which calls matter most. */
final class CallRanking {
  private CallRanking() {}

  /** Calls over budget, then those of the steady state, then the rest; each by its delay. */
  static List<Prediction.Call> longestFirst(Report report) {
    return report.prediction().calls().stream()
        .sorted(
            Comparator.comparing(Prediction.Call::overBudget)
                .thenComparing(Prediction.Call::isSteady)
                .thenComparingDouble(c -> c.blocking() == null ? -1 : (float) c.blocking().delay())
                .reversed())
        .toList();
  }
}
