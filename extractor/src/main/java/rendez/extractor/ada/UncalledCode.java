package rendez.extractor.ada;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.solver.model.Span;

/** Finds the tasking calls in the subprograms that a program declares and never calls. */
final class UncalledCode {
  private final Relevance relevance;
  private final Set<Subprogram> seen = new HashSet<>();
  private final Deque<Subprogram> open = new ArrayDeque<>();
  private final Map<Span, String> calls = new TreeMap<>();

  private UncalledCode(Relevance relevance) {
    this.relevance = relevance;
  }

  /** Each such statement, with the name of what it calls. */
  static Map<Span, String> calls(Partition partition, Relevance relevance) {
    UncalledCode search = new UncalledCode(relevance);
    partition.exported().stream()
        .filter(Subprogram.class::isInstance)
        .forEach(entity -> search.add((Subprogram) entity));
    while (!search.open.isEmpty()) {
      Code code = search.open.remove().code();
      search.scan(code == null ? List.of() : code.actions());
    }
    return search.calls;
  }

  private void add(Subprogram subprogram) {
    if (!relevance.isReached(subprogram)
        && !Partition.isPredefined(subprogram.span())
        && seen.add(subprogram)) {
      open.add(subprogram);
    }
  }

  private void scan(List<Action> actions) {
    for (Action action : actions) {
      action.terms().forEach(this::scan);
      scan(action.children());
    }
  }

  private void scan(Term term) {
    term.parts().forEach(this::scan);
    for (Term.Call call :
        term instanceof Term.Call written ? Calls.candidates(written) : List.<Term.Call>of()) {
      if (Calls.targetOf(call) == null) {
        add(call.callee());
      } else {
        calls.put(call.span(), call.callee().simpleName());
      }
    }
  }
}
