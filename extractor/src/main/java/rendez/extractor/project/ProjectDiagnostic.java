package rendez.extractor.project;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What was chosen, guessed or not understood in reading project files. */
public enum ProjectDiagnostic implements DiagnosticKind {
  /** The projects and scenario values that chose the sources. */
  PROJECT_USED(Severity.NOTE),
  /** An imported, extended or aggregated project is not in the tree. */
  MISSING_PROJECT(Severity.WARNING),
  /** A project names a directory or a file that is not there. */
  MISSING_SOURCE(Severity.WARNING),
  /** A project file or manifest cannot be read, or gives no Ada sources. */
  UNUSABLE_PROJECT(Severity.WARNING),
  /** The choice of sources depends on a value that is not known. */
  UNKNOWN_PROJECT_VALUE(Severity.WARNING),
  /** No project reads a variable that was set with {@code -X}. */
  UNUSED_SCENARIO_VARIABLE(Severity.WARNING);

  private final Severity severity;

  ProjectDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
