package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Tells from the text of a program whether it is worth waiting for it to end. */
public final class Endings {
  private Endings() {}

  /** Whether it has outside load, or a task that paces itself in a loop with no way out. */
  static boolean isEndless(Program program) {
    for (Actor actor : program.actors()) {
      if (actor.entries().stream().anyMatch(entry -> entry.arrivalRate() > 0)
          || (actor instanceof Actor.Task task
              && hasEndlessLoop(task.body(), Endings::isSelfPaced))) {
        return true;
      }
    }
    return false;
  }

  /** Whether each of its main loops has a count, a way out or a terminate alternative. */
  public static boolean mayEnd(List<Step> body) {
    return !hasEndlessLoop(body, round -> !terminates(round));
  }

  /**
   * Whether each of its loops has a count or a terminate alternative. Routines are not followed.
   */
  public static boolean mustEnd(List<Step> body) {
    return body.stream()
        .allMatch(
            step ->
                (step instanceof Step.Loop loop && loop.count() == null)
                    ? terminates(loop.body())
                    : mustEnd(Steps.children(step)));
  }

  /** Whether it has a terminate alternative, at any depth. */
  public static boolean terminates(List<Step> round) {
    return round.stream()
        .anyMatch(
            step ->
                (step instanceof Step.Select select
                        && select.alternatives().stream()
                            .anyMatch(Alternative.Terminate.class::isInstance))
                    || terminates(Steps.children(step)));
  }

  private static boolean hasEndlessLoop(List<Step> body, Predicate<List<Step>> goesOn) {
    for (Step step : body) {
      if (step instanceof Step.Loop loop) {
        if (loop.count() == null && !canLeave(loop.body(), Set.of()) && goesOn.test(loop.body())) {
          return true;
        }
      } else if ((step instanceof Step.Block
              || step instanceof Step.Master
              || step instanceof Step.Parallel)
          && hasEndlessLoop(Steps.children(step), goesOn)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSelfPaced(List<Step> round) {
    return Steps.all(round).stream().noneMatch(Step.Accept.class::isInstance);
  }

  private static boolean canLeave(List<Step> body, Set<String> inside) {
    for (Step step : body) {
      Set<String> labels = inside;
      List<Step> children = Steps.children(step);
      if (step instanceof Step.Halt
          || (step instanceof Step.Leave leave && !inside.contains(leave.label()))) {
        return true;
      } else if (step instanceof Step.Block block) {
        labels = new HashSet<>(inside);
        labels.add(block.label());
      } else if (step instanceof Step.Branch branch) {
        children = new ArrayList<>(branch.otherwise());
        for (Step.Arm arm : branch.arms()) {
          children.addAll(
              arm.condition() instanceof Expr.Chance chance && chance.probability() == 0
                  ? List.of()
                  : arm.body());
        }
      }
      if (canLeave(children, labels)) {
        return true;
      }
    }
    return false;
  }
}
