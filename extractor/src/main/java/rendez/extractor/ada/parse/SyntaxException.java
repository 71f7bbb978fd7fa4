package rendez.extractor.ada.parse;

import org.antlr.v4.runtime.Token;
import rendez.extractor.source.Excerpt;
import rendez.extractor.source.ParseDiagnostic;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The first syntax error in a file. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final int column;
  private final int length;

  SyntaxException(int line, int column, int length, String message) {
    super(message, null, false, false);
    this.line = line;
    this.column = column;
    this.length = length;
  }

  static SyntaxException at(Token token, String message) {
    return new SyntaxException(
        token.getLine(), token.getCharPositionInLine() + 1, Leaves.length(token), message);
  }

  boolean isAfter(SyntaxException other) {
    return line != other.line ? line > other.line : column > other.column;
  }

  /** The message, then the source line, then a caret under the error. */
  Diagnostic toDiagnostic(SourceFile file) {
    return ParseDiagnostic.SYNTAX_ERROR.at(
        new Span(file.name(), line, column, line, column + length - 1),
        getMessage() + "\n" + Excerpt.of(file, line, column));
  }
}
