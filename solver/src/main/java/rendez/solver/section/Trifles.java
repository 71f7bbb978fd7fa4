package rendez.solver.section;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Alternative;
import rendez.solver.model.Origin;
import rendez.solver.model.Routine;
import rendez.solver.model.Section;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.simulate.Endings;

/** Tells the sections that are not worth a row. */
final class Trifles {
  /** A shorter section, in seconds, may be no more than the starting and ending of its tasks. */
  private static final double BRIEF = 10e-6;

  /** Less work than this for each task is not even one call of a subprogram of unknown cost. */
  private static final double LEAST_WORK = 50e-9;

  private final Map<String, Routine> routines;
  private final Map<String, Boolean> idleRoutines = new HashMap<>();

  Trifles(Map<String, Routine> routines) {
    this.routines = routines;
  }

  /** Whether it is over at once, and has nothing in it to do side by side. */
  static boolean isNegligible(Section.Timing timing) {
    return timing.time() < BRIEF
        && (timing.tasks() <= 1 || timing.work() < LEAST_WORK * timing.tasks());
  }

  /**
   * Whether it only keeps servers alive for callers outside it, as a library's environment does.
   */
  boolean onlyHoldsServers(Survey.Found section) {
    return !section.tasks().isEmpty()
        && section.tasks().stream()
            .flatMap(task -> Steps.bodies(task).stream())
            .allMatch(body -> Endings.terminates(body) && isIdle(body))
        && isIdle(section.forms());
  }

  private boolean isIdle(List<Step> body) {
    return body.stream().allMatch(this::isIdle);
  }

  /** A select with a terminate alternative does nothing until it is called. */
  private boolean isIdle(Step step) {
    if (step instanceof Step.Select select) {
      return select.alternatives().stream().anyMatch(Alternative.Terminate.class::isInstance);
    } else if (step instanceof Step.Compute compute) {
      return compute.time().origin() == Origin.ESTIMATE && compute.time().mean() < BRIEF;
    } else if (step instanceof Step.Invoke invoke) {
      return isIdleRoutine(invoke.routine());
    }
    return !(step instanceof Step.Sleep || step instanceof Step.Call || step instanceof Step.Accept)
        && isIdle(Steps.children(step));
  }

  private boolean isIdleRoutine(String name) {
    Boolean idle = idleRoutines.get(name);
    if (idle == null) {
      idle = isIdle(requireNonNull(routines.get(name)).body());
      idleRoutines.put(name, idle);
    }
    return idle;
  }
}
