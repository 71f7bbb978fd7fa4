package rendez.solver.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A kind of diagnostic. Each stage lists its kinds in one enum. */
public interface DiagnosticKind {
  String name();

  Diagnostic.Severity severity();

  /** The stable id that users see, such as {@code syntax-error}. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  default Diagnostic at(@Nullable Span span, String message) {
    return new Diagnostic(id(), severity(), span, message);
  }
}
