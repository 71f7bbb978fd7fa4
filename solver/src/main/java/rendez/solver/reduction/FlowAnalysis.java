package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import rendez.solver.model.Actor;
import rendez.solver.model.Alternative;
import rendez.solver.model.CallSite;
import rendez.solver.model.Operation;
import rendez.solver.model.Routine;
import rendez.solver.model.Rows;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;
import rendez.solver.model.Target;
import rendez.solver.reduction.Flow.Counter;
import rendez.solver.reduction.Flow.Owner;
import rendez.solver.reduction.Flow.Stage;
import rendez.solver.reduction.Outcomes.Basis;

/** Works out the {@link Flow} of one actor's bodies. */
final class FlowAnalysis {
  /** The label that a requeue leaves by. No block of a program can have it. */
  private static final String END_OF_SERVICE = "\0";

  private final Actor actor;
  private final Rows rows;
  private final Map<String, Routine> routines;
  private final StaticValues values;
  private final Lengths lengths;
  private final double slowness;
  private final Map<String, Flow> routineFlows = new HashMap<>();
  private final Map<String, Work> bodies = new LinkedHashMap<>();
  private final FlowGuesses guesses = new FlowGuesses();
  private boolean guessedExit;
  private boolean unknownLength;

  FlowAnalysis(
      Actor actor, Rows rows, Map<String, Routine> routines, StaticValues values, double slowness) {
    this.slowness = slowness;
    this.actor = actor;
    this.rows = rows;
    this.routines = routines;
    this.values = values;
    this.lengths = new Lengths(values);
  }

  ActorFlow run() {
    Flow flow = Flow.stop();
    if (actor instanceof Actor.Task task) {
      flow = sequence(task.body(), Scope.TASK);
    } else {
      for (Operation operation : ((Actor.Protected) actor).operations()) {
        flow.or(service(operation.entry().id(), operation.body()), 1);
      }
    }
    bodies.replaceAll((entry, work) -> work.per(work.count(Item.Mark.SERVICE)));
    return new ActorFlow(actor, flow, bodies, !unknownLength, guesses.all());
  }

  private Flow sequence(List<Step> body, Scope scope) {
    Flow flow = Flow.skip();
    for (Step step : body) {
      flow.then(step(step, scope));
    }
    return flow;
  }

  private Flow step(Step step, Scope scope) {
    if (step instanceof Step.Compute compute) {
      return Lengths.compute(compute.time().times(slowness));
    } else if (step instanceof Step.Sleep sleep) {
      return sleep(sleep, false);
    } else if (step instanceof Step.Call call) {
      Flow flow = use(call.span(), call.target(), actor instanceof Actor.Protected);
      return call.patience() == null ? flow : flow.then(outcome(call, call.patience(), scope));
    } else if (step instanceof Step.Requeue requeue) {
      return use(requeue.span(), requeue.target(), true).then(Flow.leave(END_OF_SERVICE));
    } else if (step instanceof Step.Accept accept) {
      return accept(accept, scope);
    } else if (step instanceof Step.Select select) {
      return select(select, scope);
    } else if (step instanceof Step.Abortable abortable) {
      Flow flow =
          abortable.trigger() instanceof Step.Call ? step(abortable.trigger(), scope) : Flow.skip();
      return flow.then(
          sequence(abortable.body(), scope).or(sequence(abortable.triggered(), scope), 0));
    } else if (step instanceof Step.Branch branch) {
      return branch(branch, scope);
    } else if (step instanceof Step.Loop loop) {
      return loop(loop, scope);
    } else if (step instanceof Step.Block block) {
      return sequence(block.body(), scope.inBlock(block.label())).close(block.label());
    } else if (step instanceof Step.Leave leave) {
      return Flow.leave(leave.label());
    } else if (step instanceof Step.Invoke invoke) {
      return routine(invoke.routine());
    } else if (step instanceof Step.Spawn spawn) {
      return Flow.of(new Item.Start(spawn.task()), false, spawn.count());
    } else if (step instanceof Step.Master || step instanceof Step.Parallel) {
      return sequence(Steps.children(step), scope);
    }
    return step instanceof Step.Halt ? Flow.stop() : Flow.skip();
  }

  /** A timed or conditional call is served, unless that is what ends the task's main loop. */
  private Flow outcome(Step.Call call, Step.Patience patience, Scope scope) {
    boolean awaitsStop =
        scope.depth() == Scope.Depth.OUTER_LOOP
            && scope.isLeftBy(patience.served())
            && !scope.isLeftBy(patience.gaveUp());
    guesses.impatientCall(call.span(), patience, awaitsStop);
    Flow served = arm(patience.served(), scope, false);
    Flow gaveUp = arm(patience.gaveUp(), scope, false);
    if (!awaitsStop) {
      return served;
    }
    unknownLength = true;
    Flow waiting =
        patience.limit() == null
            ? Flow.skip()
            : sleep(new Step.Sleep(call.span(), patience.limit()), false);
    return Flow.stop()
        .or(served, scope.exitChance())
        .or(waiting.then(gaveUp), 1 - scope.exitChance());
  }

  private Flow routine(String name) {
    Flow flow = routineFlows.get(name);
    if (flow == null) {
      List<Step> body = requireNonNull(routines.get(name), name).body();
      flow = sequence(body, Scope.ROUTINE);
      routineFlows.put(name, flow);
    }
    return flow;
  }

  private Flow sleep(Step.Sleep sleep, boolean listening) {
    Optional<Flow> flow = lengths.sleep(sleep.pause(), listening);
    if (flow.isEmpty()) {
      unknownLength = true;
      guesses.computedDelay(sleep.span());
    }
    return flow.orElseGet(Flow::skip);
  }

  private Flow use(Span span, Target target, boolean internalIfOwn) {
    OptionalDouble instance = values.of(target.instance()).constant();
    return Flow.of(
        new Item.Use(
            rows.site(span, actor.name(), null, target),
            target.entry(),
            instance.isPresent() ? Integer.valueOf((int) instance.getAsDouble()) : null,
            internalIfOwn && target.actor().equals(actor.name())),
        false,
        1);
  }

  private Flow accept(Step.Accept accept, Scope scope) {
    // After a nested accept, the outer caller is still held: its first phase goes on.
    return service(accept.entry(), accept.body())
        .exitingAs(scope.serving() ? Owner.INHERITED : new Owner(accept.entry(), 2));
  }

  private Flow service(String entry, List<Step> body) {
    String name = rows.entryName(actor.name(), entry);
    Owner owner = new Owner(entry, 1);
    Flow flow =
        Flow.handOver(owner)
            .then(Flow.of(Item.Mark.SERVICE, false, 1))
            .then(sequence(body, Scope.SERVICE))
            .close(END_OF_SERVICE)
            .map(key -> calledFrom(name, key));
    bodies.computeIfAbsent(entry, id -> new Work()).add(flow.work(k -> k.owner().equals(owner)), 1);
    return flow;
  }

  private static Counter calledFrom(String entry, Counter key) {
    if (key.item() instanceof Item.Use use && use.site().from() == null) {
      CallSite site = use.site();
      CallSite from = new CallSite(site.span(), site.caller(), entry, site.server(), site.entry());
      Item item = new Item.Use(from, use.entry(), use.instance(), use.internal());
      return new Counter(key.owner(), key.stage(), item, key.estimated());
    }
    return key;
  }

  /**
   * The callers decide which alternative is taken. Even odds do no harm, because each phase is
   * later divided by the number of times that it began.
   */
  private Flow select(Step.Select select, Scope scope) {
    Flow choices = Flow.stop();
    double total = 0;
    for (Alternative alternative : select.alternatives()) {
      if (alternative instanceof Alternative.Terminate) {
        continue;
      }
      Flow flow = opening(alternative, scope).then(sequence(alternative.after(), scope));
      boolean leaves = scope.isLeftBy(alternative.after());
      boolean closed = values.of(alternative.guard()).constant().orElse(1) == 0;
      double weight = closed ? 0 : leaves ? scope.exitChance() : 1;
      unknownLength |= leaves;
      choices.or(leaves ? leaving(flow, scope) : flow, weight);
      total += weight;
    }
    return total == 0 ? choices : Flow.stop().or(choices, 1 / total);
  }

  private Flow opening(Alternative alternative, Scope scope) {
    if (alternative instanceof Alternative.Accepting accepting) {
      return accept(accepting.accept(), scope);
    }
    Flow flow =
        scope.serving()
            ? Flow.skip()
            : Flow.handOver(Owner.SELF).then(Flow.of(Item.Mark.SERVICE, false, 1));
    return alternative instanceof Alternative.Timeout timeout
        ? flow.then(sleep(timeout.sleep(), !scope.serving()))
        : flow;
  }

  private static Flow leaving(Flow flow, Scope scope) {
    return scope.depth() == Scope.Depth.OUTER_LOOP
        ? flow.map(key -> key.stage() == Stage.ENDLESS ? key : key.in(Stage.LAST))
        : flow;
  }

  private Flow branch(Step.Branch branch, Scope scope) {
    Flow flow = Flow.stop();
    double rest = 1;
    boolean guessed = false;
    boolean otherwiseLeaves = scope.isLeftBy(branch.otherwise());
    for (Step.Arm arm : branch.arms()) {
      Outcomes condition = values.of(arm.condition());
      double chance = condition.truth();
      boolean open = chance > 0 && chance < 1;
      boolean leaves = scope.isLeftBy(arm.body());
      if (open && condition.restsOn(Basis.STATE)) {
        if (leaves != otherwiseLeaves) {
          chance = scope.chanceOfArm(leaves);
          unknownLength = true;
        }
        guesses.stateCondition(arm.span(), chance);
      }
      guessed |= open && condition.restsOn(Basis.ESTIMATE);
      guessedExit |= guessed && (leaves || otherwiseLeaves);
      flow.or(arm(arm.body(), scope, guessed), rest * chance);
      rest *= 1 - chance;
    }
    return flow.or(arm(branch.otherwise(), scope, guessed), rest);
  }

  private Flow arm(List<Step> body, Scope scope, boolean guessed) {
    Flow flow = sequence(body, scope).map(key -> key.estimatedIf(guessed));
    return scope.isLeftBy(body) ? leaving(flow, scope) : flow;
  }

  private Flow loop(Step.Loop loop, Scope scope) {
    boolean outerGuess = guessedExit;
    guessedExit = false;
    Flow body = sequence(loop.body(), scope.inLoop());
    boolean guessed = guessedExit;
    guessedExit = outerGuess;

    double limit = Double.POSITIVE_INFINITY;
    if (loop.count() != null) {
      Outcomes count = values.of(loop.count());
      limit = count.unknown() == 1 ? 1 / Scope.INNER_EXIT : count.known().moment(1);
      guessed |= count.restsOn(Basis.ESTIMATE);
      if (count.restsOn(Basis.STATE) && count.constant().isEmpty()) {
        unknownLength |= count.unknown() > 0;
        guesses.stateBounds(loop.span(), limit);
      }
    }
    unknownLength |= guessed;
    // How often the outermost loop goes round has no bearing on what one round does.
    boolean matters = guessed && scope.depth() != Scope.Depth.TOP_OF_TASK;
    return body.map(key -> key.estimatedIf(matters)).repeated(limit);
  }
}
