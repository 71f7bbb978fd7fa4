package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Step;

/**
 * Compiles the bodies of one actor, back to front, so that each instruction knows its successor.
 */
final class Compiler {
  /** A barrier's functions get this many steps, which only an endless loop uses up. */
  private static final int MOST_BARRIER_STEPS = 1_000_000;

  final Image image;
  final ActorCode actor;
  final Formulas formulas;
  private final Map<List<Object>, Instruction> routines = new HashMap<>();

  Compiler(Image image, ActorCode actor) {
    this.image = image;
    this.actor = actor;
    this.formulas = new Formulas(image, actor);
  }

  void compile() {
    if (actor.actor instanceof Actor.Task task) {
      actor.priority = formulas.of(task.priority());
      boolean serves = task.entries().stream().anyMatch(e -> !image.channels.isReply(task, e.id()));
      Nesting top = new Nesting(null, null, serves, false, false);
      actor.bodies.add(body(task.body(), top, Lifecycle::end));
      return;
    }
    List<Operation> operations = ((Actor.Protected) actor.actor).operations();
    for (Operation operation : operations) {
      if (operation.barrier() != null) {
        actor.barriers[actor.bodies.size()] = barrier(operation.barrier());
      }
      Instruction end = ProtectedServer::endBody;
      Nesting inside =
          new Nesting(null, null, true, false, true)
              .serving(operation.entry().name(), end, UnaryOperator.identity());
      actor.bodies.add(body(operation.body(), inside, end));
    }
  }

  Instruction body(List<Step> steps, Nesting nesting, Instruction after) {
    Instruction next = after;
    for (int i = steps.size() - 1; i >= 0; i--) {
      int first = startOfComputing(steps, i, nesting);
      if (first < i) {
        next = Computations.joined(formulas, steps.subList(first, i + 1), next);
        i = first;
        continue;
      }
      boolean lastSpawn =
          steps.get(i) instanceof Step.Spawn
              && (i + 1 == steps.size() || !(steps.get(i + 1) instanceof Step.Spawn));
      next =
          step(
              steps.get(i),
              nesting,
              lastSpawn && !nesting.instant() ? Lifecycle.awaitingActivation(next) : next);
      next = image.purpose == Image.Purpose.WATCH ? noting(steps.get(i), next) : next;
    }
    return next;
  }

  /** Where the run of computations that ends at {@code last} starts, if it may be one event. */
  private int startOfComputing(List<Step> steps, int last, Nesting nesting) {
    boolean joinable =
        actor.actor.isProcess() && image.purpose == Image.Purpose.FIGURES && !nesting.instant();
    int first = last;
    while (joinable
        && first > 0
        && steps.get(first) instanceof Step.Compute
        && steps.get(first - 1) instanceof Step.Compute) {
      first--;
    }
    return first;
  }

  private Instruction noting(Step step, Instruction instruction) {
    if (!(step instanceof Step.Compute || step instanceof Step.Sleep)) {
      return instruction;
    }
    int number = image.timedSteps.size();
    image.timedSteps.add(step);
    return activity -> {
      activity.timedStep = number;
      return instruction.run(activity);
    };
  }

  private Formula barrier(Operation.Barrier barrier) {
    Formula open = formulas.condition(barrier.open(), barrier.span());
    if (barrier.prepare().isEmpty()) {
      return open;
    }
    Instruction prepare =
        body(barrier.prepare(), new Nesting(null, null, true, true, true), activity -> null);
    return activity -> {
      Frame frames = activity.frames;
      Instruction next = prepare;
      for (int step = 0; next != null && step < MOST_BARRIER_STEPS; step++) {
        next = next.run(activity);
        activity.run.work++;
      }
      activity.frames = frames;
      return open.of(activity);
    };
  }

  private Instruction step(Step step, Nesting nesting, Instruction next) {
    if (step instanceof Step.Assign assign) {
      return assign(assign, next);
    } else if (step instanceof Step.Branch branch) {
      return Choices.compile(this, branch, nesting, next);
    } else if (step instanceof Step.Loop loop) {
      return new Loops(this, loop, nesting).compile(next);
    } else if (step instanceof Step.Block block) {
      return block(block, nesting, next);
    } else if (step instanceof Step.Leave leave) {
      Nesting.Layer block = requireNonNull(nesting.find(leave.label()), leave.label());
      return nesting.unwindTo(block, requireNonNull(block.after()));
    } else if (step instanceof Step.Invoke invoke) {
      return invoke(invoke.routine(), nesting.inRoutine(), next);
    } else if (nesting.instant()) {
      return next;
    } else if (image.purpose == Image.Purpose.SHAKE
        && (step instanceof Step.Compute || step instanceof Step.Sleep)) {
      return Shaking.pause(step.span(), next);
    } else if (image.purpose == Image.Purpose.SHAKE && step instanceof Step.Call) {
      return Shaking.pause(step.span(), new TaskingCompiler(this, nesting).step(step, next));
    } else if (step instanceof Step.Parallel parallel) {
      return Branches.fork(
          parallel.branches().stream()
              .map(branch -> body(branch, nesting.inRoutine(), Branches::end))
              .toList(),
          image.sections.ofParallel(parallel, actor),
          next);
    } else if (step instanceof Step.Compute compute) {
      return Computations.one(formulas, compute.time(), next);
    }
    return new TaskingCompiler(this, nesting).step(step, next);
  }

  private Instruction assign(Step.Assign assign, Instruction next) {
    Cells cells = image.cells(assign.variable());
    Formula index = formulas.of(assign.index());
    Formula value = formulas.of(assign.value());
    if (assign.index() instanceof Expr.Literal cell) {
      double fixed = cell.value();
      return activity -> {
        cells.write(activity.run, fixed, value.of(activity));
        return next;
      };
    }
    return activity -> {
      cells.write(activity.run, index.of(activity), value.of(activity));
      return next;
    };
  }

  private Instruction block(Step.Block block, Nesting nesting, Instruction next) {
    int probe = image.probe(block.label());
    if (probe < 0) {
      return body(
          block.body(), nesting.inBlock(block.label(), next, UnaryOperator.identity()), next);
    }
    Instruction stop =
        activity -> {
          activity.run.tally.probe(probe, activity.run.now - activity.phaseStart);
          activity.phaseStart = activity.run.now;
          // Woodside 1995, section III-A: the processor is scheduled anew between phases.
          activity.leaveCore();
          return next;
        };
    return body(
        block.body(),
        nesting.whileBusy().inBlock(block.label(), stop, UnaryOperator.identity()),
        stop);
  }

  private Instruction invoke(String name, Nesting inside, Instruction next) {
    List<Object> key = List.of(name, inside);
    Instruction compiled = routines.get(key);
    if (compiled == null) {
      compiled =
          body(image.routine(name), inside, activity -> ((Frame.Return) activity.pop()).next);
      routines.put(key, compiled);
    }
    Instruction first = compiled;
    return activity -> {
      activity.push(new Frame.Return(next));
      return first;
    };
  }
}
