package rendez.extractor.source;

import rendez.solver.model.Span;

/**
 * A comment that starts with {@code rendez:}, in any case and spacing.
 *
 * @param mark what stands in place of {@code rendez:} if that is misspelt, and otherwise empty
 * @param text what follows the colon, trimmed
 * @param targetLine its own line if code precedes it there, and otherwise the next line with code
 */
public record Comment(Span span, String mark, String text, int targetLine) {
  /** A comment that starts as it should. */
  public Comment(Span span, String text, int targetLine) {
    this(span, "", text, targetLine);
  }
}
