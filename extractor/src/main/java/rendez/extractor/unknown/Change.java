package rendez.extractor.unknown;

import rendez.solver.model.Span;

/** A change to the estimates that stand at one place in a program. */
public record Change(Kind kind, Span span, double amount) {
  /** What is changed, and what {@link #amount} is. */
  public enum Kind {
    /** A factor on processor time. */
    COMPUTE,
    /** The seconds to add to each rendezvous or protected action. */
    SERVICE,
    /** The seconds to add before a loop or the call of a routine. */
    BEFORE,
    /** A factor on the length of a sleep. */
    SLEEP,
    /** A factor on the rounds of a loop. */
    ROUNDS,
    /** The probability that an arm of a branch is taken. */
    CHANCE
  }
}
