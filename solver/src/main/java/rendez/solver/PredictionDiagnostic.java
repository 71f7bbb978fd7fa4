package rendez.solver;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What can be wrong with the figures of any method. */
enum PredictionDiagnostic implements DiagnosticKind {
  /** A call's mean delay, or a percentile of it, is more than its budget allows. */
  OVER_BUDGET(Severity.ERROR),
  /** A call has a budget, but no figures to hold against it. */
  BUDGET_UNCHECKED(Severity.WARNING),
  /** Calls from outside come faster than the model can follow. */
  OVERLOAD(Severity.WARNING);

  private final Severity severity;

  PredictionDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
