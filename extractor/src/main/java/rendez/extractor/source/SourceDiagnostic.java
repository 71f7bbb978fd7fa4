package rendez.extractor.source;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What can go wrong in reading a source tree. */
public enum SourceDiagnostic implements DiagnosticKind {
  /** A file or directory could not be read, and is left out. */
  UNREADABLE_FILE(Diagnostic.Severity.ERROR),
  /** A file expands past a limit, and is left out. */
  INPUT_LIMIT(Diagnostic.Severity.ERROR),
  /** A file brings out a fault in rendez, and is left out. */
  INTERNAL_ERROR(Diagnostic.Severity.ERROR),
  /** A symbolic link leads to itself or to a directory above it. */
  LINK_LOOP(Diagnostic.Severity.NOTE),
  /** A directory of build output has Ada files, which are left out. */
  BUILD_OUTPUT(Diagnostic.Severity.NOTE);

  private final Diagnostic.Severity severity;

  SourceDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
