package rendez.solver.reduction;

import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.reduction.Flow.Stage;

/**
 * What one instance of an actor does over its whole life.
 *
 * @param bodies the first phase of each entry that has an accept or body, in text order, whether or
 *     not it can be reached
 * @param lengthKnown whether the counts of its loops and the lengths of its sleeps are all known
 */
record ActorFlow(
    Actor actor,
    Flow flow,
    Map<String, Work> bodies,
    boolean lengthKnown,
    List<Diagnostic> diagnostics) {

  Work in(Set<Stage> stages) {
    return flow.work(key -> stages.contains(key.stage()));
  }

  Work wholeLife() {
    return flow.work(key -> true);
  }

  boolean reaches(Stage stage) {
    return in(Set.of(stage)).count(Item.Mark.ROUND) > 0;
  }
}
