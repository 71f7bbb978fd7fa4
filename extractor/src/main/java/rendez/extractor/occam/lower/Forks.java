package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import rendez.extractor.occam.network.Point;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers FORKING and FORK. */
final class Forks {
  /** How many processes of a FORK that runs without bound are kept apart. */
  private static final int POOL = 16;

  private static final int MOST_ROUNDS = 20_000;

  private Forks() {}

  static void forking(Cursor at, Construct.Forking forking) {
    String label = at.memory().unique("forking");
    at.emit(
        new Step.Master(
            forking.span(), label, at.but(copy -> copy.forking = label).steps(forking.body())));
  }

  static void fork(Cursor at, Construct.Fork fork) {
    Span span = fork.span();
    Construct.Call call = fork.call();
    Annotation.Instances stated = at.job.annotations.claim(Annotation.Instances.class, span);
    List<Point> rounds = at.reach.rounds();
    boolean open =
        at.inOpenLoop
            || rounds.size() > MOST_ROUNDS
            || rounds.stream()
                .anyMatch(point -> point.counters().size() < at.reach.replicators().size());
    int each =
        stated != null
            ? stated.value()
            : at.row().size() == 1 ? POOL : at.row().size() <= POOL ? 2 : 1;
    List<Point> points =
        open
            ? at.reach.points().stream()
                .flatMap(point -> Collections.nCopies(each, point).stream())
                .toList()
            : rounds;
    if (points.isEmpty()) {
      return;
    }
    Cursor inside =
        Parallels.enter(at, Calls.title(at, call), Row.Start.FORKED, points)
            .but(copy -> copy.repeated = open);
    Row row = inside.row();
    if (open) {
      row.markPooled();
      row.count(
          new Actor.Instances(
              row.size(), stated == null ? Origin.ESTIMATE : Origin.ANNOTATION, stated == null));
    }
    Expr slot = nextSlot(at, span, points);
    List<Value> actuals = new ArrayList<>();
    for (Term actual : call.actuals()) {
      Value value = at.value(actual);
      if (value.sort() == Sort.Plain.WHOLE && !(at.isSettled(value.number()) && !open)) {
        // A forked process has copies of its values.
        Expr.Read copy = inside.temporary("parameter");
        at.emit(new Step.Assign(span, copy.variable(), slot, value.number()));
        actuals.add(Value.of(copy));
      } else {
        actuals.add(value.map(row::inherit));
      }
    }
    Calls.follow(inside, call, actuals, !open);

    at.emit(new Step.Spawn(span, row.name(), slot, 1, at.forking));
  }

  /** The instance to start: the next of those that belong to the forking one, in turn. */
  private static Expr nextSlot(Cursor at, Span span, List<Point> points) {
    int[] counts = new int[at.row().size()];
    int[] firsts = new int[at.row().size()];
    for (int i = points.size() - 1; i >= 0; i--) {
      counts[points.get(i).instance()]++;
      firsts[points.get(i).instance()] = i;
    }
    Expr.Read forked =
        new Expr.Read(
            at.memory().counter(at.row().name() + ".forked", at.row().size()), at.row().self());
    at.assign(span, forked, Fold.plus(forked, 1));
    return Fold.binary(
        Operator.ADD,
        at.row().each(instance -> firsts[instance]),
        Fold.binary(
            Operator.MODULO,
            Fold.plus(forked, -1),
            at.row().each(instance -> Math.max(1, counts[instance]))));
  }
}
