package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import rendez.extractor.occam.network.Sketch;
import rendez.extractor.occam.network.StepShapes;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;

/** Lowers an ALT, with those inside it and each round of a replicator, to one select. */
final class Alts {
  private final List<Alternative> alternatives = new ArrayList<>();

  private Alts() {}

  static void lower(Cursor at, Construct.Alt alt) {
    Alts alts = new Alts();
    alts.add(at, alt, Expr.TRUE);
    at.emit(
        alts.alternatives.isEmpty()
            ? Sketch.stop(alt.header())
            : StepShapes.alt(alt.header(), alts.alternatives, !alt.prioritised()));
  }

  private void add(Cursor at, Construct.Alt alt, Expr open) {
    Replicator replicator = alt.replicator();
    if (replicator == null) {
      alt.alternatives().forEach(one -> add(at, one, open));
      return;
    }
    Expr count = at.number(replicator.count());
    double most = at.reach.most(count);
    if (Double.isNaN(most)) {
      most = at.reach.most(widest(at, alt, replicator));
    }
    UnaryOperator<Expr> index = Terms.index(at, replicator);
    for (int round = 0; round < most && at.job.hasRoom(alt.header()); round++) {
      Expr exists = Fold.binary(Operator.LESS, Fold.number(round), count);
      Cursor inside =
          at.bind(replicator.name(), Value.of(index.apply(Fold.number(round)))).when(exists);
      Expr guard = at.isSettled(exists) ? exists : Fold.fallback(exists, Expr.TRUE);
      alt.alternatives().forEach(one -> add(inside, one, Fold.binary(Operator.AND, open, guard)));
    }
  }

  /** A count that only a run can tell is at most the length of the array that the ALT reads. */
  private static Expr widest(Cursor at, Construct.Alt alt, Replicator replicator) {
    Construct guard = alt.alternatives().get(0).guard();
    Term channel =
        guard instanceof Construct.Input input
            ? input.channel()
            : guard instanceof Construct.CaseInput input ? input.channel() : null;
    while (channel instanceof Term.Subscript subscript) {
      Expr length = at.value(subscript.base()).length();
      if (at.memory().isStatic(length)) {
        return length;
      }
      channel = subscript.base();
    }
    return Sizes.of(at, replicator.count(), alt.header(), "The count of this ALT");
  }

  private void add(Cursor outer, Construct.Alternative alternative, Expr open) {
    Cursor declared = Declarations.declare(outer, alternative.specifications());
    Construct guard = alternative.guard();
    if (guard instanceof Construct.Alt nested) {
      add(declared, nested, open);
      return;
    }
    Term term = alternative.condition();
    Annotation.Probability stated =
        term == null
            ? null
            : outer.job.annotations.claim(Annotation.Probability.class, alternative.header());
    Expr value = term == null ? Expr.TRUE : stated == null ? declared.number(term) : Expr.UNKNOWN;
    Cursor at = declared.when(value).when(Expr.UNKNOWN);
    if (!at.isReached()) {
      return;
    }
    // An open SKIP would let the process spin, so a guess leaves it open only at times.
    Expr guess = new Expr.Chance(guard instanceof Construct.Skip ? 0.5 : 1, Origin.ESTIMATE);
    Expr own =
        stated != null
            ? new Expr.Chance(stated.value(), Origin.ANNOTATION)
            : Fold.fallback(value, guess);
    Expr condition = Fold.binary(Operator.AND, open, own);
    Construct body = alternative.body();
    Consumer<Cursor> rest = apart -> Stream.ofNullable(body).forEach(apart::lower);
    if (guard instanceof Construct.Delay delay) {
      alternatives.add(new Alternative.Timeout(condition, Times.sleep(at, delay), at.steps(rest)));
    } else if (guard instanceof Construct.Skip) {
      alternatives.add(
          new Alternative.Otherwise(
              condition, at.steps(apart -> rest.accept(Times.spend(apart, guard.span())))));
    } else {
      Receivers.Reception reception = Receivers.receive(at, guard);
      List<Step> after =
          Stream.concat(reception.after().stream(), at.steps(rest).stream()).toList();
      Step.Accept accept = reception.accept();
      alternatives.add(
          accept == null
              ? new Alternative.Otherwise(condition, after)
              : new Alternative.Accepting(condition, accept, after));
    }
  }
}
