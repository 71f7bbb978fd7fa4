package rendez.extractor.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Runs the passes of this package until they have nothing left to do. */
public final class Simplifier {
  /** Each round carries a constant through one more assignment. */
  private static final int MOST_ROUNDS = 8;

  private Simplifier() {}

  /** A {@code library} keeps the calls that only its users could make it reach. */
  public static Program simplify(Program extracted, boolean library) {
    Program program = new LongLoops().program(extracted);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Program before = program;
      program = new KnownValues(program).program(program);
      program = DeadVariables.remove(program);
      program = Tidying.apply(program, library);
      if (program.equals(before)) {
        break;
      }
    }
    return keepDormant(keepProcessesDormant(new Periods(program).program(program), extracted));
  }

  /** As {@link #keepDormant}. There may be no environment task, so each holds its own spawn. */
  private static Program keepProcessesDormant(Program program, Program extracted) {
    Set<String> lost = Steps.spawned(extracted);
    lost.removeAll(Steps.spawned(program));
    return lost.isEmpty()
        ? program
        : new Rewriter() {
          @Override
          protected Actor actor(Actor actor) {
            return actor instanceof Actor.Task task
                    && task.isProcess()
                    && lost.contains(task.name())
                ? dormant(task)
                : actor;
          }
        }.program(program);
  }

  /** A task whose spawn was dead code would run from the start, so give it one that never runs. */
  private static Program keepDormant(Program program) {
    Set<String> spawned = Steps.spawned(program);
    List<Actor.Task> unspawned = new ArrayList<>();
    for (Actor actor : program.actors()) {
      if (actor instanceof Actor.Task task
          && task.kind() == Actor.Kind.TASK
          && !spawned.contains(task.name())) {
        unspawned.add(task);
      }
    }
    return unspawned.isEmpty()
        ? program
        : new Rewriter() {
          @Override
          protected Actor actor(Actor actor) {
            if (!(actor instanceof Actor.Task task && task.kind() == Actor.Kind.ENVIRONMENT)
                || spawned.contains(task.name())) {
              return actor;
            }
            return neverSpawning(task, unspawned);
          }
        }.program(program);
  }

  /** The task with a spawn of itself that never runs, so that it does not run from the start. */
  public static Actor.Task dormant(Actor.Task task) {
    return neverSpawning(task, List.of(task));
  }

  private static Actor.Task neverSpawning(Actor.Task holder, List<Actor.Task> tasks) {
    List<Step> spawns = new ArrayList<>();
    tasks.forEach(task -> spawns.add(new Step.Spawn(task.span(), task.name(), Expr.ZERO, 1, "")));
    List<Step> body = new ArrayList<>(holder.body());
    body.add(0, never(holder.span(), spawns));
    return holder.withBody(body);
  }

  /** Steps that are part of the model, so that their calls are listed, but are taken not to run. */
  public static Step never(Span span, List<Step> steps) {
    return new Step.Branch(
        span, List.of(new Step.Arm(span, new Expr.Chance(0, Origin.SOURCE), steps)), List.of());
  }
}
