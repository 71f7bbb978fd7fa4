package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.simplify.Simplifier;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Program;
import rendez.solver.model.Section;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Removes the rows that only start others, so that whoever starts them starts those directly. */
public final class Wiring {
  private final Memory memory;
  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, Actor.Task> tasks = new HashMap<>();
  private final Set<String> dissolved = new HashSet<>();
  private final Set<String> started = new HashSet<>();

  private Wiring(Sketch sketch, Program program) {
    memory = sketch.memory();
    sketch.rows.forEach(row -> rows.put(row.name(), row));
    program.actors().stream()
        .filter(Actor.Task.class::isInstance)
        .forEach(actor -> tasks.put(actor.name(), (Actor.Task) actor));
    for (Row row : sketch.rows) {
      Row parent = row.parent();
      List<Step> body = task(row).body();
      if (!spawned(body).isEmpty()
          && waits(body, false) <= 1
          && (row.start() != Row.Start.FORKED
              || (parent != null && dissolved.contains(parent.name())))) {
        dissolved.add(row.name());
      }
    }
  }

  /** Each spawn of the sketch stands for all the instances that the spawning instance has. */
  public static Program dissolve(Sketch sketch, Program program) {
    Wiring wiring = new Wiring(sketch, program);
    sketch.rows.stream()
        .filter(row -> row.parent() == null)
        .forEach(row -> wiring.leaves(row).forEach(leaf -> wiring.started.add(leaf.name())));
    List<Actor> actors =
        program.actors().stream()
            .filter(actor -> !wiring.dissolved.contains(actor.name()))
            .map(actor -> actor instanceof Actor.Task task ? wiring.spawning(task) : actor)
            .toList();
    return wiring.withTables(
        program
            .withGroups(wiring.groups(sketch))
            .withActors(
                actors.stream()
                    .map(actor -> actor instanceof Actor.Task task ? wiring.finished(task) : actor)
                    .toList()));
  }

  /** The PARs that go with their rows, outermost first. A replicated row's are not kept. */
  private @Nullable List<Section.Group> groups(Sketch sketch) {
    List<Section.Group> groups = new ArrayList<>();
    for (Row row : sketch.rows) {
      List<Step> masters = new ArrayList<>();
      if (dissolved.contains(row.name()) && row.size() == 1) {
        Steps.forEach(task(row).body(), masters::add);
        masters.removeIf(step -> !(step instanceof Step.Master));
      }
      if (!masters.isEmpty()
          && leaves(row).stream().mapToInt(Row::size).sum() > 1
          && !passesOn(row)) {
        groups.add(
            new Section.Group(
                masters.get(0).span(), row.name(), leaves(row).stream().map(Row::name).toList()));
      }
    }
    return groups.isEmpty() ? null : groups;
  }

  /** Whether it only starts one row that has a group of its own. */
  private boolean passesOn(Row row) {
    List<Row> children = List.copyOf(spawned(task(row).body()));
    return children.size() == 1
        && dissolved.contains(children.get(0).name())
        && children.get(0).size() == 1;
  }

  /** The program with the tables that its new spawns read. */
  private Program withTables(Program program) {
    Set<String> missing = new HashSet<>();
    new Rewriter() {
      @Override
      protected Expr expr(Expr expr) {
        if (expr instanceof Expr.Read read) {
          missing.add(read.variable());
        }
        Fold.operands(expr).forEach(this::expr);
        return expr;
      }
    }.program(program);
    program.variables().forEach(variable -> missing.remove(variable.name()));
    return program.withVariables(
        Stream.concat(
                program.variables().stream(),
                memory.variables().stream().filter(variable -> missing.contains(variable.name())))
            .toList());
  }

  /** How many times in a row the steps wait for what they start; more than 1 if they do more. */
  private int waits(List<Step> body, boolean repeated) {
    int waits = 0;
    for (Step step : body) {
      if (step instanceof Step.Master master) {
        waits += repeated ? 2 : Math.max(1, waits(master.body(), false));
      } else if (step instanceof Step.Branch branch
          && branch.arms().stream()
              .allMatch(arm -> memory.isSettled(arm.condition()))) {
        waits +=
            Stream.concat(branch.arms().stream().map(Step.Arm::body), Stream.of(branch.otherwise()))
                .mapToInt(arm -> waits(arm, repeated))
                .max()
                .orElse(0);
      } else if (step instanceof Step.Loop loop
          && loop.count() != null
          && memory.isSettled(loop.count())) {
        waits += waits(loop.body(), true);
      } else if (!(step instanceof Step.Spawn
          || PlainWork.isEstimate(step)
          || (step instanceof Step.Assign assign && memory.isCounter(assign.variable())))) {
        return 2;
      }
    }
    return waits;
  }

  private Actor.Task spawning(Actor.Task task) {
    Row row = requireNonNull(rows.get(task.name()));
    return task.withBody(
        new Rewriter() {
          @Override
          protected List<Step> step(Step step) {
            if (!(step instanceof Step.Spawn spawn)) {
              return List.of(step);
            }
            Row child = requireNonNull(rows.get(spawn.task()));
            leaves(child).forEach(leaf -> started.add(leaf.name()));
            return child.start() == Row.Start.FORKED
                ? List.of(step)
                : leaves(child).stream()
                    .flatMap(leaf -> spawns(row, leaf, spawn).stream())
                    .toList();
          }
        }.body(task.body()));
  }

  private List<Step> spawns(Row row, Row leaf, Step.Spawn spawn) {
    int[] counts = new int[row.size()];
    NavigableMap<Integer, Double> firsts = new TreeMap<>();
    for (int instance = 0; instance < leaf.size(); instance++) {
      int origin = leaf.origin(instance, row);
      counts[origin]++;
      firsts.putIfAbsent(origin, (double) instance);
    }
    Expr first = memory.function(Expr.SELF, firsts);
    Expr own = row.each(instance -> counts[instance]);
    List<Step> steps = new ArrayList<>();
    for (int count : Arrays.stream(counts).filter(one -> one > 0).distinct().toArray()) {
      steps.addAll(
          Shapes.when(
              spawn.span(),
              Fold.binary(Operator.EQUAL, own, Fold.number(count)),
              List.of(new Step.Spawn(spawn.span(), leaf.name(), first, count, spawn.master()))));
    }
    return steps;
  }

  /**
   * A row that only prepares and starts others is no process, and one never started must not run.
   */
  private Actor.Task finished(Actor.Task task) {
    List<Step> all = new ArrayList<>();
    Steps.forEach(task.body(), all::add);
    boolean works =
        all.stream()
            .anyMatch(
                step ->
                    step instanceof Step.Call
                        || step instanceof Step.Sleep
                        || (step instanceof Step.Accept accept
                            && !accept.entry().equals(Sketch.STOP))
                        || (step instanceof Step.Compute && !PlainWork.isEstimate(step)));
    List<Entry> entries = new ArrayList<>(task.entries());
    all.stream()
        .filter(step -> step instanceof Step.Accept accept && accept.entry().equals(Sketch.STOP))
        .limit(1)
        .forEach(
            stop ->
                entries.add(
                    Shapes.entry(Sketch.STOP, Sketch.STOP, stop.span(), 1, List.of(), false)));
    List<Step> body = new ArrayList<>(task.body());
    if (!started.contains(task.name())) {
      body.add(
          0,
          Simplifier.never(
              task.span(), List.of(new Step.Spawn(task.span(), task.name(), Expr.ZERO, 1, ""))));
    }
    return new Actor.Task(
        task.name(),
        task.type(),
        task.span(),
        works || spawned(task.body()).isEmpty() ? task.kind() : Actor.Kind.ENVIRONMENT,
        task.instances(),
        task.priority(),
        task.processor(),
        entries,
        body);
  }

  private List<Row> leaves(Row row) {
    return dissolved.contains(row.name())
        ? spawned(task(row).body()).stream().flatMap(child -> leaves(child).stream()).toList()
        : List.of(row);
  }

  private Set<Row> spawned(List<Step> body) {
    Set<Row> children = new LinkedHashSet<>();
    Steps.forEach(
        body,
        step -> {
          if (step instanceof Step.Spawn spawn) {
            children.add(requireNonNull(rows.get(spawn.task())));
          }
        });
    return children;
  }

  private Actor.Task task(Row row) {
    return requireNonNull(tasks.get(row.name()));
  }
}
