package rendez.extractor.simplify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Merges estimated times, and removes structure that no longer holds anything. */
final class Tidying extends Rewriter {
  /** A routine of at most this many plain steps is copied to its callers. */
  private static final int SMALL = 3;

  private final Map<String, Routine> routines;
  private final Map<String, Integer> invocations = new HashMap<>();
  private final Map<String, List<Step>> tidied = new HashMap<>();

  private final boolean open;

  private Tidying(Program program, boolean open) {
    this.open = open;
    routines = program.routinesByName();
    program.actors().forEach(actor -> Steps.bodies(actor).forEach(this::countInvocations));
  }

  /** If the program is {@code open} to other code, a branch that it never takes keeps its calls. */
  static Program apply(Program program, boolean open) {
    Program tidy = new Tidying(program, open).program(program);
    Set<String> invoked = new Tidying(tidy, open).invocations.keySet();
    return tidy.withRoutines(
        tidy.routines().stream().filter(routine -> invoked.contains(routine.name())).toList());
  }

  private void countInvocations(List<Step> body) {
    Steps.forEach(
        body,
        step -> {
          if (step instanceof Step.Invoke invoke
              && invocations.merge(invoke.routine(), 1, Integer::sum) == 1) {
            countInvocations(requireNonNull(routines.get(invoke.routine())).body());
          }
        });
  }

  @Override
  protected List<Step> routine(Routine routine) {
    List<Step> body = tidied.get(routine.name());
    if (body == null) {
      body = invocations.containsKey(routine.name()) ? body(routine.body()) : List.of();
      tidied.put(routine.name(), body);
    }
    return body;
  }

  @Override
  public List<Step> body(List<Step> body) {
    List<Step> merged = new ArrayList<>();
    // Where an estimated time stands that only assignments have followed.
    int pending = -1;
    // The sum stands at the statement that has the largest part in it.
    double largest = 0;
    for (Step step : super.body(body)) {
      if (Estimates.isWork(step) && pending >= 0) {
        Step sum = merged.get(pending);
        double part = cost(List.of(step));
        merged.set(
            pending,
            Estimates.work((part > largest ? step : sum).span(), cost(List.of(sum, step))));
        largest = Math.max(largest, part);
        continue;
      }
      largest = Estimates.isWork(step) ? cost(List.of(step)) : largest;
      merged.add(step);
      if (step instanceof Step.Leave || step instanceof Step.Requeue) {
        break;
      }
      pending =
          Estimates.isWork(step) ? merged.size() - 1 : step instanceof Step.Assign ? pending : -1;
    }
    return merged;
  }

  @Override
  protected List<Step> step(Step step) {
    if (step instanceof Step.Invoke invoke) {
      List<Step> body = routine(requireNonNull(routines.get(invoke.routine())));
      boolean small =
          body.size() <= SMALL && body.stream().allMatch(inner -> Steps.children(inner).isEmpty());
      return small || invocations.getOrDefault(invoke.routine(), 0) == 1 ? body : List.of(step);
    } else if (step instanceof Step.Block block) {
      List<Step> body = withoutFinalLeave(block.body(), block.label());
      return leaves(body, block.label())
          ? List.of(new Step.Block(block.span(), block.label(), body))
          : body;
    } else if (step instanceof Step.Branch branch) {
      return branch(open ? withoutConstants(branch) : branch);
    } else if (step instanceof Step.Loop loop && loop.count() != null) {
      return countedLoop(loop, loop.count());
    }
    return List.of(step);
  }

  /**
   * The branch with its constant conditions as certain chances, if dropping an arm would lose
   * calls.
   */
  private static Step.Branch withoutConstants(Step.Branch branch) {
    if (branch.arms().stream().noneMatch(arm -> arm.condition() instanceof Expr.Literal)
        || !mayCall(List.of(branch))) {
      return branch;
    }
    List<Step.Arm> arms = new ArrayList<>();
    for (Step.Arm arm : branch.arms()) {
      Expr condition =
          arm.condition() instanceof Expr.Literal constant
              ? new Expr.Chance(constant.value() == 0 ? 0 : 1, Origin.SOURCE)
              : arm.condition();
      arms.add(new Step.Arm(arm.span(), condition, arm.body()));
    }
    return new Step.Branch(branch.span(), arms, branch.otherwise());
  }

  private static boolean mayCall(List<Step> body) {
    return body.stream()
        .anyMatch(
            step ->
                Steps.target(step) != null
                    || step instanceof Step.Invoke
                    || mayCall(Steps.children(step)));
  }

  private static List<Step> branch(Step.Branch branch) {
    List<Step.Arm> arms = new ArrayList<>();
    List<Step> otherwise = branch.otherwise();
    for (Step.Arm arm : branch.arms()) {
      if (!(arm.condition() instanceof Expr.Literal constant)) {
        arms.add(arm);
      } else if (constant.value() != 0) {
        otherwise = arm.body();
        break;
      }
    }
    if (arms.isEmpty()) {
      return otherwise;
    }
    if (!onlyEstimates(otherwise) || !arms.stream().allMatch(arm -> onlyEstimates(arm.body()))) {
      return List.of(new Step.Branch(branch.span(), arms, otherwise));
    }
    double mean = cost(otherwise);
    for (int i = arms.size() - 1; i >= 0; i--) {
      Step.Arm arm = arms.get(i);
      double share =
          arm.condition() instanceof Expr.Chance chance
              ? chance.probability()
              : 1.0 / (arms.size() - i + 1);
      mean = share * cost(arm.body()) + (1 - share) * mean;
    }
    return mean == 0 ? List.of() : List.of(Estimates.work(branch.span(), mean));
  }

  private static List<Step> countedLoop(Step.Loop loop, Expr count) {
    Expr expected = count instanceof Expr.Fallback fallback ? fallback.guess() : count;
    double rounds =
        expected instanceof Expr.Assumed assumed ? assumed.value() : Fold.valueOf(expected);
    if (loop.body().isEmpty() || Fold.valueOf(count) <= 0) {
      return List.of();
    }
    return onlyEstimates(loop.body()) && !Double.isNaN(rounds)
        ? List.of(Estimates.work(loop.span(), rounds * cost(loop.body())))
        : List.of(loop);
  }

  /** The body without any jump to {@code label} that is the last thing that it would do anyway. */
  private static List<Step> withoutFinalLeave(List<Step> body, String label) {
    if (body.isEmpty()) {
      return body;
    }
    List<Step> shorter = new ArrayList<>(body);
    Step last = shorter.remove(body.size() - 1);
    if (last instanceof Step.Branch branch) {
      List<Step.Arm> arms =
          branch.arms().stream()
              .map(
                  arm ->
                      new Step.Arm(
                          arm.span(), arm.condition(), withoutFinalLeave(arm.body(), label)))
              .toList();
      shorter.addAll(
          branch(
              new Step.Branch(branch.span(), arms, withoutFinalLeave(branch.otherwise(), label))));
    } else if (!(last instanceof Step.Leave leave && leave.label().equals(label))) {
      shorter.add(last);
    }
    return shorter;
  }

  private static boolean leaves(List<Step> body, String label) {
    return body.stream()
        .anyMatch(
            step ->
                (step instanceof Step.Leave leave && leave.label().equals(label))
                    || leaves(Steps.children(step), label));
  }

  private static boolean onlyEstimates(List<Step> body) {
    return body.stream().allMatch(Estimates::isWork);
  }

  private static double cost(List<Step> estimates) {
    return estimates.stream().mapToDouble(step -> ((Step.Compute) step).time().mean()).sum();
  }
}
