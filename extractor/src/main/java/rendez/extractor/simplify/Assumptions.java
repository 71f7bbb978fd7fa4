package rendez.extractor.simplify;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Operation;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Program;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;

/** Lists what a program guesses, other than processor times: one note for each place. */
public final class Assumptions {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  /** Where the gap between interrupts is slept. The extractor reports that as a rate. */
  private final Set<Span> interrupts = new HashSet<>();

  private Assumptions() {}

  public static List<Diagnostic> of(Program program) {
    Assumptions assumptions = new Assumptions();
    program.actors().stream()
        .filter(actor -> actor instanceof Actor.Task task && task.kind() == Actor.Kind.ENVIRONMENT)
        .forEach(actor -> assumptions.interrupts.add(actor.span()));
    Steps.forEach(program, assumptions::step);
    for (Actor actor : program.actors()) {
      assumptions.instances(actor);
      if (actor instanceof Actor.Protected object) {
        object.operations().stream()
            .map(Operation::barrier)
            .filter(Objects::nonNull)
            .forEach(barrier -> assumptions.guard(barrier.span(), barrier.open(), "barrier"));
      }
    }
    return List.copyOf(assumptions.found);
  }

  private void step(Step step) {
    if (step instanceof Step.Branch branch) {
      branch.arms().forEach(arm -> condition(arm.span(), arm.condition(), isAmongTargets(branch)));
    } else if (step instanceof Step.Assign assign) {
      condition(assign.span(), assign.value(), false);
    } else if (step instanceof Step.Loop loop
        && loop.count() != null
        && guess(loop.count()) instanceof Expr.Assumed rounds) {
      add(
          ExtractionProblem.ASSUMED_COUNT,
          loop.span(),
          "The loop's bounds are "
              + unknown(loop.count())
              + ", so it is taken to run "
              + Math.round(rounds.value())
              + " times. Add '-- rendez: count N'.");
    } else if (step instanceof Step.Sleep sleep) {
      if (!interrupts.contains(sleep.span())) {
        pause(sleep.span(), sleep.pause());
      }
    } else if (step instanceof Step.Select select) {
      for (Alternative alternative : select.alternatives()) {
        guard(
            alternative instanceof Alternative.Accepting accepting
                ? accepting.accept().span()
                : select.span(),
            alternative.guard(),
            "guard");
      }
    } else if (step instanceof Step.Call call
        && call.patience() != null
        && call.patience().limit() != null) {
      pause(call.span(), call.patience().limit());
    }
    Target target = Steps.target(step);
    if (target != null
        && (target.instance() instanceof Expr.Unknown || target.member() instanceof Expr.Unknown)) {
      String which =
          target.instance() instanceof Expr.Unknown
              ? "Which of " + target.actor()
              : "Which member of the family " + target.entry();
      add(
          ExtractionProblem.ASSUMED_TARGET,
          step.span(),
          which + " this calls is not known, so the calls are spread evenly.");
    }
  }

  /** The span of an arm that has no text of its own, but chooses among what a name may denote. */
  public static Span candidateArm(Span statement) {
    return statement.start();
  }

  /** Whether the branch chooses among what a name may denote. */
  public static boolean isAmongTargets(Step.Branch branch) {
    return branch.arms().get(0).span().equals(candidateArm(branch.span()));
  }

  private void condition(Span span, Expr condition, boolean amongTargets) {
    if (!(guess(condition) instanceof Expr.Chance chance)) {
      return;
    }
    if (amongTargets) {
      add(
          ExtractionProblem.ASSUMED_TARGET,
          span,
          "Which object or subprogram this names is not always known, so each candidate gets an equal share.");
      return;
    }
    double probability = chance.probability();
    String taken =
        probability == 0
            ? "never to be taken"
            : probability == 1
                ? "always to be taken"
                : "to be taken " + Math.round(100 * probability) + " % of the time";
    add(
        ExtractionProblem.ASSUMED_PROBABILITY,
        span,
        "The condition is "
            + unknown(condition)
            + ", so its branch or exit is assumed "
            + taken
            + ". Add '-- rendez: probability P'.");
  }

  private void guard(Span span, Expr condition, String kind) {
    if (guess(condition) != null) {
      add(
          ExtractionProblem.ASSUMED_OPEN,
          span,
          "The "
              + kind
              + " is "
              + unknown(condition)
              + ", so it is taken as open: callers may wait longer than shown.");
    }
  }

  private void pause(Span span, Pause pause) {
    Time guess = pause.estimate();
    if (guess != null) {
      add(
          ExtractionProblem.ASSUMED_SLEEP,
          span,
          "The length of this wait is "
              + (pause instanceof Pause.For ? "not" : "not always")
              + " known, so it is taken as "
              + Math.round(guess.mean() * 1e3)
              + " ms on average. Add '-- rendez: time T'.");
    }
  }

  private void instances(Actor actor) {
    Actor.Instances instances = actor.instances();
    if (instances.onDemand() && !interrupts.contains(actor.span())) {
      add(
          ExtractionProblem.ASSUMED_INSTANCES,
          actor.span(),
          actor.name()
              + " is created without a known bound; at most "
              + instances.count()
              + " are taken to exist at one time. Add '-- rendez: instances N'.");
    } else if (instances.origin() == Origin.ESTIMATE) {
      add(
          ExtractionProblem.ASSUMED_INSTANCES,
          actor.span(),
          "The number of "
              + actor.name()
              + " is not known, so it is taken as "
              + instances.count()
              + ". Add '-- rendez: instances N'.");
    }
  }

  /** The estimate that {@code expr} is, or falls back on. */
  public static @Nullable Expr guess(Expr expr) {
    Expr last = expr instanceof Expr.Fallback fallback ? fallback.guess() : expr;
    Origin origin =
        last instanceof Expr.Chance chance
            ? chance.origin()
            : last instanceof Expr.Assumed assumed ? assumed.origin() : null;
    return origin == Origin.ESTIMATE ? last : null;
  }

  private static String unknown(Expr expr) {
    return expr instanceof Expr.Fallback ? "not always known" : "not known";
  }

  private void add(ExtractionProblem kind, Span span, String message) {
    found.add(kind.at(span, message));
  }
}
