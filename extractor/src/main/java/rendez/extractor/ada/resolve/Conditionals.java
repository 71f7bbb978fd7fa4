package rendez.extractor.ada.resolve;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;

/** Resolves membership tests and if, case, quantified and declare expressions (RM 4.5). */
final class Conditionals {
  /** An operand of more terms than this is not written out more than once. */
  private static final int MOST_REPEATED = 200;

  private final Expressions expressions;
  private final Span span;

  Conditionals(Expressions expressions) {
    this.expressions = expressions;
    this.span = expressions.span();
  }

  Meaning.Value read(Expression expression) {
    if (expression instanceof Expression.Membership membership) {
      Term test =
          reusing(
              expressions.term(membership.subject()),
              subject -> matches(subject, membership.choices()));
      return Meaning.Value.of(membership.negated() ? Operators.not(test) : test);
    } else if (expression instanceof Expression.If choice) {
      return typedLike(choice.whenTrue(), type -> ifExpression(choice, type));
    } else if (expression instanceof Expression.Case choice && !choice.arms().isEmpty()) {
      return typedLike(choice.arms().get(0).value(), type -> caseExpression(choice, type));
    } else if (expression instanceof Expression.Quantified quantified) {
      return Meaning.Value.of(quantified(quantified));
    } else if (expression instanceof Expression.Declare declare) {
      Scope inner = expressions.scope().enter(new Region(null));
      List<Action> actions =
          new Declarations(expressions.library(), inner).declareAll(declare.declarations());
      Expressions inside = expressions.within(inner);
      return new Conditionals(inside)
          .typedLike(
              declare.value(),
              type -> new Term.Sequence(actions, inside.term(declare.value(), type)));
    }
    return Meaning.Value.of(Terms.UNKNOWN);
  }

  /** Whether {@code subject} is one of the values, or in one of the ranges, of {@code choices}. */
  Term matches(Term subject, List<Expression> choices) {
    Term any = Terms.FALSE;
    for (Expression choice : choices) {
      Term test = choice instanceof Expression.Others ? Terms.TRUE : matches(subject, choice);
      any = any == Terms.FALSE ? test : new Term.Operation(Operator.OR, any, test, Type.TRUTH);
    }
    return any;
  }

  private Term matches(Term subject, Expression choice) {
    Range range = new Subtypes(expressions).choice(choice, subject.type());
    if (range.low() == range.high()) {
      return new Term.Operation(Operator.EQUAL, subject, range.low(), Type.TRUTH);
    }
    return new Term.Operation(
        Operator.AND,
        new Term.Operation(Operator.LESS_OR_EQUAL, range.low(), subject, Type.TRUTH),
        new Term.Operation(Operator.LESS_OR_EQUAL, subject, range.high(), Type.TRUTH),
        Type.TRUTH);
  }

  private Meaning.Value typedLike(Expression sample, Function<Type, Term> build) {
    List<Meaning.Value> values = expressions.values(sample);
    Type type = values.size() == 1 ? values.get(0).type() : Type.UNKNOWN;
    return new Meaning.Value(
        type, Fit.YES, expected -> build.apply(expected == Type.UNKNOWN ? type : expected));
  }

  private Term ifExpression(Expression.If choice, Type type) {
    return new Term.Conditional(
        expressions.condition(choice.condition()),
        expressions.term(choice.whenTrue(), type),
        choice.whenFalse() == null ? Terms.TRUE : expressions.term(choice.whenFalse(), type),
        type);
  }

  private Term caseExpression(Expression.Case choice, Type type) {
    Term selector = expressions.term(choice.selector());
    Datum held = temporary(Datum.Role.CONSTANT, selector);
    List<Association> arms = choice.arms();
    Term value = expressions.term(arms.get(arms.size() - 1).value(), type);
    for (int i = arms.size() - 2; i >= 0; i--) {
      Term test = matches(new Term.Named(held), arms.get(i).choices());
      value = new Term.Conditional(test, expressions.term(arms.get(i).value(), type), value, type);
    }
    return new Term.Sequence(List.of(new Action.Declare(span, held)), value);
  }

  private Term quantified(Expression.Quantified quantified) {
    Datum found = temporary(Datum.Role.VARIABLE, quantified.all() ? Terms.TRUE : Terms.FALSE);
    Term result = new Term.Named(found);
    Iterations.Resolved loop = new Iterations(expressions).resolve(quantified.iteration());
    Term predicate = loop.inside().condition(quantified.predicate());
    Operator operator = quantified.all() ? Operator.AND : Operator.OR;
    Action update =
        new Action.Assign(span, result, new Term.ShortCircuit(operator, result, predicate));
    return new Term.Sequence(
        List.of(
            new Action.Declare(span, found),
            new Action.Loop(
                span, span, new Label(), null, loop.counter(), loop.around(List.of(update)))),
        result);
  }

  /**
   * A term that names {@code operand} several times. A large one is held in an object, or else each
   * level of a nest of such terms would double the work of every pass.
   */
  Term reusing(Term operand, UnaryOperator<Term> use) {
    if (size(operand) <= MOST_REPEATED) {
      return use.apply(operand);
    }
    Datum held = temporary(Datum.Role.CONSTANT, operand);
    return new Term.Sequence(
        List.of(new Action.Declare(span, held)), use.apply(new Term.Named(held)));
  }

  /** One that holds actions counts as large, whatever they are. */
  private static long size(Term term) {
    return term instanceof Term.Sequence
        ? MOST_REPEATED + 1
        : 1 + term.parts().stream().mapToLong(Conditionals::size).sum();
  }

  /** An unnamed local object that starts with {@code value}. */
  Datum temporary(Datum.Role role, Term value) {
    Scope scope = expressions.scope();
    Datum datum =
        new Datum(scope.qualify("(value)"), span, role, value.type(), scope.home().owner());
    datum.define(value.type(), value);
    return datum;
  }
}
