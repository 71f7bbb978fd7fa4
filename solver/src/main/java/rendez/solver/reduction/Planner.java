package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Rows;
import rendez.solver.model.Steps;
import rendez.solver.reduction.Flow.Owner;
import rendez.solver.reduction.Flow.Stage;
import rendez.solver.reduction.Plan.Life;
import rendez.solver.reduction.Plan.Round;
import rendez.solver.reduction.Plan.Service;

/** Tells each actor's steady state from its start-up and shutdown. */
final class Planner {
  private static final Set<Stage> WHOLE_LIFE = Set.of(Stage.values());

  private final Map<String, ActorFlow> flows = new LinkedHashMap<>();
  private final Map<String, Plan> byName = new LinkedHashMap<>();
  private final Set<String> started = new HashSet<>();
  private final Map<String, Double> starts = new HashMap<>();
  private final Set<String> startedInLoops = new HashSet<>();
  private final Plans plans;

  private Planner(Program program, ToDoubleFunction<Actor> slowness) {
    plans = new Plans(program, new Rows(program), new StaticValues(program), byName);
    Map<String, Routine> routines = program.routinesByName();
    for (Actor actor : program.actors()) {
      flows.put(
          actor.name(),
          new FlowAnalysis(
                  actor, plans.rows(), routines, plans.values(), slowness.applyAsDouble(actor))
              .run());
    }
  }

  static Plans plan(Program program) {
    Plans plans = plan(program, actor -> 1);
    // The speed of a protected object is that of its callers, which only a plan shows.
    return program.processors().stream().allMatch(processor -> processor.slowness() == 1)
        ? plans
        : plan(program, new Placement(plans)::slowness);
  }

  private static Plans plan(Program program, ToDoubleFunction<Actor> slowness) {
    Planner planner = new Planner(program, slowness);
    planner.findStarted(program);
    planner.flows.values().forEach(flow -> planner.choose(flow, planner.life(flow)));
    planner.dropStartUpLoops();
    planner.repeatWholeIfNothingLoops();
    planner.dropIdleRounds();
    return planner.plans;
  }

  private void findStarted(Program program) {
    Set<String> spawned = Steps.spawned(program);
    flows.keySet().stream().filter(name -> !spawned.contains(name)).forEach(this::start);
  }

  private void start(String name) {
    ActorFlow flow = requireNonNull(flows.get(name), name);
    int instances = flow.actor().instances().count();
    if (instances == 0 || !started.add(name)) {
      return;
    }
    Set<Item.Start> unbounded = flow.in(Set.of(Stage.ENDLESS)).all(Item.Start.class).keySet();
    for (Item.Start child : flow.in(Set.of(Stage.REPEATED)).all(Item.Start.class).keySet()) {
      startedInLoops.add(child.task());
    }
    flow.wholeLife()
        .all(Item.Start.class)
        .forEach(
            (child, count) -> {
              double total = unbounded.contains(child) ? Double.POSITIVE_INFINITY : count;
              starts.merge(child.task(), total * instances, Double::sum);
              start(child.task());
            });
  }

  private Life life(ActorFlow flow) {
    Actor actor = flow.actor();
    if (!started.contains(actor.name())) {
      return Life.IDLE;
    } else if (actor instanceof Actor.Protected || flow.reaches(Stage.ENDLESS)) {
      return Life.ENDLESS;
    } else if (starts.getOrDefault(actor.name(), 0.0) > actor.instances().count() + 0.5) {
      return Life.REMADE;
    } else if (flow.reaches(Stage.REPEATED)) {
      return Life.LOOPS;
    }
    return startedInLoops.contains(actor.name()) ? Life.REMADE : Life.IDLE;
  }

  /** A main subprogram's loop in which no time passes only starts, fills or stops the others. */
  private void dropStartUpLoops() {
    for (Plan plan : List.copyOf(plans.all())) {
      Round own = plan.own();
      if (plan.actor() instanceof Actor.Task task
          && task.kind() == Actor.Kind.ENVIRONMENT
          && plan.life() == Life.LOOPS
          && own != null
          && !own.work().takesTime()) {
        boolean sweep = callsEachOnce(own);
        if (drivers()
            .anyMatch(
                other ->
                    !other.actor().name().equals(task.name())
                        && (sweep || other.life() == Life.ENDLESS))) {
          choose(plan.flow(), Life.IDLE);
        }
      }
    }
  }

  private boolean callsEachOnce(Round round) {
    return round.work().all(Item.Use.class).entrySet().stream()
        .allMatch(
            use ->
                use.getValue() * round.perRun()
                    < plans.of(use.getKey().site().server()).actor().instances().count() + 0.5);
  }

  private void repeatWholeIfNothingLoops() {
    boolean loaded =
        drivers().findAny().isPresent()
            || plans.all().stream()
                .flatMap(plan -> plan.actor().entries().stream())
                .anyMatch(entry -> entry.arrivalRate() > 0);
    boolean endless =
        plans.all().stream().anyMatch(p -> p.life() == Life.ENDLESS && p.own() != null);
    if (loaded || endless) {
      return;
    }
    for (Plan plan : List.copyOf(plans.all())) {
      if (started.contains(plan.actor().name())
          && (plan.life() == Life.IDLE || plan.life() == Life.LOOPS)) {
        choose(plan.flow(), Life.WHOLE);
      }
    }
  }

  /** Work that ends, calls nobody and takes no known time would only spin if it were repeated. */
  private void dropIdleRounds() {
    byName.replaceAll(
        (name, plan) -> {
          Round own = plan.own();
          return own == null
                  || plan.life() == Life.ENDLESS
                  || own.work().takesTime()
                  || plans.drives(own.work())
              ? plan
              : new Plan(plan.flow(), plan.life(), plan.services(), null);
        });
  }

  private Stream<Plan> drivers() {
    return plans.all().stream().filter(p -> p.own() != null && plans.drives(p.own().work()));
  }

  private void choose(ActorFlow flow, Life life) {
    Set<Stage> stages =
        switch (life) {
          case IDLE -> Set.of();
          case ENDLESS -> flow.actor() instanceof Actor.Task ? Set.of(Stage.ENDLESS) : WHOLE_LIFE;
          case LOOPS -> Set.of(Stage.REPEATED);
          case WHOLE, REMADE -> WHOLE_LIFE;
        };
    Function<Owner, Work> phase =
        owner -> flow.flow().work(key -> key.owner().equals(owner) && stages.contains(key.stage()));

    Map<String, Service> services = new LinkedHashMap<>();
    for (String entry : flow.bodies().keySet()) {
      Work first = phase.apply(new Owner(entry, 1));
      double calls = first.count(Item.Mark.SERVICE);
      if (calls > 0) {
        services.put(
            entry, new Service(first.per(calls), phase.apply(new Owner(entry, 2)).per(calls)));
      }
    }

    Round own = null;
    Work unprompted = phase.apply(Owner.SELF);
    if (life == Life.WHOLE) {
      own = new Round(unprompted.add(phase.apply(Owner.INHERITED), 1), 1, false);
    } else if (life == Life.REMADE) {
      services.put(
          Plan.START, new Service(new Work(), unprompted.add(phase.apply(Owner.INHERITED), 1)));
    } else if (flow.actor() instanceof Actor.Task) {
      Work work = services.isEmpty() ? flow.in(stages) : unprompted;
      double rounds = work.count(services.isEmpty() ? Item.Mark.ROUND : Item.Mark.SERVICE);
      own = rounds > 0 ? new Round(work.per(rounds), rounds, !services.isEmpty()) : null;
    }
    byName.put(flow.actor().name(), new Plan(flow, life, withInternalCalls(services), own));
  }

  /** Adds to each service the work of the entries that it requeues on within the same server. */
  private static Map<String, Service> withInternalCalls(Map<String, Service> services) {
    Map<String, Service> folded = new HashMap<>();
    Map<String, Service> inOrder = new LinkedHashMap<>();
    services.keySet().forEach(entry -> inOrder.put(entry, fold(entry, services, folded)));
    return inOrder;
  }

  private static Service fold(
      String entry, Map<String, Service> services, Map<String, Service> folded) {
    // The empty placeholder ends a ring of requeues after one turn.
    Service known = folded.putIfAbsent(entry, new Service(new Work(), new Work()));
    if (known != null) {
      return known;
    }
    Service plain = requireNonNull(services.get(entry));
    Service whole = new Service(plain.first().per(1), plain.second().per(1));
    plain
        .first()
        .all(Item.Use.class)
        .forEach(
            (use, count) -> {
              if (use.internal() && services.containsKey(use.entry())) {
                Service next = fold(use.entry(), services, folded);
                whole.first().add(next.first(), count);
                whole.second().add(next.second(), count);
              }
            });
    folded.put(entry, whole);
    return whole;
  }
}
