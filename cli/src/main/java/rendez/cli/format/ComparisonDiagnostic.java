package rendez.cli.format;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What a comparison has to say besides its findings. */
enum ComparisonDiagnostic implements DiagnosticKind {
  /** An edit makes calls block longer. */
  DELAY_REGRESSION(Diagnostic.Severity.WARNING),
  /** A gate fails, and no line is marked for it. */
  GATE_FAILED(Diagnostic.Severity.ERROR),
  /** A change may have been missed. */
  INCOMPLETE_COMPARISON(Diagnostic.Severity.NOTE);

  private final Diagnostic.Severity severity;

  ComparisonDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
