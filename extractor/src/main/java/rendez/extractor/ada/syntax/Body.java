package rendez.extractor.ada.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * Declarations, statements and handlers: the inside of a body or block.
 *
 * @param handlers each with the exceptions that it names as its choices
 */
public record Body(
    List<Declaration> declarations, List<Statement> statements, List<Handler> handlers) {
  /** {@code when Occurrence : A | B => …}. */
  public record Handler(
      Span span,
      @Nullable Identifier occurrence,
      List<Expression> choices,
      List<Statement> statements) {}
}
