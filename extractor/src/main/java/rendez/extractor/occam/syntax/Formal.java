package rendez.extractor.occam.syntax;

import rendez.solver.model.Span;

/** A formal parameter, with the type and mode that it has or takes from the one before. */
public record Formal(Span span, Mode mode, OccamType type, String name, Direction direction) {
  /** How a parameter or an abbreviation stands for its actual. */
  public enum Mode {
    REFERENCE,
    VAL,
    RESULT,
    /** A variable with a first value. */
    INITIAL
  }
}
