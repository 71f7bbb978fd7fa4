package rendez.extractor.timing;

import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/**
 * A value that a configuration gives to one construct. It goes before any comment there.
 *
 * @param object the one task or protected object that it holds for; null for all that run the code
 */
public record Pin(Span span, Annotation value, @Nullable String object) {
  /** An allocator has no name of its own, so a number of instances reaches into a statement. */
  boolean fits(Span construct) {
    int order =
        construct.line() == span.line()
            ? construct.column() - span.column()
            : construct.line() - span.line();
    return order == 0
        || (value instanceof Annotation.Instances
            && order > 0
            && (construct.line() < span.endLine()
                || (construct.line() == span.endLine() && construct.column() <= span.endColumn())));
  }
}
