package rendez.extractor.source;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What can go wrong in reading a source tree. */
public enum SourceDiagnostic implements DiagnosticKind {
  /** A file or directory could not be read, and is left out. */
  UNREADABLE_FILE;

  @Override
  public Diagnostic.Severity severity() {
    return Diagnostic.Severity.ERROR;
  }
}
