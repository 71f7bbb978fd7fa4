package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.relevance.TimedCode;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.FileFault;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;

/** Lowers a sequence of actions. One that is not kept becomes its estimated time. */
final class Actions {
  private final Cursor at;

  Actions(Cursor at) {
    this.at = at;
  }

  /** Lowers actions that have no text of their own, such as finalization. */
  void lowerImplicit(List<Action> actions) {
    actions.forEach(action -> new Actions(at.at(action.span())).lower(List.of(action)));
  }

  void lower(List<Action> actions) {
    int lastLoop = -1;
    int lastBlocking = -1;
    for (int i = 0; at.last() && i < actions.size(); i++) {
      if (at.relevance().blocks(actions.get(i))) {
        lastBlocking = i;
        lastLoop = hasOpenLoop(actions.get(i)) ? i : lastLoop;
      }
    }
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      // A subprogram holds the main loop only if nothing that blocks comes after its call.
      boolean last = at.last() && i >= (action.children().isEmpty() ? lastBlocking : lastLoop);
      Cursor here = at.nested().at(action.span()).withLast(last);
      boolean own = Measured.standsForText(actions, i, at.source());
      try {
        new Actions(here).lowerOrEstimate(action, own);
      } catch (RuntimeException | StackOverflowError failure) {
        throw FileFault.at(action.span(), failure);
      }
    }
  }

  private void lowerOrEstimate(Action action, boolean measurable) {
    if (at.relevance().isKept(action)) {
      lower(action, measurable);
    } else {
      Cursor rest = at.spend(TimedCode.of(action, at.draft().annotations));
      rest = measurable ? new Measured(rest).spend(action) : rest;
      rest.spend(at.costs().skipped(action));
    }
  }

  /** {@code value}, or for a Boolean with a probability annotation a draw with that chance. */
  Value annotatedTruth(Type type, Value value) {
    Annotation.Probability annotated =
        type.isBoolean()
            ? at.draft().annotations.claim(Annotation.Probability.class, at.source())
            : null;
    return annotated == null
        ? value
        : Value.of(new Expr.Chance(annotated.value(), Origin.ANNOTATION));
  }

  /**
   * Writes the time of what an action itself evaluates, and gives the cursor for the rest of it.
   */
  Cursor spendOn(Action action, boolean measurable) {
    Annotation.Duration annotated = TimedCode.of(action, at.draft().annotations);
    if (annotated != null
        && action.children().isEmpty()
        && action.terms().stream().anyMatch(ForeignCalls::holdsInput)) {
      at.emit(new Step.Sleep(at.span(), new Pause.For(annotated.time())));
      return at.withTimed(true);
    }
    Cursor inside = at.spend(annotated);
    inside = measurable ? new Measured(inside).spend(action) : inside;
    if (!(action instanceof Action.Loop)) {
      inside.spend(at.costs().own(action));
    }
    return inside;
  }

  private boolean hasOpenLoop(Action action) {
    return at.relevance().blocks(action)
        && ((action instanceof Action.Loop loop && loop.counter() == null)
            || action.children().stream().anyMatch(this::hasOpenLoop));
  }

  private void lower(Action action, boolean measurable) {
    if (action instanceof Action.Accept accept) {
      at.emit(new Selects(at).accept(accept));
    } else if (action instanceof Action.Delay delay) {
      new Measured(at).spendOnDelay(delay);
      at.emit(new Selects(at).sleep(delay));
    } else {
      new Actions(spendOn(action, measurable)).untimed(action);
    }
  }

  private void untimed(Action action) {
    Cursor simple = at.withLast(false);
    if (action instanceof Action.Declare declare) {
      new Creations(simple).declare(declare.datum());
    } else if (action instanceof Action.Rename rename) {
      new Creations(simple).rename(rename.alias(), rename.object());
    } else if (action instanceof Action.Activate activate) {
      new Creations(at).activate(activate.packageName());
    } else if (action instanceof Action.Elaborate) {
      new Actions(simple).lower(action.children());
    } else if (action instanceof Action.Assign assign) {
      new Actions(simple).assign(assign.target(), assign.value());
    } else if (action instanceof Action.Evaluate evaluate) {
      new Values(at).effects(evaluate.call());
    } else if (action instanceof Action.If choice) {
      new Branches(at).lower(choice);
    } else if (action instanceof Action.Loop loop) {
      new Loops(at).lower(loop);
    } else if (action instanceof Action.Select select) {
      new Selects(simple).select(select);
    } else if (action instanceof Action.Requeue requeue) {
      new EntryCalls(at).requeue(requeue);
      new Blocks(at).leaveBody();
    } else if (action instanceof Action.Abort abort) {
      abort.terms().forEach(this::abort);
    } else {
      structure(action);
    }
  }

  private void structure(Action action) {
    Blocks blocks = new Blocks(at);
    if (action instanceof Action.Block block) {
      blocks.block(block.code());
    } else if (action instanceof Action.Labelled labelled) {
      blocks.labelled(labelled.end(), inside -> new Actions(inside).lower(labelled.children()));
    } else if (action instanceof Action.Jump jump) {
      blocks.jump(jump.to());
    } else if (action instanceof Action.Raise raise) {
      blocks.raise(raise.exception());
    } else if (action instanceof Action.Return back) {
      if (back.result() != null && back.value() != null) {
        new Actions(at.withLast(false)).assign(new Term.Named(back.result()), back.value());
      }
      blocks.jump(back.to());
    }
  }

  private void assign(Term target, Term value) {
    boolean result =
        target instanceof Term.Named named && named.datum().role() == Datum.Role.RESULT;
    Value drawn = annotatedTruth(target.type(), Value.UNKNOWN);
    if (!drawn.equals(Value.UNKNOWN)) {
      new Values(at).effects(value);
      at.forEach(new Locations(at).of(target), (arm, place) -> arm.assign(place, drawn));
      return;
    }
    // A composite result is built where the caller wants it (RM 7.6(17.1)).
    Place inPlace =
        result && !target.type().isElementary() ? new Locations(at).of(target).only() : null;
    if (inPlace != null) {
      new Initializers(at).store(inPlace, value);
    } else {
      new Initializers(at).assign(target, value);
    }
  }

  private void abort(Term task) {
    Location victims =
        new Locations(at).of(task).map(place -> place.storage().row == null ? null : place);
    if (victims.candidates().isEmpty()) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          "The task that this aborts was not found, so it goes on running.");
    }
    at.forEach(
        victims,
        (arm, place) -> {
          Row row = requireNonNull(place.storage().row);
          at.draft().require(row);
          arm.emit(new Step.Abort(at.span(), row.name, place.index()));
        });
  }
}
