package rendez.extractor.occam.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** An expression or an element. Brackets leave no trace. */
public sealed interface Term {
  Span span();

  record Name(Span span, String text) implements Term {}

  /** A decimal, hexadecimal or byte literal. Hexadecimal digits give the bits, with no sign. */
  record Whole(Span span, long value) implements Term {}

  record Real(Span span, double value) implements Term {}

  record Truth(Span span, boolean value) implements Term {}

  /** A string, with its escapes decoded. */
  record Text(Span span, String value) implements Term {}

  /** {@code base[index]}: a component of an array, or a field of a record or bundle. */
  record Subscript(Span span, Term base, Term index) implements Term {}

  /** {@code [base FROM from FOR count]}. */
  record Slice(Span span, Term base, @Nullable Term from, @Nullable Term count) implements Term {}

  /** {@code channel?} or {@code channel!}. */
  record Directed(Span span, Term channel, Direction direction) implements Term {}

  /** A function call, or a conversion to a named type. {@code OFFSETOF} is one too. */
  record Call(Span span, String name, List<Term> arguments) implements Term {}

  /** The operator is as written: {@code -}, {@code NOT}, {@code SIZE}, {@code CLONE} and so on. */
  record Unary(Span span, String operator, Term operand) implements Term {}

  /** The operator is as written. A run of {@code AND} or {@code OR} nests to the left. */
  record Binary(Span span, String operator, Term left, Term right) implements Term {}

  /**
   * {@code type operand}, or a literal followed by its type.
   *
   * @param rounding {@code ROUND}, {@code TRUNC} or nothing
   */
  record Conversion(Span span, OccamType type, String rounding, Term operand) implements Term {}

  /** {@code MOSTPOS}, {@code MOSTNEG}, {@code SIZE}, {@code BYTESIN} or the like, of a type. */
  record OfType(Span span, String operator, OccamType type) implements Term {}

  /** {@code [a, b, c]}. */
  record Table(Span span, List<Term> items) implements Term {}

  /** {@code [i = 0 FOR n | item]}. */
  record Comprehension(Span span, Replicator replicator, Term item) implements Term {}

  /** {@code MOBILE type}: a new array, barrier or process, or both ends of a new bundle. */
  record Allocation(Span span, OccamType type) implements Term {}

  /** A value process. The results are in the scope of the specifications that start its body. */
  record Valof(Span span, List<Specification> specifications, Construct body, List<Term> results)
      implements Term {}
}
