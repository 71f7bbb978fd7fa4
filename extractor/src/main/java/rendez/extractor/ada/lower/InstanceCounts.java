package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.source.InputLimits;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Routine;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Works out how many instances each object has, by counting how often each allocator runs. */
final class InstanceCounts {
  /** An allocator that runs more often than this is treated as running without bound. */
  private static final int MOST_SLOTS = 100_000;

  /** A number of runs; {@code certain} unless a branch or a guessed count lies on the way. */
  private record Runs(double count, boolean certain) {
    Runs times(Runs factor) {
      return new Runs(
          count == 0 || factor.count == 0 ? 0 : count * factor.count, certain && factor.certain);
    }

    Runs max(Runs other) {
      return new Runs(Math.max(count, other.count), false);
    }

    Runs plus(Runs other) {
      return new Runs(count + other.count, certain && other.certain);
    }
  }

  private static final Runs ONCE = new Runs(1, true);
  private static final Runs UNBOUNDED = new Runs(Double.POSITIVE_INFINITY, false);

  /** For each allocator, the rows that run it, and how often one instance does. */
  private final Map<String, Map<Row, Runs>> runners = new HashMap<>();

  private final Map<String, Routine> routines;
  private final Set<String> counters;
  private final double mostCells;
  private final Map<List<String>, List<Step>> operations = new HashMap<>();
  private final IdentityHashMap<List<Step>, Map<String, Runs>> perBody = new IdentityHashMap<>();
  private final Map<Extent, Actor.Instances> known = new HashMap<>();

  InstanceCounts(
      Map<Row, Actor> actors,
      Map<String, Routine> routines,
      Set<String> counters,
      InputLimits limits) {
    // Above the limit, so that a count that is cut here is refused later.
    this.mostCells = Math.max(Referent.STRIDE / 16, 2.0 * limits.instances());

    this.routines = routines;
    this.counters = counters;
    for (Actor actor : actors.values()) {
      if (actor instanceof Actor.Protected object) {
        object
            .operations()
            .forEach(
                operation ->
                    operations.put(
                        List.of(actor.name(), operation.entry().id()), operation.body()));
      }
    }
    actors.forEach(
        (row, actor) -> {
          if (actor instanceof Actor.Task task) {
            runs(task.body())
                .forEach(
                    (counter, each) ->
                        runners
                            .computeIfAbsent(counter, unused -> new LinkedHashMap<>())
                            .put(row, each));
          }
        });
  }

  Actor.Instances of(Storage storage) {
    Actor.Instances extent = of(storage.extent);
    Origin origin =
        extent.origin().compareTo(storage.origin) > 0 ? extent.origin() : storage.origin;
    double count = Math.min((double) extent.count() * (double) storage.perExtent, mostCells);
    return new Actor.Instances((int) count, origin, extent.onDemand());
  }

  Actor.Instances of(Extent extent) {
    Actor.Instances unbounded =
        new Actor.Instances(Estimates.LIVE_ALLOCATIONS, Origin.ESTIMATE, true);
    // An allocator that its own tasks run meets this entry while it is being worked out.
    Actor.Instances instances = known.putIfAbsent(extent, unbounded);
    if (instances != null) {
      return instances;
    }
    if (extent instanceof Row row) {
      Load load = row.load();
      boolean open = load != null && load.source() == Load.Source.ARRIVALS;
      instances =
          row.storage == null
              ? new Actor.Instances(row.callers(), Origin.SOURCE, open)
              : of(row.storage);
    } else {
      HeapSite site = (HeapSite) extent;
      Runs runs = runs(site);
      boolean bounded = runs.count() <= MOST_SLOTS;
      if (site.annotated != null) {
        instances = new Actor.Instances(site.annotated, Origin.ANNOTATION, !bounded);
      } else {
        int count = (int) Math.max(1, Math.ceil(runs.count()));
        instances =
            bounded
                ? new Actor.Instances(
                    count, runs.certain() || count == 1 ? Origin.SOURCE : Origin.ESTIMATE, false)
                : unbounded;
      }
    }
    known.put(extent, instances);
    return instances;
  }

  private Runs runs(HeapSite site) {
    Runs total = new Runs(0, true);
    for (Map.Entry<Row, Runs> runner : runners.getOrDefault(site.counter, Map.of()).entrySet()) {
      Actor.Instances tasks = of(runner.getKey());
      total =
          total.plus(
              runner
                  .getValue()
                  .times(
                      tasks.onDemand()
                          ? UNBOUNDED
                          : new Runs(tasks.count(), tasks.origin() != Origin.ESTIMATE)));
    }
    return total;
  }

  /** For each allocator, how often one run of {@code body} runs it at most. */
  private Map<String, Runs> runs(List<Step> body) {
    Map<String, Runs> runs = perBody.get(body);
    if (runs == null) {
      runs = new HashMap<>();
      perBody.put(body, runs);
      add(body, ONCE, runs);
    }
    return runs;
  }

  private void add(List<Step> body, Runs times, Map<String, Runs> sums) {
    for (Step step : body) {
      List<Step> called = null;
      if (step instanceof Step.Assign assign && counters.contains(assign.variable())) {
        sums.merge(assign.variable(), times, Runs::plus);
      } else if (step instanceof Step.Invoke invoke) {
        called = requireNonNull(routines.get(invoke.routine())).body();
      } else if (step instanceof Step.Call call) {
        called = operations.get(List.of(call.target().actor(), call.target().entry()));
      }
      if (called != null) {
        Map.copyOf(runs(called))
            .forEach((counter, each) -> sums.merge(counter, each.times(times), Runs::plus));
      }
      if (step instanceof Step.Branch branch) {
        addBranch(branch, times, sums);
      } else {
        add(Steps.children(step), times.times(factor(step)), sums);
      }
    }
  }

  /** Only one arm runs. One that is taken never to run counts only if nothing else does. */
  private void addBranch(Step.Branch branch, Runs times, Map<String, Runs> sums) {
    Map<String, Runs> most = new HashMap<>();
    Runs sometimes = times.times(new Runs(1, false));
    add(branch.otherwise(), sometimes, most);
    for (Step.Arm arm : branch.arms()) {
      Map<String, Runs> taken = new HashMap<>();
      add(arm.body(), sometimes, taken);
      boolean never = arm.condition() instanceof Expr.Chance chance && chance.probability() == 0;
      taken.forEach((counter, runs) -> (never ? sums : most).merge(counter, runs, Runs::max));
    }
    most.forEach((counter, runs) -> sums.merge(counter, runs, Runs::plus));
  }

  private static Runs factor(Step step) {
    if (!(step instanceof Step.Loop loop)) {
      return ONCE;
    }
    if (loop.count() instanceof Expr.Fallback fallback
        && fallback.guess() instanceof Expr.Assumed measured
        && measured.origin() == Origin.PROFILE) {
      return new Runs(Math.ceil(measured.value()), false);
    } else if (loop.count() instanceof Expr.Assumed assumed) {
      return new Runs(Math.ceil(assumed.value()), assumed.origin() != Origin.ESTIMATE);
    }
    return loop.count() instanceof Expr.Literal count
        ? new Runs(Math.max(0, count.value()), true)
        : UNBOUNDED;
  }
}
