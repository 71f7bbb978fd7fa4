package rendez.solver.model;

/**
 * A control value: a count, flag, index or instant. Every value is a number, as {@link Operator}
 * describes, or unknown. Evaluating one takes no time and changes nothing.
 */
public sealed interface Expr {
  Expr ZERO = new Literal(0);
  Expr ONE = new Literal(1);
  Expr FALSE = ZERO;
  Expr TRUE = ONE;
  Expr UNKNOWN = new Unknown();
  Expr SELF = new Self();

  /** A number that the source gives. */
  record Literal(double value) implements Expr {}

  /** A number that the source does not give, such as an annotated or guessed loop count. */
  record Assumed(double value, Origin origin) implements Expr {}

  /** A value that the model does not follow. */
  record Unknown() implements Expr {}

  /** One cell of a {@link Variable}. Unknown if the index is unknown or out of range. */
  record Read(String variable, Expr index) implements Expr {}

  /** Which instance of the actor this code belongs to, from 0. */
  record Self() implements Expr {}

  /** In a protected entry family's barrier or body: which member was called, from 0. */
  record Member() implements Expr {}

  /** The clock, in seconds since the program started. */
  record Now() implements Expr {}

  /** How many calls wait on one entry of the instance that this code belongs to. */
  record Queued(String entry, Expr member) implements Expr {}

  /** Whether an instance of a task has ended. */
  record Ended(String task, Expr instance) implements Expr {}

  /** True with a probability, drawn anew at each evaluation. */
  record Chance(double probability, Origin origin) implements Expr {}

  /** A whole number from {@code low} to {@code high}, each as likely, drawn anew each time. */
  record Pick(Expr low, Expr high, Origin origin) implements Expr {}

  /** A number from 0 to 1, evenly spread, drawn anew at each evaluation. */
  record Fraction() implements Expr {}

  /** An operator and its operands. */
  record Binary(Operator operator, Expr left, Expr right) implements Expr {}

  /** One of two values. Unknown if the condition is. */
  record Conditional(Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {}

  /** {@code value} where that is known, and otherwise {@code guess}. */
  record Fallback(Expr value, Expr guess) implements Expr {}
}
