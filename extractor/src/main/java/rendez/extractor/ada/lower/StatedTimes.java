package rendez.extractor.ada.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.relevance.TimedCode;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.timing.Annotations;

/**
 * Finds the code that has a {@code time} annotation somewhere inside, which no profile may cover.
 */
final class StatedTimes {
  private final Relevance relevance;
  private final Annotations annotations;
  private final Map<Subprogram, Boolean> subprograms = new HashMap<>();

  StatedTimes(Relevance relevance, Annotations annotations) {
    this.relevance = relevance;
    this.annotations = annotations;
  }

  boolean isIn(Action action) {
    return relevance.isKept(action)
        && (action.terms().stream().anyMatch(this::isIn) || isIn(action.children()));
  }

  boolean isIn(Subprogram subprogram) {
    Boolean known = subprograms.putIfAbsent(subprogram, false);
    if (known != null) {
      return known;
    }
    Code code = subprogram.code();
    boolean found =
        relevance.isEntered(subprogram)
            && (TimedCode.of(subprogram, annotations) != null
                || (code != null && isIn(code.actions())));
    subprograms.put(subprogram, found);
    return found;
  }

  private boolean isIn(List<Action> actions) {
    return actions.stream()
        .anyMatch(
            action ->
                (!(action instanceof Action.Delay) && TimedCode.of(action, annotations) != null)
                    || isIn(action));
  }

  private boolean isIn(Term term) {
    return term.parts().stream().anyMatch(this::isIn)
        || (term instanceof Term.Call call
            && Calls.candidates(call).stream()
                .anyMatch(one -> Calls.targetOf(one) == null && isIn(one.callee())));
  }
}
