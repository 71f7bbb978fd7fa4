package rendez.extractor.ada.probe;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;

/** What some actions or terms call, and the numbers in them. It does not follow the calls. */
final class Contents {
  final Set<Subprogram> callees = new LinkedHashSet<>();
  final Set<String> names = new TreeSet<>();

  /** Whether any of it may take more than a few instructions. */
  boolean costly;

  boolean awaitsInput;

  /** A sum, so that the order of the statements does not count. */
  long numbers;

  private final Set<Datum> constants = new HashSet<>();

  Contents addWhole(List<Action> actions) {
    for (Action action : actions) {
      addOwn(action).addWhole(action.children());
      costly |= action instanceof Action.Loop;
    }
    return this;
  }

  Contents addOwn(Action action) {
    action.terms().forEach(this::add);
    costly |=
        (action instanceof Action.Assign assign && !assign.target().type().isElementary())
            || (action instanceof Action.Declare declare
                && declare.datum().initial() != null
                && !declare.datum().type().isElementary());
    return this;
  }

  private void add(Term term) {
    term.parts().forEach(this::add);
    awaitsInput |= ForeignCalls.awaitsInput(term);
    addNumbers(term);
    if (term instanceof Term.Call call) {
      costly = true;
      names.add(call.callee().simpleName().toLowerCase(Locale.ROOT));
      Calls.candidates(call).forEach(candidate -> callees.add(candidate.callee()));
    } else if (term instanceof Term.Foreign foreign) {
      // Without arguments, it may as well be a function as an object.
      costly = true;
      if (!foreign.parts().isEmpty() || foreign.type() == Type.NONE) {
        names.add(foreign.key());
      }
    } else if (term instanceof Term.Sequence sequence) {
      addWhole(sequence.actions());
    } else if (term instanceof Term.IndirectCall || term instanceof Term.Allocation) {
      costly = true;
    }
  }

  private void addNumbers(Term term) {
    if (term instanceof Term.Literal literal) {
      numbers += scramble(Double.doubleToLongBits(literal.value()));
    } else if (term instanceof Term.Named named
        && named.datum().role() == Datum.Role.CONSTANT
        && named.datum().initial() != null
        && constants.add(named.datum())) {
      addConstant(named.datum().initial());
    }
  }

  private void addConstant(Term value) {
    addNumbers(value);
    value.parts().forEach(this::addConstant);
  }

  static long scramble(long bits) {
    long mixed = (bits ^ (bits >>> 31)) * 0x9E3779B97F4A7C15L + 1;
    return mixed ^ (mixed >>> 29);
  }
}
