package rendez.extractor.ada.lower;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import rendez.extractor.ada.relevance.ForeignCalls;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.StaticValues;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Annotations;
import rendez.extractor.timing.Estimates;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Span;

/**
 * The processor time of code that is not lowered: what a profile has for its parts, and otherwise
 * the static estimate. docs/timing.md states the rules.
 */
final class Costs {
  /** Nested loops with huge static bounds would otherwise swamp every real time. */
  private static final double LONGEST_LOOP = 1;

  private static final Cost OPERATION = Cost.estimate(Estimates.OPERATION);

  private final Relevance relevance;
  private final Annotations annotations;
  private final Measurements measurements;
  private final StaticValues statics;
  private final IdentityHashMap<Action, Cost> actions = new IdentityHashMap<>();
  private final Map<Subprogram, Cost> subprograms = new HashMap<>();

  Costs(
      Relevance relevance,
      Annotations annotations,
      Measurements measurements,
      StaticValues statics) {
    this.relevance = relevance;
    this.annotations = annotations;
    this.measurements = measurements;
    this.statics = statics;
  }

  /** The terms of a kept action, without the subprograms that the model goes into. */
  Cost own(Action action) {
    return actions.computeIfAbsent(action, unused -> of(action.terms(), true));
  }

  /**
   * An action that is not kept, with all that it holds and calls, but for its own measured time.
   */
  Cost skipped(Action action) {
    return actions.computeIfAbsent(action, this::parts);
  }

  private Cost parts(Action action) {
    if (action instanceof Action.If choice) {
      return choice(choice);
    }
    if (action instanceof Action.Block block) {
      return whole(block.code());
    }
    Cost once =
        OPERATION.plus(of(action.terms(), false)).plus(whole(action.children(), action.span()));
    return action instanceof Action.Loop loop ? repeated(loop, once) : once;
  }

  private Cost whole(Code code) {
    return whole(code.declarations(), code.span())
        .plus(whole(code.statements(), code.span()))
        .plus(code.finalizers().stream().map(this::parts).reduce(Cost.NONE, Cost::plus));
  }

  private Cost whole(List<Action> actions, Span around) {
    Cost sum = Cost.NONE;
    for (int i = 0; i < actions.size(); i++) {
      Action action = actions.get(i);
      Measurements.Work work =
          Measured.standsForText(actions, i, around) ? measurements.time(action.span()) : null;
      boolean perRound = action instanceof Action.Loop && work != null && !work.whole();
      sum = sum.plus(work == null || perRound ? parts(action) : with(work, () -> parts(action)));
    }
    return sum;
  }

  private static Cost with(Measurements.Work work, Supplier<Cost> parts) {
    return Cost.of(work).plus(work.whole() ? Cost.NONE : parts.get());
  }

  private Cost choice(Action.If choice) {
    double[] chances = Guesses.annotatedChances(choice, annotations);
    Cost rest = Cost.NONE;
    for (int i = chances.length - 1; i >= 0; i--) {
      Action.Arm arm = choice.arms().get(i);
      double chance = Double.isNaN(chances[i]) ? statics.of(arm.condition()) : chances[i];
      Double measured = measurements.chance(arm.header());
      chance = Double.isNaN(chance) && measured != null ? measured : chance;
      Cost body = whole(arm.body(), choice.span());
      rest =
          of(arm.condition(), false)
              .plus(
                  Double.isNaN(chance)
                      ? body.or(rest, Guesses.evenShare(choice, i)).guessed()
                      : body.or(rest, chance));
    }
    return rest;
  }

  private Cost repeated(Action.Loop loop, Cost round) {
    Annotation.Count annotated = annotations.claim(Annotation.Count.class, loop.header());
    Range range = loop.counter() == null ? Range.UNKNOWN : loop.counter().range();
    double count =
        annotated != null
            ? annotated.value()
            : statics.of(range.high()) - statics.of(range.low()) + 1;
    Double measured = measurements.rounds(loop.header());
    // A loop that can be left early makes fewer rounds than its bounds say.
    count = annotated == null && measured != null && !(measured > count) ? measured : count;
    return (Double.isNaN(count)
            ? round.times(Estimates.LOOP_COUNT).guessed()
            : round.times(Math.max(0, count)))
        .estimatedAtMost(LONGEST_LOOP);
  }

  private Cost of(List<Term> terms, boolean kept) {
    Cost sum = Cost.NONE;
    for (Term term : terms) {
      sum = sum.plus(of(term, kept));
    }
    return sum;
  }

  private Cost of(Term term, boolean kept) {
    Cost sum = term.parts().isEmpty() ? OPERATION : OPERATION.plus(of(term.parts(), kept));
    if (term instanceof Term.Call call) {
      List<Term.Call> candidates = Calls.candidates(call);
      for (Term.Call candidate : candidates) {
        boolean followed =
            Calls.targetOf(candidate) != null || relevance.isEntered(candidate.callee());
        if (!(kept && followed)) {
          sum = sum.plus(of(candidate.callee()).times(1.0 / candidates.size()));
        }
      }
    } else if (term instanceof Term.Foreign foreign) {
      boolean call =
          foreign.type() == Type.NONE
              || (!foreign.parts().isEmpty() && !ForeignCalls.isIntrinsic(foreign));
      return sum.plus(
          Cost.estimate(
              ForeignCalls.isInputOutput(foreign)
                  ? Estimates.INPUT_OUTPUT
                  : call ? Estimates.FOREIGN_CALL : 0));
    } else if (term instanceof Term.IndirectCall) {
      return sum.plus(Cost.estimate(Estimates.FOREIGN_CALL));
    } else if (term instanceof Term.Allocation) {
      return sum.plus(Cost.estimate(Estimates.ALLOCATION));
    } else if (term instanceof Term.Sequence sequence && !kept) {
      return sequence.actions().stream().map(this::parts).reduce(sum, Cost::plus);
    }
    return sum;
  }

  private Cost of(Subprogram subprogram) {
    // A recursive call counts as a call of an empty body.
    Cost call = Cost.estimate(Estimates.CALL);
    Cost known = subprograms.putIfAbsent(subprogram, call);
    if (known != null) {
      return known;
    }
    Code code = subprogram.code();
    Supplier<Cost> parts =
        () ->
            code == null
                ? Cost.estimate(Estimates.FOREIGN_CALL)
                : call.plus(whole(code)).estimatedAtMost(LONGEST_LOOP);
    Measurements.Work work = measurements.time(Measured.placeOf(subprogram));
    Cost cost = work == null ? parts.get() : with(work, parts);
    subprograms.put(subprogram, cost);
    return cost;
  }
}
