package rendez.extractor.occam.parse;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What can be wrong with the directives of an occam file. */
public enum DirectiveDiagnostic implements DiagnosticKind {
  /** An included file, or the source of a library, is not in the tree or under {@code -I}. */
  MISSING_INCLUDE(Diagnostic.Severity.WARNING),
  /** Several files of the tree have the name, and the nearest is taken. */
  AMBIGUOUS_INCLUDE(Diagnostic.Severity.WARNING),
  /** A file includes itself, directly or through others. */
  INCLUDE_CYCLE(Diagnostic.Severity.ERROR),
  /** An {@code #ERROR} is reached, so the compiler would not take the file with these defines. */
  ERROR_DIRECTIVE(Diagnostic.Severity.WARNING);

  private final Diagnostic.Severity severity;

  DirectiveDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
