package rendez.extractor.occam.parse;

import rendez.solver.model.Span;

/** The first syntax error in a file or in what it includes. */
final class OccamSyntaxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Span span;

  OccamSyntaxException(Span span, String message) {
    super(message, null, false, false);
    this.span = span;
  }

  Span span() {
    return span;
  }
}
