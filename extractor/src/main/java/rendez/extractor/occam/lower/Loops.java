package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.network.PlainWork;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.StepShapes;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers SEQ, WHILE and the replicators that run round by round. */
final class Loops {
  private Loops() {}

  static void sequence(Cursor at, Construct.Seq seq) {
    Replicator replicator = seq.replicator();
    if (replicator == null) {
      Cursor inside = seq.components().size() == 1 ? at : at.inSequence();
      seq.components().forEach(inside::lower);
    } else {
      replicate(at, seq.header(), replicator, round -> seq.components().forEach(round::lower));
    }
  }

  static void replicate(Cursor at, Span header, Replicator replicator, Consumer<Cursor> body) {
    Expr written = at.number(replicator.count());
    Expr stated = statedRounds(at, header);
    Expr guess = new Expr.Assumed(Estimates.LOOP_COUNT, Origin.ESTIMATE);
    boolean settled = stated == null && at.isSettled(written);
    Expr count = stated != null ? stated : settled ? written : Fold.fallback(written, guess);
    UnaryOperator<Expr> index = Terms.index(at, replicator);
    Expr.Read round =
        settled
            ? new Expr.Read(
                at.memory().counter(at.row().name() + "." + replicator.name(), at.row().size()),
                at.row().self())
            : at.temporary(replicator.name());
    Cursor inside =
        at.bind(replicator.name(), Value.of(index.apply(round)))
            .when(Fold.binary(Operator.LESS, Expr.ZERO, stated == null ? written : Expr.ONE))
            .but(
                copy -> {
                  copy.reach =
                      settled
                          ? copy.reach.within(new Reach.Replicator(round.variable(), written))
                          : copy.reach;
                  copy.wholeBranch = false;
                  copy.repeated = true;
                  copy.inOpenLoop |= !settled;
                });
    if (!inside.isReached()) {
      return;
    }
    List<Step> steps =
        inside.steps(
            apart -> {
              body.accept(apart);
              apart.estimate(header, Estimates.OPERATION);
              apart.assign(header, round, Fold.plus(round, 1));
            });
    at.assign(header, round, Expr.ZERO);
    at.emit(new Step.Loop(header, count, steps));
  }

  static void repeat(Cursor at, Construct.While loop) {
    Span header = loop.header();
    boolean outermost =
        !at.inOpenLoop
            && at.calls.stream().filter(call -> call.row().equals(at.row())).count() <= 1;
    List<Step> round = new ArrayList<>();
    Cursor inside =
        at.but(
            copy -> {
              copy.out = round;
              copy.repeated = true;
              copy.inOpenLoop = true;
              copy.loopFlags =
                  outermost && Texts.communicates(loop.body())
                      ? Texts.names(loop.condition())
                      : at.loopFlags;
            });
    Expr condition = inside.number(loop.condition());
    if (!inside.when(condition).isReached()) {
      return;
    }
    List<Step> body = inside.when(condition).steps(loop.body());
    inside.estimate(header, Texts.size(loop.condition()) * Estimates.OPERATION);
    Expr count = statedRounds(at, header);
    Annotation.Probability stays = at.job.annotations.claim(Annotation.Probability.class, header);
    if (count != null || (stays == null && condition.equals(Expr.TRUE))) {
      round.addAll(body);
      at.emit(new Step.Loop(header, count, round));
      return;
    }
    Expr guess =
        new Expr.Chance(
            outermost && !PlainWork.isPlain(body) ? 0 : 1.0 / Estimates.LOOP_COUNT,
            Origin.ESTIMATE);
    Expr ends =
        stays != null
            ? new Expr.Chance(1 - stays.value(), Origin.ANNOTATION)
            : Fold.fallback(Fold.not(condition), guess);
    String label = at.memory().unique("while");
    round.addAll(StepShapes.when(header, ends, List.of(new Step.Leave(header, label))));
    round.addAll(body);
    at.emit(new Step.Block(header, label, List.of(new Step.Loop(header, null, round))));
  }

  private static @Nullable Expr statedRounds(Cursor at, Span header) {
    Annotation.Count stated = at.job.annotations.claim(Annotation.Count.class, header);
    return stated == null ? null : new Expr.Assumed(stated.value(), Origin.ANNOTATION);
  }
}
