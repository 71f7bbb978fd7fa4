package rendez.extractor.ada.facts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Label;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.frontend.SourceFacts;

/** Finds the statements of an accept body that its caller cannot need. */
final class AcceptBody {
  private final Action.Accept accept;
  private final Usage usage;

  AcceptBody(Action.Accept accept, Usage usage) {
    this.accept = accept;
    this.usage = usage;
  }

  /** Works backwards, since a statement can leave only past those that do not depend on it. */
  List<SourceFacts.Statement> statements() {
    List<Action> actions = accept.code().statements();
    // What follows an early way out is not always run, and what has a handler would lose it.
    int straight = 0;
    while (accept.code().handlers().isEmpty()
        && straight < actions.size()
        && !leaves(actions.get(straight), Set.of())) {
      straight++;
    }
    Deque<SourceFacts.Statement> statements = new ArrayDeque<>();
    List<Effects> staying = new ArrayList<>();
    for (int i = actions.size() - 1; i >= 0; i--) {
      Usage.Closure closure = usage.closure(actions.get(i));
      List<Datum> parameters =
          accept.entry().parameters().stream()
              .filter(
                  one ->
                      closure.effects().reads.contains(one)
                          || closure.effects().writes.contains(one))
              .toList();
      boolean deferrable =
          i < straight
              && parameters.stream().allMatch(AcceptBody::canBeCopied)
              && staying.stream().noneMatch(closure.effects()::conflictsWith)
              // A delay is there for the sake of what follows it.
              && (staying.isEmpty()
                  || closure.actions().stream().noneMatch(Action.Delay.class::isInstance))
              && isPrivate(closure);
      if (!deferrable) {
        staying.add(closure.effects());
      }
      statements.addFirst(
          new SourceFacts.Statement(
              actions.get(i).span(),
              closure.reached(),
              deferrable,
              parameters.stream().map(Datum::simpleName).toList()));
    }
    return List.copyOf(statements);
  }

  private static boolean canBeCopied(Datum parameter) {
    return parameter.role() == Datum.Role.IN_PARAMETER && !parameter.type().isAccess();
  }

  /** An exception reaches the caller too (RM 9.5.2(24)), and an inner accept has its own. */
  private boolean isPrivate(Usage.Closure closure) {
    Code task =
        accept.entry().owner() instanceof Type owner && owner.concurrent() != null
            ? owner.concurrent().body()
            : null;
    return task != null
        && closure.actions().stream()
            .noneMatch(action -> action instanceof Action.Raise || action instanceof Action.Accept)
        && !usage.isShared(closure, task.span());
  }

  private static boolean leaves(Action action, Set<Label> inside) {
    if (action instanceof Action.Return || action instanceof Action.Requeue) {
      return true;
    } else if (action instanceof Action.Jump jump) {
      return !inside.contains(jump.to());
    }
    Set<Label> labels = new HashSet<>(inside);
    if (action instanceof Action.Loop loop) {
      labels.add(loop.exit());
    } else if (action instanceof Action.Labelled labelled) {
      labels.add(labelled.end());
    } else if (action instanceof Action.Block block) {
      labels.add(block.code().end());
    }
    return action.children().stream().anyMatch(child -> leaves(child, labels));
  }
}
