package rendez.extractor.timing;

import rendez.solver.model.Span;

/**
 * A construct of the source that can be named without a line number.
 *
 * @param unit the full name of the subprogram, task, protected object, entry body or package that
 *     holds it; for one of those, and for an entry or object, its own full name
 * @param text its words as written, evenly spaced and without comments. Of a construct that holds
 *     statements, only the heading.
 * @param span where the model has it: the heading of a condition, arm or loop, and otherwise all
 * @param extent all of it, with the statements that it holds
 * @param accept the name of the innermost accept statement around it, or nothing
 */
public record Landmark(Kind kind, String unit, String text, Span span, Span extent, String accept) {
  /** What a landmark is. */
  public enum Kind {
    /** The body of a subprogram or protected subprogram. */
    SUBPROGRAM,
    /** A subprogram's declaration, renaming or stub. */
    DECLARED_SUBPROGRAM,
    /** The declaration of a task or protected type, or of a single task or protected object. */
    CONCURRENT_UNIT,
    TASK_BODY,
    ENTRY,
    ENTRY_BODY,
    OBJECT,
    ACCEPT,
    /** An {@code if}, {@code elsif} or {@code exit when}. */
    CONDITION,
    CASE_ARM,
    GUARD,
    BARRIER,
    LOOP,
    DELAY,
    /** Any other statement. An if statement is one, and its conditions stand apart. */
    STATEMENT
  }
}
