package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Routine;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.model.Time;
import rendez.solver.reduction.Outcomes.Basis;

/** Works out how much the time varies for which a call occupies its server, if nothing waits. */
final class Variability {
  /** The label that a requeue leaves by. */
  private static final String REQUEUED = "\1";

  private final Plans plans;
  private final Gates gates;
  private final Lengths lengths;
  private final ToDoubleFunction<Actor> slowness;
  private final Map<String, Routine> routines;
  private final Map<List<Object>, Passage> routinePassages = new HashMap<>();
  private final Map<List<String>, Moments> services = new HashMap<>();
  private final Map<String, Map<String, Moments>> occupancies = new HashMap<>();

  /** Whether control state decides when the loop in hand is left. */
  private boolean stateExit;

  Variability(Plans plans, Gates gates) {
    this.plans = plans;
    this.gates = gates;
    this.lengths = new Lengths(plans.values());
    this.slowness =
        plans.program().processors().stream().allMatch(processor -> processor.slowness() == 1)
            ? actor -> 1
            : new Placement(plans)::slowness;
    this.routines = plans.program().routinesByName();
  }

  /** Both phases of a call together. */
  Moments occupancy(Actor actor, String entry) {
    Moments both =
        actor instanceof Actor.Task task
            ? occupancies
                .computeIfAbsent(
                    task.name(), name -> sequence(task, task.body(), Scope.TASK).occupancies())
                .get(entry)
            : null;
    return both == null ? service(actor, entry) : both.given();
  }

  private Moments service(Actor actor, String entry) {
    List<String> key = List.of(actor.name(), entry);
    // The placeholder ends a ring of calls after one turn.
    Moments time = services.putIfAbsent(key, Moments.INSTANT);
    if (time == null) {
      Passage any = new Passage();
      gates.bodies(actor, entry).forEach(body -> any.or(served(actor, body), 1));
      time = any.total().given();
      services.put(key, time);
    }
    return time;
  }

  private Passage served(Actor actor, List<Step> body) {
    return sequence(actor, body, Scope.SERVICE).close(REQUEUED);
  }

  private Passage sequence(Actor actor, List<Step> body, Scope scope) {
    Passage passage = Passage.of(Moments.INSTANT);
    for (Step step : body) {
      passage.then(step(actor, step, scope));
    }
    return passage;
  }

  private Passage step(Actor actor, Step step, Scope scope) {
    if (step instanceof Step.Compute compute) {
      Time time = compute.time().times(slowness.applyAsDouble(actor));
      return Passage.of(Moments.of(time.mean(), Lengths.variance(time)));
    } else if (step instanceof Step.Sleep sleep) {
      return Passage.of(
          lengths.sleep(sleep.pause(), false).map(Variability::asleep).orElse(Moments.INSTANT));
    } else if (step instanceof Step.Call call) {
      List<Step> next = call.patience() == null ? List.of() : call.patience().served();
      return call(call.target()).then(sequence(actor, next, scope));
    } else if (step instanceof Step.Requeue requeue) {
      return call(requeue.target()).then(Passage.leave(REQUEUED));
    } else if (step instanceof Step.Accept accept) {
      Passage body = served(actor, accept.body());
      return scope.serving() ? body : Passage.accepting(accept.entry(), body);
    } else if (step instanceof Step.Select select) {
      return select(actor, select, scope);
    } else if (step instanceof Step.Branch branch) {
      return branch(actor, branch, scope);
    } else if (step instanceof Step.Loop loop) {
      return loop(actor, loop, scope);
    } else if (step instanceof Step.Block block) {
      return sequence(actor, block.body(), scope.inBlock(block.label())).close(block.label());
    } else if (step instanceof Step.Leave leave) {
      return Passage.leave(leave.label());
    } else if (step instanceof Step.Invoke invoke) {
      return routine(actor, invoke.routine(), scope.serving());
    }
    return sequence(
        actor, step instanceof Step.Abortable part ? part.body() : Steps.children(step), scope);
  }

  private static Moments asleep(Flow sleep) {
    Work work = sleep.work(counter -> true);
    return Moments.of(work.sleep(), work.sum(Item.Asleep.class, Item.Asleep::variance));
  }

  private Passage call(Target target) {
    return Passage.of(service(plans.of(target.actor()).actor(), target.entry()));
  }

  private Passage routine(Actor actor, String name, boolean serving) {
    List<Object> key = List.of(name, serving);
    Passage passage = routinePassages.get(key);
    if (passage == null) {
      List<Step> body = requireNonNull(routines.get(name), name).body();
      passage = sequence(actor, body, serving ? Scope.SERVICE : Scope.ROUTINE);
      routinePassages.put(key, passage);
    }
    return passage;
  }

  private Passage select(Actor actor, Step.Select select, Scope scope) {
    Passage choices = new Passage();
    for (Alternative alternative : select.alternatives()) {
      Passage opening =
          alternative instanceof Alternative.Accepting accepting
              ? step(actor, accepting.accept(), scope)
              : scope.serving() ? Passage.of(Moments.INSTANT) : Passage.leave(Passage.READY);
      choices.or(
          opening.then(sequence(actor, alternative.after(), scope)),
          1.0 / select.alternatives().size());
    }
    return choices;
  }

  private Passage branch(Actor actor, Step.Branch branch, Scope scope) {
    Passage choices = new Passage();
    double rest = 1;
    boolean byState = false;
    for (Step.Arm arm : branch.arms()) {
      Outcomes condition = plans.values().of(arm.condition());
      double chance = condition.truth();
      if (chance > 0 && chance < 1 && condition.restsOn(Basis.STATE)) {
        byState = true;
        boolean leaves = scope.isLeftBy(arm.body());
        if (leaves != scope.isLeftBy(branch.otherwise())) {
          chance = scope.chanceOfArm(leaves);
          stateExit = true;
        }
      }
      choices.or(sequence(actor, arm.body(), scope), rest * chance);
      rest *= 1 - chance;
    }
    choices.or(sequence(actor, branch.otherwise(), scope), rest);
    return byState ? choices.doubted() : choices;
  }

  private Passage loop(Actor actor, Step.Loop loop, Scope scope) {
    boolean outerExit = stateExit;
    stateExit = false;
    Passage body = sequence(actor, loop.body(), scope.inLoop());
    boolean byState = stateExit;
    stateExit = outerExit;
    Passage rounds = new Passage();
    Expr limit = loop.count();
    if (limit == null) {
      rounds = body.repeated(Double.POSITIVE_INFINITY);
    } else {
      Outcomes count = plans.values().of(limit);
      byState |= count.restsOn(Basis.STATE) && count.constant().isEmpty();
      Outcomes known = count.unknown() == 1 ? Outcomes.of(1 / Scope.INNER_EXIT) : count.known();
      for (Map.Entry<Double, Double> each : known.chances().entrySet()) {
        rounds.or(body.repeated(Math.max(0, each.getKey())), each.getValue());
      }
    }
    return byState && !body.accepts() ? rounds.doubted() : rounds;
  }
}
