package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;

/** Matches the arguments of a call to a profile (RM 6.4). */
final class Arguments {
  private final Expressions expressions;

  Arguments(Expressions expressions) {
    this.expressions = expressions;
  }

  /** The position that an association names, or else {@code next}; -1 if it names none. */
  private static int position(Association association, List<String> names, int next) {
    if (association.choices().isEmpty()) {
      return next < names.size() ? next : -1;
    }
    return association.choices().get(0) instanceof Expression.Name name
        ? names.indexOf(name.identifier().key())
        : -1;
  }

  /** The call, or null if the arguments do not fit. */
  Meaning.@Nullable Value call(Meaning.Callable callable, List<Association> arguments) {
    Subprogram callee = callable.subprogram();
    List<Datum> formals = callee.parameters();
    int first = callable.receiver() == null ? 0 : 1;
    if (arguments.size() + first > formals.size()
        || (callee.family() != null && callable.member() == null)) {
      return null;
    }
    List<String> names = formals.stream().map(Names::key).toList();
    Map<Integer, Expression> actuals = new HashMap<>();
    int doubt = Fit.YES;
    for (int i = 0; i < arguments.size(); i++) {
      int position = position(arguments.get(i), names, first + i);
      if (position < first) {
        return null;
      }
      actuals.put(position, arguments.get(i).value());
      doubt += expressions.doubt(arguments.get(i).value(), formals.get(position).type());
      if (doubt >= Fit.NO) {
        return null;
      }
    }
    for (int i = first; i < formals.size(); i++) {
      if (!actuals.containsKey(i) && formals.get(i).initial() == null) {
        return null;
      }
    }
    return new Meaning.Value(callee.resultType(), doubt, unused -> build(callable, actuals));
  }

  Meaning.@Nullable Value indirectCall(Term pointer, List<Association> arguments) {
    Subprogram profile = ((Form.SubprogramAccess) pointer.type().form()).profile();
    Meaning.Value call = call(new Meaning.Callable(profile, null, null, null), arguments);
    return call == null
        ? null
        : new Meaning.Value(
            call.type(),
            call.doubt(),
            unused -> new Term.IndirectCall(pointer, (Term.Call) call.term()));
  }

  private Term build(Meaning.Callable callable, Map<Integer, Expression> actuals) {
    Subprogram callee = callable.subprogram();
    List<Term> terms = new ArrayList<>();
    boolean dispatching = false;
    for (Datum formal : callee.parameters()) {
      Expression actual = actuals.get(terms.size());
      Term term;
      if (terms.isEmpty() && callable.receiver() != null) {
        term = callable.receiver();
      } else {
        term =
            actual == null
                ? requireNonNull(formal.initial())
                : expressions.term(actual, formal.type());
      }
      terms.add(term);
      dispatching |=
          Primitives.operandType(formal.type()) == callee.controlling()
              && Names.through(term).type().isClassWide();
    }
    return new Term.Call(
        expressions.span(), callee, callable.target(), callable.member(), terms, dispatching);
  }
}
