package rendez.extractor.ada.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** An expression or a name (RM 4). Ranges and subtype indications are written with these too. */
public sealed interface Expression {
  /** A direct name, a character literal, or a string literal that is called as an operator. */
  record Name(Identifier identifier) implements Expression {}

  /** {@code Prefix.Selector}. */
  record Selected(Expression prefix, Identifier selector) implements Expression {}

  /** {@code Prefix.all}. */
  record Dereference(Expression prefix) implements Expression {}

  /** {@code Prefix (…)}: a call, element, slice, conversion or constraint. */
  record Apply(Expression prefix, List<Association> arguments) implements Expression {}

  /** {@code Prefix'Designator}. Any arguments are in an {@link Apply} around it. */
  record Attribute(Expression prefix, Identifier designator) implements Expression {}

  /** {@code Mark'(Operand)}. */
  record Qualified(Expression mark, Expression operand) implements Expression {}

  /** A numeric literal. */
  record Numeral(double value, boolean real) implements Expression {}

  /** A string literal; {@code value} is without the outer quotes. */
  record Text(String value) implements Expression {}

  /** {@code null}. */
  record Null() implements Expression {}

  /** {@code @}. */
  record TargetName() implements Expression {}

  /** {@code <>} in an association. */
  record Box() implements Expression {}

  /** {@code others} as a choice. */
  record Others() implements Expression {}

  /** {@code not}, {@code abs}, {@code +} or {@code -}; the symbol is in lower case. */
  record Unary(String symbol, Expression operand) implements Expression {}

  /** Any binary operator, and {@code and then} and {@code or else}; the symbol is in lower case. */
  record Binary(String symbol, Expression left, Expression right) implements Expression {}

  /** {@code Subject [not] in A | B}. */
  record Membership(Expression subject, boolean negated, List<Expression> choices)
      implements Expression {}

  /** {@code Low .. High}. */
  record Range(Expression low, Expression high) implements Expression {}

  /** {@code Mark range R}, where R is a {@link Range}, a range attribute or a {@link Box}. */
  record Constrained(Expression mark, Expression range) implements Expression {}

  /**
   * An aggregate in round or square brackets. A single expression in round brackets is not one.
   *
   * @param base the ancestor of an extension aggregate, or the base of a delta aggregate
   */
  record Aggregate(@Nullable Expression base, List<Association> components) implements Expression {}

  /** An if expression; each {@code elsif} is another one in {@code whenFalse}. */
  record If(Expression condition, Expression whenTrue, @Nullable Expression whenFalse)
      implements Expression {}

  /** A case expression. */
  record Case(Expression selector, List<Association> arms) implements Expression {}

  /** {@code for all} or {@code for some}. */
  record Quantified(boolean all, Iteration iteration, Expression predicate) implements Expression {}

  /** {@code for … => Value} in an aggregate or reduction, as a positional component. */
  record Iterated(Iteration iteration, Expression value) implements Expression {}

  /** A declare expression. */
  record Declare(List<Declaration> declarations, Expression value) implements Expression {}

  /** {@code new Subject}, where the subject is a subtype indication or a {@link Qualified}. */
  record Allocator(Span span, Expression subject) implements Expression {}

  /** A raise expression. */
  record Raise(Expression exception, @Nullable Expression message) implements Expression {}
}
