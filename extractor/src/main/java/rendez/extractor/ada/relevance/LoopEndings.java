package rendez.extractor.ada.relevance;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;

/** Tells from a loop's text whether it ends by itself. */
final class LoopEndings {
  private LoopEndings() {}

  /** Whether no estimate can stand for a loop: it never ends, or waits for a shared variable. */
  static boolean outlastsEstimate(Action.Loop loop, Unit unit) {
    return unit.isThread
        && ((loop.condition() == null && !mayLeave(loop.children(), new HashSet<>()))
            || testsShared(loop, unit));
  }

  /**
   * Whether {@code body} can go anywhere but to its own end or to one of the labels {@code inside}.
   */
  private static boolean mayLeave(List<Action> body, Set<Label> inside) {
    for (Action action : body) {
      if (action instanceof Action.Loop nested) {
        inside.add(nested.exit());
      } else if (action instanceof Action.Labelled labelled) {
        inside.add(labelled.end());
      }
      if (action instanceof Action.Return
          || action instanceof Action.Raise
          || (action instanceof Action.Jump jump && !inside.contains(jump.to()))
          || mayLeave(action.children(), inside)) {
        return true;
      }
    }
    return false;
  }

  private static boolean testsShared(Action action, Unit unit) {
    return ((action instanceof Action.Loop || action instanceof Action.If)
            && action.terms().stream().anyMatch(term -> namesShared(term, unit)))
        || action.children().stream().anyMatch(child -> testsShared(child, unit));
  }

  private static boolean namesShared(Term term, Unit unit) {
    if (!(term instanceof Term.Named named)) {
      return term.parts().stream().anyMatch(part -> namesShared(part, unit));
    }
    Entity owner = named.datum().owner();
    return named.datum().role() == Datum.Role.VARIABLE
        && (owner == null || (owner instanceof Subprogram && owner != unit.entity));
  }
}
