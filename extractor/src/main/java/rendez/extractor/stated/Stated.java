package rendez.extractor.stated;

import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Span;

/**
 * One value that the user gives by name.
 *
 * @param name a name in the program, {@code Unit/text} or {@code file:line}
 * @param place where it is written; null if it is not from a file
 */
public record Stated(String name, Annotation value, @Nullable Span place) {
  /** A value that is not from a file, and so replaces what a file says without remark. */
  public Stated(String name, Annotation value) {
    this(name, value, null);
  }
}
