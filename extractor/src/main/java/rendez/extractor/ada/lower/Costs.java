package rendez.extractor.ada.lower;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

/** The static estimate of processor time. docs/timing.md states the rules. */
final class Costs {
  /** Nested loops with huge static bounds would otherwise swamp every real time. */
  private static final double LONGEST_LOOP = 1;

  private final Relevance relevance;
  private final Annotations annotations;
  private final StaticValues statics;
  private final IdentityHashMap<Action, Double> actions = new IdentityHashMap<>();
  private final Map<Subprogram, Double> subprograms = new HashMap<>();

  Costs(Relevance relevance, Annotations annotations, StaticValues statics) {
    this.relevance = relevance;
    this.annotations = annotations;
    this.statics = statics;
  }

  /** The terms of a kept action, without the subprograms that the model goes into. */
  double own(Action action) {
    return actions.computeIfAbsent(
        action, unused -> action.terms().stream().mapToDouble(term -> of(term, true)).sum());
  }

  /** An action that is not kept, with all that it holds and calls. */
  double skipped(Action action) {
    return actions.computeIfAbsent(action, this::whole);
  }

  private double whole(Action action) {
    if (action instanceof Action.If choice) {
      return choice(choice);
    }
    double terms = Estimates.OPERATION;
    for (Term term : action.terms()) {
      terms += of(term, false);
    }
    if (action instanceof Action.Block block) {
      return whole(block.code());
    }
    double inside = whole(action.children());
    return action instanceof Action.Loop loop
        ? Math.min(LONGEST_LOOP, rounds(loop) * (terms + inside))
        : terms + inside;
  }

  private double whole(Code code) {
    return whole(code.declarations()) + whole(code.statements()) + whole(code.finalizers());
  }

  private double whole(List<Action> actions) {
    double sum = 0;
    for (Action action : actions) {
      sum += whole(action);
    }
    return sum;
  }

  private double choice(Action.If choice) {
    double[] chances = Guesses.annotatedChances(choice, annotations);
    double sum = 0;
    double reached = 1;
    for (int i = 0; i < chances.length; i++) {
      Action.Arm arm = choice.arms().get(i);
      double chance = Double.isNaN(chances[i]) ? statics.of(arm.condition()) : chances[i];
      chance = Double.isNaN(chance) ? Guesses.evenShare(choice, i) : chance;
      sum += reached * (of(arm.condition(), false) + chance * whole(arm.body()));
      reached *= 1 - chance;
    }
    return sum;
  }

  private double rounds(Action.Loop loop) {
    Annotation.Count annotated = annotations.claim(Annotation.Count.class, loop.header());
    if (annotated != null) {
      return annotated.value();
    }
    Range range = loop.counter() == null ? Range.UNKNOWN : loop.counter().range();
    double count = statics.of(range.high()) - statics.of(range.low()) + 1;
    return Double.isNaN(count) ? Estimates.LOOP_COUNT : Math.max(0, count);
  }

  private double of(Term term, boolean kept) {
    double sum = Estimates.OPERATION;
    for (Term part : term.parts()) {
      sum += of(part, kept);
    }
    if (term instanceof Term.Call call) {
      List<Term.Call> candidates = Calls.candidates(call);
      for (Term.Call candidate : candidates) {
        boolean followed =
            Calls.targetOf(candidate) != null || relevance.isEntered(candidate.callee());
        sum += kept && followed ? 0 : of(candidate.callee()) / candidates.size();
      }
    } else if (term instanceof Term.Foreign foreign) {
      boolean call = !foreign.parts().isEmpty() || foreign.type() == Type.NONE;
      sum +=
          ForeignCalls.isInputOutput(foreign)
              ? Estimates.INPUT_OUTPUT
              : call ? Estimates.FOREIGN_CALL : 0;
    } else if (term instanceof Term.IndirectCall) {
      sum += Estimates.FOREIGN_CALL;
    } else if (term instanceof Term.Allocation) {
      sum += Estimates.ALLOCATION;
    } else if (term instanceof Term.Sequence sequence && !kept) {
      sum += whole(sequence.actions());
    }
    return sum;
  }

  private double of(Subprogram subprogram) {
    // A recursive call counts as a call of an empty body.
    Double known = subprograms.putIfAbsent(subprogram, Estimates.CALL);
    if (known != null) {
      return known;
    }
    Code code = subprogram.code();
    double cost =
        code == null
            ? Estimates.FOREIGN_CALL
            : Math.min(LONGEST_LOOP, Estimates.CALL + whole(code));
    subprograms.put(subprogram, cost);
    return cost;
  }
}
