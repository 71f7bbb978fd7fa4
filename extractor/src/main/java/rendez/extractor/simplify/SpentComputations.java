package rendez.extractor.simplify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.solver.model.Expr;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/**
 * Removes the computations whose time has been measured as a whole, and whose results nothing
 * needs. {@link DeadVariables} cannot: their own loops and branches keep their variables alive.
 */
public final class SpentComputations extends Rewriter {
  private final Map<String, Routine> routines;
  private final Map<List<String>, List<String>> parameters;
  private final Set<String> live = new HashSet<>();
  private final Map<String, Boolean> spentRoutines = new HashMap<>();

  private SpentComputations(Program program) {
    routines = program.routinesByName();
    parameters = Assignments.parametersByEntry(program);
    // A requeue hands parameters on by position, which is not followed here.
    Steps.forEach(
        program,
        step -> {
          if (step instanceof Step.Requeue) {
            parameters.values().forEach(live::addAll);
          }
        });
  }

  /** Starts with nothing alive, and brings back what the rest reads until that is all there. */
  public static Program remove(Program program) {
    SpentComputations pruning = new SpentComputations(program);
    while (true) {
      int known = pruning.live.size();
      pruning.spentRoutines.clear();
      Program pruned = pruning.program(program);
      pruning.noteReads(pruned);
      if (pruning.live.size() == known) {
        return pruned;
      }
    }
  }

  @Override
  protected List<Step> step(Step step) {
    if (!(step instanceof Step.Call call)) {
      return isSpent(List.of(step), Set.of()) ? List.of() : List.of(step);
    }
    List<String> formals = formalsOf(call);
    List<Expr> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < formals.size(); i++) {
      arguments.set(i, live.contains(formals.get(i)) ? arguments.get(i) : Expr.UNKNOWN);
    }
    return List.of(
        call.withArguments(arguments)
            .withResults(
                call.results().stream()
                    .filter(result -> live.contains(result.variable()))
                    .toList()));
  }

  private void noteReads(Program pruned) {
    new Rewriter() {
      @Override
      protected Expr expr(Expr expr) {
        return Fold.rewrite(
            expr,
            part -> {
              if (part instanceof Expr.Read read) {
                live.add(read.variable());
              }
              return part;
            });
      }

      @Override
      protected List<Step> step(Step step) {
        if (step instanceof Step.Call call) {
          call.results().forEach(result -> live.add(formalsOf(call).get(result.position())));
        }
        return List.of(step);
      }

      @Override
      protected List<Step> routine(Routine routine) {
        return isSpent(routine) ? List.of() : super.routine(routine);
      }
    }.program(pruned);
  }

  private List<String> formalsOf(Step.Call call) {
    return requireNonNull(parameters.get(List.of(call.target().actor(), call.target().entry())));
  }

  /**
   * Whether the steps take no time, set nothing alive, and leave only the blocks {@code inside}.
   */
  private boolean isSpent(List<Step> steps, Set<String> inside) {
    for (Step step : steps) {
      Set<String> labels = inside;
      if (step instanceof Step.Block block) {
        labels = new HashSet<>(inside);
        labels.add(block.label());
      } else if (!isSpentItself(step, inside)) {
        return false;
      }
      if (!isSpent(Steps.children(step), labels)) {
        return false;
      }
    }
    return true;
  }

  private boolean isSpentItself(Step step, Set<String> inside) {
    if (step instanceof Step.Assign assign) {
      return !live.contains(assign.variable());
    } else if (step instanceof Step.Leave leave) {
      return inside.contains(leave.label());
    } else if (step instanceof Step.Invoke invoke) {
      return isSpent(requireNonNull(routines.get(invoke.routine())));
    }
    // A loop with no count ends only by a jump to a block around it.
    return step instanceof Step.Branch
        || (step instanceof Step.Loop loop && (loop.count() != null || !inside.isEmpty()));
  }

  private boolean isSpent(Routine routine) {
    Boolean spent = spentRoutines.get(routine.name());
    if (spent == null) {
      spent = isSpent(requireNonNull(routines.get(routine.name())).body(), Set.of());
      spentRoutines.put(routine.name(), spent);
    }
    return spent;
  }
}
