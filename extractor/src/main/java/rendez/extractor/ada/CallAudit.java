package rendez.extractor.ada;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.extractor.ExtractionProblem;
import rendez.extractor.ada.relevance.Relevance;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Steps;

/** Accounts for every tasking call in the reachable source, so that none is dropped silently. */
final class CallAudit {
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final int calls;
  private int unresolved;

  CallAudit(Relevance relevance, Set<Span> lost, Program program) {
    Set<Span> modelled = new HashSet<>();
    Steps.forEach(
        program,
        step -> {
          if (Steps.target(step) != null) {
            modelled.add(step.span());
          }
        });
    relevance
        .taskingCalls()
        .forEach((span, name) -> check(span, name, modelled.contains(span), lost.contains(span)));
    relevance
        .unresolvedCalls()
        .forEach(
            (span, name) ->
                unresolved(
                    span,
                    name
                        + " may be an entry or protected call, but the type of its object was not found."));
    calls = relevance.taskingCalls().size() + relevance.unresolvedCalls().size();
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

  private void check(Span span, String name, boolean modelled, boolean lost) {
    if (modelled) {
      return;
    }
    if (lost) {
      unresolved(span, "No task or protected object was found for this call of " + name + ".");
    } else {
      diagnostics.add(
          ExtractionProblem.UNREACHED_CALL.at(
              span,
              "No task reaches this call of "
                  + name
                  + ": its condition is never true, or only code outside the source tree calls it."));
    }
  }

  private void unresolved(Span span, String cause) {
    unresolved++;
    diagnostics.add(
        ExtractionProblem.UNRESOLVED_CALL.at(span, cause + " It is left out of the model."));
  }
}
