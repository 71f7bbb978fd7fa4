package rendez.cli.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;

/** The prediction for one value of each parameter. */
record Point(List<Parameter.Value> values, Prediction prediction) {
  /** Whether the figures are those of a steady state. */
  enum State {
    OK,
    SATURATED,
    DEADLOCK,
    UNSOLVED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Set<String> SATURATION = Set.of("saturated", "overload", "no-steady-state");
  private static final Set<String> DEADLOCKS = Set.of("deadlock", "possible-deadlock");

  /** The value of the first parameter. */
  Parameter.Value value() {
    return values.get(0);
  }

  State state() {
    if (!Collections.disjoint(cautions(), DEADLOCKS)) {
      return State.DEADLOCK;
    } else if (!Collections.disjoint(cautions(), SATURATION)) {
      return State.SATURATED;
    }
    return prediction.failure() == null ? State.OK : State.UNSOLVED;
  }

  /** The ids of the solver's errors and warnings. */
  List<String> cautions() {
    return prediction.diagnostics().stream()
        .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
        .map(Diagnostic::id)
        .distinct()
        .toList();
  }

  /** Null where the call is not made, or has no steady delay. */
  Figures.@Nullable Blocking blocking(@Nullable CallSite site) {
    for (Prediction.Call call : prediction.calls()) {
      if (call.site().equals(site) && state() == State.OK) {
        return call.isSteady() ? call.blocking() : null;
      }
    }
    return null;
  }
}
