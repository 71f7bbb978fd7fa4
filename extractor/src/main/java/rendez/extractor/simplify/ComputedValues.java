package rendez.extractor.simplify;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Finds the conditions, counts and sleeps that depend on the result of a computation: of a long
 * loop with no tasking in it, or of plain code that guesses steer. The model would get those wrong
 * or spend its budget on them, so a measured figure is better.
 */
public final class ComputedValues {
  /** A loop of at most so many rounds is bookkeeping, such as a search for a free slot. */
  private static final int SHORT = 64;

  private final Map<String, Routine> routines;
  private final Map<String, Boolean> plainRoutines = new HashMap<>();
  private final Map<List<String>, List<String>> formals;
  private final Set<String> computed = new HashSet<>();

  private ComputedValues(Program program) {
    routines = program.routinesByName();
    formals = Assignments.parametersByEntry(program);
  }

  /** The spans of their arms, loops and sleeps. */
  public static Set<Span> in(Program program) {
    ComputedValues values = new ComputedValues(program);
    Steps.forEach(program, values::seed);
    for (int known = -1; known < values.computed.size(); ) {
      known = values.computed.size();
      Steps.forEach(program, values::spread);
    }
    Set<Span> found = new HashSet<>();
    Steps.forEach(program, step -> values.collect(step, found));
    return found;
  }

  private void seed(Step step) {
    boolean computes =
        (step instanceof Step.Loop loop
                && !(loop.count() instanceof Expr.Literal n
                    && n.value() <= SHORT
                    && !isNested(loop)))
            || isGuessed(step);
    if (computes && isPlain(step)) {
      taint(List.of(step), new HashSet<>());
    }
  }

  /** Whether it has another loop inside, or a guess that may end it. */
  private boolean isNested(Step.Loop loop) {
    List<Step> inside = Steps.all(loop.body());
    return inside.stream().anyMatch(step -> step instanceof Step.Loop || isGuessed(step));
  }

  private static boolean isGuessed(Step step) {
    return step instanceof Step.Branch branch
        && branch.arms().stream().anyMatch(arm -> isGuess(arm.condition()));
  }

  private void spread(Step step) {
    if (step instanceof Step.Assign assign && reads(assign.value())) {
      computed.add(assign.variable());
    } else if (step instanceof Step.Call call) {
      List<String> parameters =
          requireNonNull(formals.get(List.of(call.target().actor(), call.target().entry())));
      IntStream.range(0, Math.min(parameters.size(), call.arguments().size()))
          .filter(i -> reads(call.arguments().get(i)))
          .forEach(i -> computed.add(parameters.get(i)));
      call.results().stream()
          .filter(result -> computed.contains(parameters.get(result.position())))
          .forEach(result -> computed.add(result.variable()));
    } else if (step instanceof Step.Branch branch
        && branch.arms().stream().anyMatch(arm -> reads(arm.condition()))
        && isPlain(step)) {
      taint(List.of(step), new HashSet<>());
    }
  }

  private void collect(Step step, Set<Span> found) {
    if (step instanceof Step.Branch branch) {
      branch.arms().stream()
          .filter(arm -> reads(arm.condition()))
          .forEach(arm -> found.add(arm.span()));
    } else if ((step instanceof Step.Loop loop && loop.count() != null && reads(loop.count()))
        || (step instanceof Step.Sleep sleep
            && sleep.pause() instanceof Pause.Computed pause
            && reads(pause.seconds()))) {
      found.add(step.span());
    }
  }

  private void taint(List<Step> body, Set<String> visited) {
    Steps.forEach(
        body,
        step -> {
          if (step instanceof Step.Assign assign) {
            computed.add(assign.variable());
          } else if (step instanceof Step.Invoke invoke && visited.add(invoke.routine())) {
            taint(requireNonNull(routines.get(invoke.routine())).body(), visited);
          }
        });
  }

  private boolean isPlain(Step step) {
    if (step instanceof Step.Invoke invoke) {
      Boolean plain = plainRoutines.get(invoke.routine());
      if (plain == null) {
        plain =
            requireNonNull(routines.get(invoke.routine())).body().stream().allMatch(this::isPlain);
        plainRoutines.put(invoke.routine(), plain);
      }
      return plain;
    }
    return (step instanceof Step.Assign
            || step instanceof Step.Compute
            || step instanceof Step.Leave
            || step instanceof Step.Branch
            || step instanceof Step.Block
            || step instanceof Step.Loop)
        && Steps.children(step).stream().allMatch(this::isPlain);
  }

  private boolean reads(Expr expr) {
    return Fold.contains(
        expr, part -> part instanceof Expr.Read read && computed.contains(read.variable()));
  }

  private static boolean isGuess(Expr condition) {
    return Fold.contains(
        condition,
        part ->
            part instanceof Expr.Chance chance
                && chance.origin() == Origin.ESTIMATE
                && chance.probability() > 0);
  }
}
