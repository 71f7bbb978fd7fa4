package rendez.extractor.ada.lower;

import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;

/** Lowers loop statements. */
final class Loops {
  private final Cursor at;

  Loops(Cursor at) {
    this.at = at;
  }

  void lower(Action.Loop loop) {
    new Blocks(at).labelled(loop.exit(), inside -> new Loops(inside).repeat(loop));
  }

  private void repeat(Action.Loop loop) {
    Annotation.Count annotated =
        at.draft().annotations.claim(Annotation.Count.class, loop.header());
    // A task is taken to stay in its main loop, unless the model can work out that it leaves.
    boolean main = at.last() && at.relevance().blocks(loop);
    double exitGuess = main || annotated != null ? 0 : Guesses.LOOP_EXIT;
    Cursor header = at.at(loop.header()).withLast(false);
    Cursor round =
        new Measured(header.inside(new Flow.Repetition(exitGuess)).aside()).spendOnRound(loop);
    round.estimate(Estimates.OPERATION);
    Expr count = annotated == null ? null : new Expr.Assumed(annotated.value(), Origin.ANNOTATION);
    Action.Counter counter = loop.counter();
    if (counter != null) {
      Expr low = new Values(header).of(counter.range().low()).expr();
      Expr high = new Values(header).of(counter.range().high()).expr();
      int guess =
          main && at.frame().row.storage != null ? Estimates.MAIN_LOOP_COUNT : Estimates.LOOP_COUNT;
      Expr length = Fold.plus(Fold.binary(Operator.SUBTRACT, high, low), 1);
      count = count != null ? count : new Measured(at).rounds(loop, length, guess);
      counted(loop, counter, counter.reverse() ? high : low, round);
    } else {
      if (loop.condition() != null) {
        test(loop, loop.condition(), round, annotated == null ? exitGuess : Double.NaN);
      }
      new Actions(round).lower(loop.children());
    }
    at.emit(new Step.Loop(header.span(), count, round.out()));
  }

  private void counted(Action.Loop loop, Action.Counter counter, Expr first, Cursor round) {
    Datum variable = counter.variable();
    if (!at.relevance().isTracked(variable)) {
      new Actions(round).lower(loop.children());
      return;
    }
    Place cell = at.temporary(variable, Loops.class, variable.name(), Type.UNIVERSAL_INTEGER);
    at.assign(cell, Value.of(first));
    at.frame().bind(variable, Binding.of(cell));
    new Actions(round).lower(loop.children());
    round.assign(cell, Value.of(Fold.plus(cell.read().expr(), counter.reverse() ? -1 : 1)));
  }

  /**
   * The test of a while loop; with an annotated count, {@code exitGuess} is NaN and it is skipped.
   */
  private static void test(Action.Loop loop, Term condition, Cursor round, double exitGuess) {
    round.spend(round.costs().own(loop));
    if (Double.isNaN(exitGuess)) {
      new Values(round).effects(condition);
      return;
    }
    Expr goOn =
        new Values(round)
            .condition(
                condition,
                loop.header(),
                value -> new Measured(round).condition(loop.header(), value, 1 - exitGuess));
    Step.Arm exit =
        new Step.Arm(
            round.span(),
            Fold.not(goOn),
            round.collect(inside -> new Blocks(inside).jump(loop.exit())));
    round.emit(new Step.Branch(round.span(), List.of(exit), List.of()));
  }
}
