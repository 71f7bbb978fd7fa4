package rendez.extractor.ada.semantic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds what a call really runs. */
public final class Calls {
  /** More renamings in a row than this can only be a circle of them. */
  private static final int LONGEST_CHAIN = 64;

  private Calls() {}

  /** The same call, past any renaming or inheritance. It stays at the place of the original. */
  public static Term.Call direct(Term.Call call) {
    Term.Call current = call;
    for (int step = 0; step < LONGEST_CHAIN; step++) {
      if (current.dispatching()
          || !(current.callee().definition() instanceof Subprogram.Forwarded forwarded)) {
        break;
      }
      current = forward(current, current.callee(), forwarded.call());
    }
    return current;
  }

  /** {@code onward}, with the arguments of {@code call} for the parameters of {@code profile}. */
  public static Term.Call forward(Term.Call call, Subprogram profile, Term.Call onward) {
    UnaryOperator<Term> actual = term -> substitute(term, profile, call.arguments());
    return new Term.Call(
        call.span(),
        onward.callee(),
        onward.target() == null ? null : actual.apply(onward.target()),
        onward.member(),
        onward.arguments().stream().map(actual).toList(),
        onward.dispatching());
  }

  /** The direct call that a dispatching call makes when it picks {@code operation}. */
  public static Term.Call dispatchedTo(Term.Call call, Subprogram operation) {
    return direct(new Term.Call(call.span(), operation, null, null, call.arguments(), false));
  }

  /** Every direct call that {@code call} may turn out to be, each callee once. */
  public static List<Term.Call> candidates(Term.Call call) {
    Term.Call direct = direct(call);
    if (!direct.dispatching()) {
      return List.of(direct);
    }
    Map<Subprogram, Term.Call> candidates = new LinkedHashMap<>();
    for (Subprogram operation : direct.callee().lineage()) {
      Term.Call candidate = dispatchedTo(direct, operation);
      if (candidate.target() != null || candidate.callee().isDefined()) {
        candidates.putIfAbsent(candidate.callee(), candidate);
      }
    }
    return List.copyOf(candidates.values());
  }

  /** The task or protected object that a call goes to; null for a plain or internal call. */
  public static @Nullable Term targetOf(Term.Call call) {
    return call.target() == null
            && call.callee().isEntry()
            && call.callee().owner() instanceof Type own
        ? new Term.Named(own.self())
        : call.target();
  }

  /** A call that passes on the parameters of {@code from} as they are. */
  public static Term.Call passing(Subprogram from, Subprogram to) {
    return new Term.Call(from.span(), to, null, null, parametersOf(from), false);
  }

  public static List<Term> parametersOf(Subprogram subprogram) {
    return subprogram.parameters().stream().<Term>map(Term.Named::new).toList();
  }

  private static Term substitute(Term term, Subprogram profile, List<Term> arguments) {
    if (term instanceof Term.Dereference dereference) {
      return new Term.Dereference(
          substitute(dereference.pointer(), profile, arguments), dereference.type());
    }
    int position =
        term instanceof Term.Named named ? profile.parameters().indexOf(named.datum()) : -1;
    return position >= 0 && position < arguments.size() ? arguments.get(position) : term;
  }
}
