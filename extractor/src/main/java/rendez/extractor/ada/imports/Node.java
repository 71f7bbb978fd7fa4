package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.semantic.Action;
import rendez.solver.model.Span;

/** An action in its body. */
final class Node {
  final Action action;
  final Body body;
  final @Nullable Node parent;
  final Count count = new Count();
  final List<Site> sites = new ArrayList<>(0);

  /** The simple names of what it calls outside the sources. */
  final List<String> foreign = new ArrayList<>(0);

  /** How many terms it evaluates, and one for itself. */
  int size = 1;

  /** The rounds of a loop each time it is run, if its bounds are static. */
  double staticRounds = Double.NaN;

  /** The body of an accept statement. */
  @Nullable Body accepted;

  /** Whether it holds or calls anything that has a time of its own. */
  boolean open;

  Node(Action action, Body body, @Nullable Node parent) {
    this.action = action;
    this.body = body;
    this.parent = parent;
  }

  Span span() {
    return action.span();
  }

  /** Whether it only holds other actions, and stands for no statement. */
  boolean isGrouping() {
    // An extended return statement is a labelled group whose last action has the same text.
    return (action instanceof Action.Labelled group
            && group.children().stream().noneMatch(child -> child.span().equals(group.span())))
        || action instanceof Action.Elaborate
        || action instanceof Action.Activate
        || action instanceof Action.Jump;
  }

  /** Whether it takes time off the processor, which no imported profile records. */
  boolean sleeps() {
    return action instanceof Action.Delay
        || action.terms().stream().anyMatch(ForeignCalls::holdsInput);
  }

  /** Whether it is what an alternative of a select statement waits for. */
  boolean opensAlternative() {
    return parent != null
        && parent.action instanceof Action.Select select
        && select.choices().stream().anyMatch(choice -> choice.first() == action);
  }

  boolean isWithin(Node outer) {
    return parent != null && (parent == outer || parent.isWithin(outer));
  }

  /** What takes its time: the largest statement around it with no tasking in it, or itself. */
  Node piece() {
    Node piece = this;
    for (Node outer = parent; outer != null && !outer.open; outer = outer.parent) {
      piece = outer.isGrouping() ? piece : outer;
    }
    return piece;
  }
}
