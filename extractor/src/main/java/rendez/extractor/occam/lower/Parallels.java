package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import rendez.extractor.occam.network.Point;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.network.StepShapes;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Replicator;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.extractor.source.TooManyInstances;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers PAR. A branch is a row of its own, unless it is only an input or output or the like. */
final class Parallels {
  /** More copies of a brief computation than this are a loop, even if it is annotated. */
  private static final int MOST_BRIEF_INSTANCES = 1024;

  private final Construct.Par par;
  private final String label;
  private final List<Step> spawns = new ArrayList<>();
  private final List<List<Step>> parts = new ArrayList<>();

  private Parallels(Construct.Par par, String label) {
    this.par = par;
    this.label = label;
  }

  static void lower(Cursor outer, Construct.Par par) {
    Cursor at = outer;
    for (Term.Name name : par.declaresBarriers() ? par.enrolled() : List.<Term.Name>of()) {
      at =
          at.bind(
              name.text(), Declarations.allocate(at, name.text(), name.span(), Sort.Plain.BARRIER));
    }
    Parallels branches = new Parallels(par, at.memory().unique("par"));
    Replicator replicator = par.replicator();
    for (Construct branch : par.components()) {
      if (replicator != null) {
        branches.replicate(at, replicator, branch);
      } else if (isPart(at, branch)) {
        branches.parts.add(at.inSequence().steps(branch));
      } else {
        boolean first = branch.span().equals(par.components().get(0).span());
        branches.start(
            at, branch, at.reach.points(), first ? Expr.TRUE : Expr.FALSE, Origin.SOURCE);
      }
    }
    List<Step> steps = new ArrayList<>(branches.spawns);
    steps.addAll(StepShapes.parallel(par.header(), branches.parts));
    at.emit(
        branches.spawns.isEmpty()
            ? steps
            : List.of(new Step.Master(par.header(), branches.label, steps)));
  }

  private static boolean isPart(Cursor at, Construct branch) {
    return !isAnnotatedWork(at, branch)
        && (Texts.isBare(branch)
            || (Texts.isBrief(branch) && (at.repeated || !Texts.communicates(branch))));
  }

  /** A computation that the user has given a time is worth a process, however short its text. */
  private static boolean isAnnotatedWork(Cursor at, Construct branch) {
    return !Texts.communicates(branch) && at.job.annotations.mayApplyTo(branch.span());
  }

  private static boolean isFew(Cursor at, Replicator replicator) {
    Expr count = at.but(copy -> copy.out = new ArrayList<>()).number(replicator.count());
    return at.isSettled(count) && at.reach.most(count) * at.row().size() <= MOST_BRIEF_INSTANCES;
  }

  private void replicate(Cursor at, Replicator replicator, Construct branch) {
    if (!Texts.communicates(branch)
        && Texts.isBrief(branch)
        && !(isAnnotatedWork(at, branch) && isFew(at, replicator))) {
      Loops.replicate(at, par.header(), replicator, round -> round.lower(branch));
      return;
    }
    Expr written = at.number(replicator.count());
    Expr count = Sizes.of(at, replicator.count(), par.header(), "The count of this PAR");
    UnaryOperator<Expr> index = Terms.index(at, replicator);
    if (isPart(at, branch)) {
      double most = at.reach.most(count);
      for (int round = 0; round < most && at.job.hasRoom(par.header()); round++) {
        Expr exists = Fold.binary(Operator.LESS, Fold.number(round), count);
        Cursor inside =
            at.bind(replicator.name(), Value.of(index.apply(Fold.number(round)))).when(exists);
        parts.add(StepShapes.when(par.header(), exists, inside.inSequence().steps(branch)));
      }
      return;
    }
    Expr.Read round = new Expr.Read(at.memory().unique("round"), Expr.ZERO);
    List<Point> points = new ArrayList<>();
    for (Point point : at.reach.points()) {
      if (points.size() + point.value(count) > at.job.limits.instances()) {
        throw new TooManyInstances(
            par.header(), "This PAR starts too many processes", at.job.limits);
      }
      for (int i = 0; i < point.value(count); i++) {
        points.add(new Point(at.memory(), point.instance(), Map.of(round.variable(), (double) i)));
      }
    }
    start(
        at.bind(replicator.name(), Value.of(index.apply(round))),
        branch,
        points,
        Fold.binary(Operator.EQUAL, round, Expr.ZERO),
        count.equals(written) ? Origin.SOURCE : Origin.ANNOTATION);
  }

  private void start(Cursor at, Construct branch, List<Point> points, Expr first, Origin origin) {
    if (points.isEmpty()) {
      return;
    }
    Span span = branch.span();
    Row.Title title = new Row.Title(at.procedure + ".line" + span.line(), at.procedure, span);
    Cursor inside = enter(at, title, Row.Start.TOGETHER, points);
    Row row = inside.row();
    if (origin != Origin.SOURCE) {
      row.count(new Actor.Instances(row.size(), origin, row.instances().onDemand()));
    }
    if (par.prioritised()) {
      row.raise(row.inherit(first));
    }
    inside.but(copy -> copy.wholeBranch = true).lower(branch);

    spawns.add(new Step.Spawn(span, row.name(), Expr.ZERO, 1, label));
  }

  /** Makes a row with an instance for each point, and gives the cursor at the start of its body. */
  static Cursor enter(Cursor at, Row.Title title, Row.Start start, List<Point> points) {
    Row row = at.job.sketch.add(new Row(at.memory(), title, start, at.row(), points));
    List<Step> body = new ArrayList<>();
    row.define(body);
    if (at.chosen && at.wholeBranch) {
      row.markChosen();
    }
    return at.but(
        copy -> {
          copy.reach = Reach.of(row);
          copy.out = body;
          copy.wholeBranch = false;
          copy.inOpenLoop = false;
          copy.loopFlags = Set.of();
          copy.claim = null;
          copy.chosen = false;
        });
  }

  static void seat(Cursor at, Construct.Processor processor) {
    Row.Title title =
        new Row.Title(
            at.procedure + ".line" + processor.span().line(), at.procedure, processor.span());
    Cursor inside = enter(at, title, Row.Start.TOGETHER, at.reach.points());
    IntFunction<String> name = node(inside, processor.node());
    inside
        .row()
        .seat(processor.header(), IntStream.range(0, inside.row().size()).mapToObj(name).toList());
    inside.but(copy -> copy.wholeBranch = true).lower(processor.body());
    await(at, inside.row());
  }

  /** Starts a row and waits for it. */
  static void await(Cursor at, Row row) {
    Span span = row.title().span();
    String label = at.memory().unique("par");
    at.emit(
        new Step.Master(
            span, label, List.of(new Step.Spawn(span, row.name(), Expr.ZERO, 1, label))));
  }

  private static IntFunction<String> node(Cursor at, Term node) {
    Expr number = at.number(node);
    if (at.memory().isStatic(number)) {
      return instance -> Long.toString((long) new Point(at.memory(), instance).value(number));
    } else if (node instanceof Term.Subscript subscript) {
      IntFunction<String> base = node(at, subscript.base());
      IntFunction<String> index = node(at, subscript.index());
      return instance -> base.apply(instance) + "[" + index.apply(instance) + "]";
    }
    return instance -> node instanceof Term.Name name ? name.text() : "?";
  }
}
