package rendez.extractor.ada.lower;

import java.util.List;
import java.util.function.UnaryOperator;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Evaluates elementary terms: writes the steps that they take, and gives what is left. */
final class Values {
  private final Cursor at;

  Values(Cursor at) {
    this.at = at;
  }

  Value of(Term term) {

    if (term instanceof Term.Literal literal) {
      return Value.of(Fold.number(literal.value()));
    } else if (term instanceof Term.Named named) {
      Binding binding = at.frame().lookup(named.datum());
      if (binding == null) {
        double known = at.draft().statics.of(term);
        return Double.isNaN(known) ? Value.UNKNOWN : Value.of(Fold.number(known));
      }
      return binding.indirect() ? new Locations(at).of(term).read() : binding.value();
    } else if (term instanceof Term.Conversion conversion) {
      return of(conversion.operand());
    } else if (term instanceof Term.Field
        || term instanceof Term.Element
        || term instanceof Term.Dereference) {
      return new Locations(at).of(term).read();
    } else if (term instanceof Term.Operation operation) {
      return new Operations(at).of(operation);
    } else if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
      return new Invocations(at).call(term, null, Waiting.PLAIN);
    } else if (term instanceof Term.ShortCircuit circuit) {
      return shortCircuit(circuit);
    } else if (term instanceof Term.Conditional conditional) {
      return conditional(conditional);
    } else if (term instanceof Term.Sequence sequence) {
      new Actions(at.withLast(false)).lower(sequence.actions());
      return of(sequence.value());
    }
    return new AttributeValues(at).of(term);
  }

  /** Writes what evaluating {@code term} does, where its value is not wanted. */
  void effects(Term term) {
    if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
      new Invocations(at).call(term, null, Waiting.PLAIN);
    } else if (term instanceof Term.Foreign foreign) {
      List<Term> written = ForeignCalls.written(foreign);
      for (Term part : foreign.parts()) {
        if (written.stream().anyMatch(variable -> variable == part)) {
          new Initializers(at).forget(part);
        } else if (part instanceof Term.AccessToSubprogram access) {
          new Invocations(at).callBack(access);
        } else {
          effects(part);
        }
      }
      new Invocations(at).awaitInput(term);
    } else if (term instanceof Term.Allocation allocation
        && !at.relevance().holdsActors(allocation.subject())) {
      term.parts().forEach(this::effects);
    } else if (term instanceof Term.Allocation
        || term instanceof Term.Sequence
        || term instanceof Term.ShortCircuit
        || term instanceof Term.Conditional
        || term instanceof Term.Intrinsic) {
      of(term);
    } else if (term instanceof Term.Operation) {
      new Operations(at).effects(term);
    } else {
      term.parts().forEach(this::effects);
    }
  }

  /** A condition that is never unknown: {@code guess} takes over where the term's value is. */
  Expr condition(Term term, Span header, Expr guess) {
    return condition(term, header, value -> Fold.fallback(value, guess));
  }

  /** The same, where {@code completed} makes a value that may be unknown into one that is not. */
  Expr condition(Term term, Span header, UnaryOperator<Expr> completed) {
    Expr value = of(term).expr();
    Annotation.Probability annotated =
        term == Terms.TRUE
            ? null
            : at.draft().annotations.claim(Annotation.Probability.class, header);
    return annotated == null
        ? completed.apply(value)
        : new Expr.Chance(annotated.value(), Origin.ANNOTATION);
  }

  private Value shortCircuit(Term.ShortCircuit circuit) {
    Expr left = of(circuit.left()).expr();
    if (!Double.isNaN(circuit.operator().apply(Fold.valueOf(left), Double.NaN))) {
      return Value.of(left);
    }
    Cursor aside = at.aside();
    Expr right = new Values(aside).of(circuit.right()).expr();
    if (aside.out().isEmpty()) {
      return Value.of(Fold.binary(circuit.operator(), left, right));
    }
    Place result = at.temporary(circuit, Values.class, "(condition)", Type.TRUTH);
    at.assign(result, Value.of(left));
    Expr held = result.read().expr();
    aside.assign(result, Value.of(Fold.binary(circuit.operator(), held, right)));
    // With the left side unknown, the right may still decide.
    Expr undecided =
        Fold.fallback(circuit.operator() == Operator.AND ? held : Fold.not(held), Expr.TRUE);
    at.emit(
        new Step.Branch(
            at.span(), List.of(new Step.Arm(at.span(), undecided, aside.out())), List.of()));
    return Value.of(held);
  }

  private Value conditional(Term.Conditional conditional) {
    Expr test = of(conditional.condition()).expr();
    if (test instanceof Expr.Literal decided) {
      return of(decided.value() != 0 ? conditional.whenTrue() : conditional.whenFalse());
    }
    Cursor yes = at.aside();
    Cursor no = at.aside();
    Value whenTrue = new Values(yes).of(conditional.whenTrue());
    Value whenFalse = new Values(no).of(conditional.whenFalse());
    if (yes.out().isEmpty() && no.out().isEmpty()) {
      return Value.oneOf(
          Fold.conditional(test, whenTrue.expr(), whenFalse.expr()), List.of(whenTrue, whenFalse));
    }
    Place result = at.temporary(conditional, Values.class, "(choice)", Draft.ADDRESS);
    yes.assign(result, whenTrue);
    no.assign(result, whenFalse);
    branch(test, yes.out(), no.out());
    return result.read();
  }

  /** Writes a two-way branch within an expression. */
  void branch(Expr test, List<Step> whenTrue, List<Step> whenFalse) {
    Expr condition = Fold.fallback(test, new Expr.Chance(0.5, Origin.ESTIMATE));
    at.emit(
        new Step.Branch(
            at.span(), List.of(new Step.Arm(at.span(), condition, whenTrue)), whenFalse));
  }
}
