package rendez.extractor.source;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What can be wrong with the text of a source file. */
public enum ParseDiagnostic implements DiagnosticKind {
  /** The file is not Ada or occam, or is nested too deeply to read, and is left out. */
  SYNTAX_ERROR(Diagnostic.Severity.ERROR),
  /** A preprocessor symbol has no value and counts as false. */
  UNDEFINED_SYMBOL(Diagnostic.Severity.WARNING);

  private final Diagnostic.Severity severity;

  ParseDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
