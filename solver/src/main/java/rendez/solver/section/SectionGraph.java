package rendez.solver.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.graph.Route;
import rendez.solver.graph.Segment;
import rendez.solver.model.Actor;
import rendez.solver.model.Distribution;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.section.Seats.Seat;

/** Writes a section as segments, if its tasks do nothing but compute, sleep and start others. */
final class SectionGraph {
  private static final int MOST_STEPS = 20_000;

  /** The most rounds of a loop that starts tasks. */
  private static final int MOST_STARTING_ROUNDS = 1000;

  /** A segment that is done in turn, or one that is started and left to run. */
  private record Piece(Segment segment, boolean started) {}

  /** What surrounds a step: where it computes, and the master that it may start tasks under. */
  private record Context(Seat seat, @Nullable String master, boolean locked) {}

  private final Survey survey;
  private final Seats seats;
  private int steps;

  /** How many tasks and branches the steps in hand start, and how often those steps run. */
  private double started;

  private double runs = 1;

  SectionGraph(Survey survey, Seats seats) {
    this.survey = survey;
    this.seats = seats;
  }

  Segment of(Survey.Found section) throws Unfit {
    Set<Seat> own =
        section.owner() instanceof Actor.Task task
            ? seats.of(task).keySet()
            : Set.of(new Seat(Seats.UNSHARED, 1));
    if (section.forms().size() > 1
        || own.size() > 1
        || section.owner() instanceof Actor.Protected) {
      throw new Unfit("its executions differ in their arguments or their processor");
    }
    return segment(section.forms(), new Context(own.iterator().next(), null, false));
  }

  /** The mean number of tasks and branches that the section starts. */
  double started() {
    return started;
  }

  private Segment segment(List<Step> body, Context context) throws Unfit {
    return joined(pieces(body, new Context(context.seat(), null, context.locked())));
  }

  /** What is started runs beside all that follows it. */
  private static Segment joined(List<Piece> pieces) {
    Deque<Segment> rest = new ArrayDeque<>();
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Segment next = pieces.get(i).segment();
      if (pieces.get(i).started()) {
        next =
            Segment.parallel(
                List.of(
                    new Segment.Branch(1, next),
                    new Segment.Branch(1, Segment.sequence(List.copyOf(rest)))));
        rest.clear();
      }
      rest.push(next);
    }
    return Segment.sequence(List.copyOf(rest));
  }

  private List<Piece> pieces(List<Step> body, Context context) throws Unfit {
    List<Piece> pieces = new ArrayList<>();
    for (Step step : body) {
      if (++steps > MOST_STEPS) {
        throw new Unfit("it has too many statements");
      } else if (step instanceof Step.Spawn spawn && spawn.master().equals(context.master())) {
        pieces.add(new Piece(tasks(spawn), true));
      } else if (step instanceof Step.Invoke invoke) {
        pieces.addAll(
            pieces(requireNonNull(survey.routines.get(invoke.routine())).body(), context));
      } else if (step instanceof Step.Block block) {
        pieces.addAll(pieces(block.body(), context));
      } else if (step instanceof Step.Loop loop) {
        pieces.addAll(loop(loop, context));
      } else if (!(step instanceof Step.Assign || step instanceof Step.Activated)) {
        pieces.add(new Piece(step(step, context), false));
      }
    }
    return pieces;
  }

  private Segment step(Step step, Context context) throws Unfit {
    if (step instanceof Step.Compute compute
        && (!context.locked() || compute.time().origin() == Origin.ESTIMATE)) {
      return Segment.task(
          new Route.Visit(
              context.seat().station(),
              compute.time().distribution().times(context.seat().slowness())));
    } else if (context.locked() && !(step instanceof Step.Branch)) {
      throw new Unfit("its tasks may wait for each other in a protected object", step);
    } else if (step instanceof Step.Sleep sleep) {
      return Segment.task(new Route.Visit(Seats.UNSHARED, length(sleep)));
    } else if (step instanceof Step.Branch branch) {
      return choice(branch, context);
    } else if (step instanceof Step.Master master) {
      return joined(pieces(master.body(), new Context(context.seat(), master.label(), false)));
    } else if (step instanceof Step.Parallel parallel) {
      List<Segment.Branch> branches = new ArrayList<>();
      for (List<Step> branch : parallel.branches()) {
        branches.add(new Segment.Branch(1, segment(branch, context)));
      }
      started += runs * branches.size();
      return Segment.parallel(branches);
    } else if (step instanceof Step.Call call
        && survey.actors.get(call.target().actor()) instanceof Actor.Protected object) {
      Operation operation =
          object.operations().stream()
              .filter(one -> one.entry().id().equals(call.target().entry()))
              .findFirst()
              .orElseThrow();
      if (operation.barrier() == null) {
        // With no stated time inside, the lock is held too briefly to matter.
        return segment(operation.body(), new Context(context.seat(), null, true));
      }
    }
    throw new Unfit(
        step instanceof Step.Call || step instanceof Step.Accept || step instanceof Step.Select
            ? "its tasks communicate"
            : step instanceof Step.Spawn
                ? "it starts tasks on a condition, or for another master"
                : "it has an early exit or an abort",
        step);
  }

  private Segment tasks(Step.Spawn spawn) throws Unfit {
    Actor.Task task = (Actor.Task) requireNonNull(survey.actors.get(spawn.task()));
    Map<Seat, Integer> counts = seats.of(task);
    if (counts.size() > 1 && spawn.count() < task.instances().count()) {
      throw new Unfit("the processors of its tasks vary", spawn);
    }
    List<Step> body = task.body();
    requirePromptActivation(body);
    List<Segment.Branch> branches = new ArrayList<>();
    started += runs * spawn.count();
    for (Map.Entry<Seat, Integer> seat : counts.entrySet()) {
      int copies = counts.size() == 1 ? spawn.count() : seat.getValue();
      branches.add(
          new Segment.Branch(
              copies, repeated(copies, body, new Context(seat.getKey(), null, false))));
    }
    return Segment.parallel(branches);
  }

  /** Whoever starts a task waits for its declarations, so those must take no stated time. */
  private static void requirePromptActivation(List<Step> body) throws Unfit {

    boolean slow = false;
    for (Step step : Steps.all(body)) {
      if (step instanceof Step.Activated && slow) {
        throw new Unfit("it waits for a task's activation", step);
      }
      slow |=
          step instanceof Step.Sleep
              || step instanceof Step.Invoke
              || (step instanceof Step.Compute work && work.time().origin() != Origin.ESTIMATE);
    }
  }

  private List<Piece> loop(Step.Loop loop, Context context) throws Unfit {
    double rounds = loop.count() == null ? Double.NaN : Math.max(0, constant(loop.count()));
    if (rounds != (int) rounds) {
      throw new Unfit("a loop has no fixed number of rounds", loop);
    }
    double before = runs;
    runs *= rounds;
    List<Piece> round = pieces(loop.body(), context);
    runs = before;
    if (round.stream().noneMatch(Piece::started)) {
      return List.of(new Piece(Segment.loop((int) rounds, joined(round)), false));
    } else if (rounds * round.size() > MOST_STARTING_ROUNDS) {
      throw new Unfit("a loop starts too many tasks", loop);
    }
    return Collections.nCopies((int) rounds, round).stream().flatMap(List::stream).toList();
  }

  private Segment choice(Step.Branch branch, Context context) throws Unfit {
    List<Segment.Option> options = new ArrayList<>();
    boolean known = true;
    double left = 1;
    for (Step.Arm arm : branch.arms()) {
      double chance =
          guessed(arm.condition()) instanceof Expr.Chance drawn
              ? drawn.probability()
              : Math.abs(Math.signum(constant(arm.condition())));
      known &= !Double.isNaN(chance);
      double share = left * (Double.isNaN(chance) ? 0.5 : chance);
      options.add(new Segment.Option(share, repeated(share, arm.body(), context)));
      left -= share;
    }
    options.add(new Segment.Option(left, repeated(left, branch.otherwise(), context)));
    if (!known && options.stream().map(Segment.Option::body).distinct().count() > 1) {
      throw new Unfit("what it does depends on its variables", branch);
    }
    return Segment.choice(options);
  }

  private Segment repeated(double times, List<Step> body, Context context) throws Unfit {
    double before = runs;
    runs *= times;
    Segment segment = times > 0 ? segment(body, context) : Segment.nothing();
    runs = before;
    return segment;
  }

  private static Distribution length(Step.Sleep sleep) throws Unfit {
    if (sleep.pause() instanceof Pause.For fixed) {
      return fixed.time().distribution();
    } else if (sleep.pause() instanceof Pause.Computed computed) {
      if (computed.seconds() instanceof Expr.Unknown && computed.guess() != null) {
        return computed.guess().distribution();
      } else if (!Double.isNaN(constant(computed.seconds()))) {
        return new Distribution.Constant(Math.max(0, constant(computed.seconds())));
      }
    }
    throw new Unfit("the length of a delay depends on the clock or on a variable", sleep);
  }

  /** NaN unless the value is the same each time. */
  private static double constant(Expr expr) {
    Expr plain = guessed(expr);
    return plain instanceof Expr.Literal literal
        ? literal.value()
        : plain instanceof Expr.Assumed assumed ? assumed.value() : Double.NaN;
  }

  private static Expr guessed(Expr expr) {
    return expr instanceof Expr.Fallback fallback && fallback.value() instanceof Expr.Unknown
        ? fallback.guess()
        : expr;
  }
}
