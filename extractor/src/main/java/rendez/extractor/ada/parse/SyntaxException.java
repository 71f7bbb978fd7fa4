package rendez.extractor.ada.parse;

import org.antlr.v4.runtime.Token;
import rendez.extractor.source.SourceFile;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/** The first syntax error in a file. */
final class SyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A longer source line is shown in part, around the caret. */
  private static final int WIDEST_EXCERPT = 160;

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
    int[] source =
        file.text().lines().skip(line - 1L).findFirst().orElse("").codePoints().toArray();
    int start = source.length > WIDEST_EXCERPT ? Math.max(0, column - WIDEST_EXCERPT / 2) : 0;
    StringBuilder excerpt = new StringBuilder();
    StringBuilder indent = new StringBuilder();
    for (int i = start; i < Math.min(source.length, start + WIDEST_EXCERPT); i++) {
      boolean tab = source[i] == '\t';
      excerpt.appendCodePoint(!tab && Character.isISOControl(source[i]) ? ' ' : source[i]);
      if (i < column - 1) {
        indent.append(tab ? '\t' : ' ');
      }
    }
    return ParseDiagnostic.SYNTAX_ERROR.at(
        new Span(file.name(), line, column, line, column + length - 1),
        getMessage() + "\n" + excerpt + "\n" + indent + "^");
  }
}
