package rendez.solver.section;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What can be said of a parallel section. */
enum SectionDiagnostic implements DiagnosticKind {
  /** The method has no completion time for it. */
  SECTION_NOT_TIMED;

  @Override
  public Diagnostic.Severity severity() {
    return Diagnostic.Severity.NOTE;
  }
}
