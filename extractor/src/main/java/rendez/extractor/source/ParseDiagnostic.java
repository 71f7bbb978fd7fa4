package rendez.extractor.source;

import java.util.Optional;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Span;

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

  /** What to say of a file that could not be parsed, if it is no text at all. */
  public static Optional<Diagnostic> ofBinary(SourceFile file) {
    long controls =
        file.text().chars().limit(1024).filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return controls < 16
        ? Optional.empty()
        : Optional.of(
            SYNTAX_ERROR.at(
                Span.at(file.name(), 1, 1), "This is a binary file, and not source text."));
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
