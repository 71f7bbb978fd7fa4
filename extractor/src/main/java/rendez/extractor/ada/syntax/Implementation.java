package rendez.extractor.ada.syntax;

/** What follows a subprogram's profile. */
public sealed interface Implementation {
  /** Nothing, {@code is abstract}, or a formal subprogram with no default. */
  record Absent() implements Implementation {}

  /** A body. A null procedure has an empty one. */
  record Statements(Body body) implements Implementation {}

  /** The value of an expression function. */
  record Value(Expression value) implements Implementation {}

  /** {@code renames Target}, or the named default of a formal subprogram. */
  record Renames(Expression target) implements Implementation {}

  /** {@code is <>}, in a formal subprogram. */
  record SameName() implements Implementation {}

  /** {@code is separate}. */
  record Separate() implements Implementation {}
}
