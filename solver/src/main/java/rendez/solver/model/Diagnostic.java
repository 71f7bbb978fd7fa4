package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * Something that was wrong, guessed or not understood.
 *
 * @param id the stable name of its {@link DiagnosticKind}
 * @param message a sentence that stands alone: the cause and, where there is one, the remedy
 */
public record Diagnostic(String id, Severity severity, @Nullable Span span, String message) {
  /** How far a diagnostic puts the figures in doubt. */
  public enum Severity {
    /** Part of the input is left out, or has no answer. */
    ERROR,
    /** The figures may be off. */
    WARNING,
    /** A choice that the reader should know of. */
    NOTE
  }
}
