package rendez.extractor.ada;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Steps;

/** Accounts for every tasking call in the program's units, so that none is dropped silently. */
final class CallAudit {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final int calls;
  private int unresolved;

  CallAudit(Relevance relevance, Map<Span, String> uncalled, Set<Span> lost, Program program) {
    Set<Span> modelled = new HashSet<>();
    Steps.forEach(
        program,
        step -> {
          if (Steps.target(step) != null) {
            modelled.add(step.span());
          }
        });
    Map<Span, String> found = new TreeMap<>();
    lost.forEach(span -> found.put(span, "this call"));
    uncalled.forEach((span, name) -> found.put(span, "this call of " + name));
    relevance.taskingCalls().forEach((span, name) -> found.put(span, "this call of " + name));
    Map<Span, String> doubtful = new TreeMap<>(relevance.unresolvedCalls());
    doubtful.keySet().removeAll(found.keySet());
    found.forEach((span, call) -> check(span, call, modelled.contains(span), lost.contains(span)));
    doubtful.forEach(
        (span, name) ->
            unresolved(
                span,
                name
                    + " may be an entry or protected call, but the type of its object was not found."));
    calls = found.size() + doubtful.size();
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  int calls() {
    return calls;
  }

  int resolved() {
    return calls - unresolved;
  }

  private void check(Span span, String call, boolean modelled, boolean lost) {
    if (modelled) {
      return;
    }
    if (lost) {
      unresolved(span, "No task or protected object was found for " + call + ".");
    } else {
      diagnostics.add(
          ExtractionProblem.UNREACHED_CALL.at(
              span,
              "No task reaches "
                  + call
                  + ": its condition is never true, or nothing calls its subprogram."));
    }
  }

  private void unresolved(Span span, String cause) {
    unresolved++;
    diagnostics.add(
        ExtractionProblem.UNRESOLVED_CALL.at(span, cause + " It is left out of the model."));
  }
}
