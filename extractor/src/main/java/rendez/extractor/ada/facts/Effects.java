package rendez.extractor.ada.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.ada.relevance.Reached;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;

/** What some actions read and write: objects, tasks and protected types, and {@link Elsewhere}. */
final class Effects {
  /** What has no name in the sources. */
  enum Elsewhere {
    /** Whatever an access value designates. */
    HEAP,
    /** Devices, files, the clock, and the state of code that is not in the tree. */
    WORLD
  }

  final Set<Object> reads = new HashSet<>();
  final Set<Object> writes = new HashSet<>();

  /** The subprograms that they call directly, and the actions that expressions hold. */
  final Set<Subprogram> callees = new LinkedHashSet<>();

  final List<Action> inner = new ArrayList<>();

  private final Reached reached;
  private final Map<Datum, Term> renamings;

  Effects(Reached reached, Map<Datum, Term> renamings) {
    this.reached = reached;
    this.renamings = renamings;
  }

  /** Whether it matters which of the two comes first. */
  boolean conflictsWith(Effects other) {
    return !Collections.disjoint(writes, other.reads)
        || !Collections.disjoint(writes, other.writes)
        || !Collections.disjoint(reads, other.writes);
  }

  /** Adds what the action itself does, without those inside it. */
  void add(Action action) {
    action.terms().forEach(this::read);
    if (action instanceof Action.Assign assign) {
      writes.addAll(roots(assign.target()));
    } else if (action instanceof Action.Delay || action instanceof Action.Abort) {
      writes.add(Elsewhere.WORLD);
    } else if (action instanceof Action.Evaluate evaluate
        && evaluate.call() instanceof Term.Foreign) {
      writes.add(Elsewhere.WORLD);
      evaluate.call().parts().forEach(argument -> writes.addAll(variables(argument)));
    }
  }

  private void read(Term term) {
    term.parts().forEach(this::read);
    if (term instanceof Term.Named || term instanceof Term.Dereference) {
      reads.addAll(roots(term));
    } else if (term instanceof Term.AccessTo access) {
      writes.addAll(variables(access.object()));
    } else if (term instanceof Term.Foreign || term instanceof Term.Intrinsic) {
      reads.add(Elsewhere.WORLD);
    } else if (term instanceof Term.Sequence sequence) {
      inner.addAll(sequence.actions());
    } else if (term instanceof Term.IndirectCall indirect) {
      call(indirect.call());
      writes.addAll(List.of(Elsewhere.values()));
    } else if (term instanceof Term.Call call) {
      Calls.candidates(call).forEach(this::call);
    }
  }

  private void call(Term.Call call) {
    Subprogram callee = call.callee();
    for (int i = 0; i < Math.min(callee.parameters().size(), call.arguments().size()); i++) {
      if (callee.parameters().get(i).role() == Datum.Role.OUT_PARAMETER) {
        writes.addAll(roots(call.arguments().get(i)));
      }
    }
    if (Calls.targetOf(call) != null && callee.owner() != null) {
      writes.add(callee.owner());
      return;
    }
    callees.add(callee);
    boolean predefined = Partition.isPredefined(callee.span());
    if (predefined || !reached.units().contains(callee) || callee.code() == null) {
      (callee.result() == null ? writes : reads).add(Elsewhere.WORLD);
    }
  }

  /** What a procedure whose profile is not known could change through this argument. */
  private List<Object> variables(Term argument) {
    return roots(argument).stream()
        .filter(
            root ->
                !(root instanceof Datum datum)
                    || datum.role() == Datum.Role.VARIABLE
                    || datum.role() == Datum.Role.OUT_PARAMETER)
        .toList();
  }

  /** The whole object that a name is part of, if it is a name. */
  private List<Object> roots(Term term) {
    if (term instanceof Term.Named named) {
      Term renamed = renamings.get(named.datum());
      return renamed == null ? List.of(named.datum()) : roots(renamed);
    } else if (term instanceof Term.Dereference) {
      return List.of(Elsewhere.HEAP);
    } else if (term instanceof Term.Foreign) {
      return Stream.concat(
              Stream.of(Elsewhere.WORLD),
              term.parts().stream().limit(1).flatMap(prefix -> roots(prefix).stream()))
          .toList();
    }
    Term whole = Shapes.prefixOf(term);
    return whole == null ? List.of() : roots(whole);
  }
}
