package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.solver.model.Span;

/** The implicit calls for a declared object and its controlled record components (RM 7.6). */
final class ControlledObjects {
  private static final String INITIALIZE = "initialize";

  private final TypeFacts facts;
  private final Datum object;

  /** The types around the part being visited; only an illegal record holds itself. */
  private final Set<Type> enclosing = new HashSet<>();

  /** The types that have been found to need no call, which a record may hold many times over. */
  private final Set<Type> plain = new HashSet<>();

  ControlledObjects(TypeFacts facts, Datum object) {
    this.facts = facts;
    this.object = object;
  }

  /** RM 7.6(10-12): components first, and nothing for a part that has an initial value. */
  List<Action> initialization() {
    return calls(new Term.Named(object), object, INITIALIZE);
  }

  /** RM 7.6.1(9): the object first, then its components in reverse order. */
  List<Action> finalization() {
    List<Action> calls = calls(new Term.Named(object), object, "finalize");
    Collections.reverse(calls);
    return calls;
  }

  private List<Action> calls(Term part, Datum declared, String key) {
    List<Action> calls = new ArrayList<>();
    Type type = part.type();
    if ((key.equals(INITIALIZE) && declared.initial() != null)
        || type.concurrent() != null
        || plain.contains(type.base())
        || !enclosing.add(type.base())) {
      return calls;
    }
    for (Datum component : type.components()) {
      calls.addAll(calls(new Term.Field(part, component), component, key));
    }
    enclosing.remove(type.base());
    if (Predefined.isControlled(type)) {
      facts.of(type).primitives.stream()
          .filter(found -> Names.key(found).equals(key) && found.parameters().size() == 1)
          .findFirst()
          .ifPresent(operation -> calls.add(call(operation, part)));
    }
    if (calls.isEmpty()) {
      plain.add(type.base());
    }
    return calls;
  }

  private Action call(Subprogram operation, Term part) {
    Span start = object.span().start();
    return new Action.Evaluate(
        start, new Term.Call(start, operation, null, null, List.of(part), false));
  }
}
