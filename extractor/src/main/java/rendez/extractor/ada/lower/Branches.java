package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;

/** Lowers if and case statements. */
final class Branches {
  private final Cursor at;

  Branches(Cursor at) {
    this.at = at;
  }

  void lower(Action.If choice) {
    lower(choice, 0, Guesses.annotatedChances(choice, at.draft().annotations));
  }

  private void lower(Action.If choice, int first, double[] annotated) {
    List<Step.Arm> arms = new ArrayList<>();
    List<Step> otherwise = List.of();
    for (int i = first; i < choice.arms().size(); i++) {
      Action.Arm arm = choice.arms().get(i);
      Cursor test = at.at(arm.header()).withLast(false).aside();
      Expr condition = new Branches(test).condition(choice, i, annotated[i]);
      if (!test.out().isEmpty() && !arms.isEmpty()) {
        // What this condition takes to work out must run only if the earlier ones are false.
        int next = i;
        otherwise = at.collect(inside -> new Branches(inside).lower(choice, next, annotated));
        break;
      }
      at.out().addAll(test.out());
      if (Fold.valueOf(condition) == 0) {
        continue;
      }
      List<Step> body = at.collect(inside -> new Actions(inside).lower(arm.body()));
      if (condition instanceof Expr.Literal) {
        otherwise = body;
        break;
      }
      arms.add(new Step.Arm(test.span(), condition, body));
    }
    if (arms.isEmpty()) {
      at.out().addAll(otherwise);
    } else {
      at.emit(new Step.Branch(at.span(), arms, otherwise));
    }
  }

  private Expr condition(Action.If choice, int index, double annotated) {
    Action.Arm arm = choice.arms().get(index);
    Expr value = new Values(at).of(arm.condition()).expr();
    if (arm.condition() == Terms.TRUE) {
      return value;
    }
    if (!Double.isNaN(annotated)) {
      return new Expr.Chance(annotated, Origin.ANNOTATION);
    }
    Expr condition =
        new Measured(at).condition(arm.header(), value, Guesses.forArm(choice, index, at.flow()));
    if (condition instanceof Expr.Chance drawn
        && drawn.origin() == Origin.PROFILE
        && !value.equals(Expr.UNKNOWN)
        && arm.condition() instanceof Term.Named computed) {
      return new Measured(at).drawnOnce(computed.datum(), arm.header(), drawn);
    }
    if (Double.isNaN(Guesses.exitGuess(arm.body(), at.flow()))
        && arm.condition() instanceof Term.Named flag
        && flag.datum().owner() != null
        && value instanceof Expr.Read read) {
      // The guess is stored, so that a later test of the same local flag agrees with this one.
      at.emit(new Step.Assign(at.span(), read.variable(), read.index(), condition));
    }
    return condition;
  }
}
