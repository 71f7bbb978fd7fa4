package rendez.solver.srn;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.UnsolvableException;

/** What the SRN approximation reports. */
enum SrnDiagnostic implements DiagnosticKind {
  /** Tasks call each other in a circle, which may deadlock and has no layered solution. */
  CALL_CYCLE(Diagnostic.Severity.ERROR),
  /** Calls from outside bring more work than a task or processor can do. */
  SATURATED(Diagnostic.Severity.ERROR),
  /** The iteration found no steady state within its budget. */
  NO_CONVERGENCE(Diagnostic.Severity.ERROR),
  /** The iteration came close to a steady state, but not within its tolerance. */
  UNSETTLED(Diagnostic.Severity.WARNING),
  /** A round of a periodic task takes longer than its period, on average. */
  PERIOD_OVERRUN(Diagnostic.Severity.WARNING),
  /** More urgent work leaves a task almost no service. */
  STARVED(Diagnostic.Severity.WARNING),
  /** A round of a task takes no time, so it has no finite rate and is left out. */
  TIMELESS_LOOP(Diagnostic.Severity.WARNING);

  private final Diagnostic.Severity severity;

  SrnDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }

  UnsolvableException failure(String message) {
    return new UnsolvableException(at(null, message));
  }
}
