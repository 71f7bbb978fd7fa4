package rendez.extractor.occam.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.extractor.simplify.Fold;
import rendez.extractor.simplify.Rewriter;
import rendez.extractor.simplify.Simplifier;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Removes the rows that only start others, so that whoever starts them starts those directly. */
public final class StarterRemoval {
  private final Memory memory;
  private final Starters starters;
  private final Set<String> started = new HashSet<>();

  private StarterRemoval(Sketch sketch, Program program) {
    memory = sketch.memory();
    starters = new Starters(sketch, program);
  }

  /** Each spawn of the sketch stands for all the instances that the spawning instance has. */
  public static Program apply(Sketch sketch, Program program) {
    StarterRemoval removal = new StarterRemoval(sketch, program);
    sketch.rows.stream()
        .filter(row -> row.parent() == null)
        .forEach(
            row -> removal.starters.leaves(row).forEach(leaf -> removal.started.add(leaf.name())));
    List<Actor> actors =
        program.actors().stream()
            .filter(actor -> !removal.starters.contains(actor.name()))
            .map(actor -> actor instanceof Actor.Task task ? removal.spawning(task) : actor)
            .toList();
    return removal.withTables(
        program
            .withGroups(removal.starters.groups(sketch))
            .withActors(
                actors.stream()
                    .map(actor -> actor instanceof Actor.Task task ? removal.finished(task) : actor)
                    .toList()));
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

  private Actor.Task spawning(Actor.Task task) {
    Row row = starters.row(task.name());
    return task.withBody(
        new Rewriter() {
          @Override
          protected List<Step> step(Step step) {
            if (!(step instanceof Step.Spawn spawn)) {
              return List.of(step);
            }
            Row child = starters.row(spawn.task());
            starters.leaves(child).forEach(leaf -> started.add(leaf.name()));
            return child.start() == Row.Start.FORKED
                ? List.of(step)
                : starters.leaves(child).stream()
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
          StepShapes.when(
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
    List<Step> all = Steps.all(task.body());
    boolean works =
        all.stream()
            .anyMatch(
                step ->
                    step instanceof Step.Call
                        || step instanceof Step.Sleep
                        || (step instanceof Step.Accept accept
                            && !accept.entry().equals(Sketch.STOP))
                        || (step instanceof Step.Compute && !Estimates.isWork(step)));
    List<Entry> entries = new ArrayList<>(task.entries());
    all.stream()
        .filter(step -> step instanceof Step.Accept accept && accept.entry().equals(Sketch.STOP))
        .limit(1)
        .forEach(
            stop ->
                entries.add(
                    StepShapes.entry(Sketch.STOP, Sketch.STOP, stop.span(), 1, List.of(), false)));
    Actor.Task whole =
        task.withEntries(entries)
            .withKind(
                works || starters.spawned(task.body()).isEmpty()
                    ? task.kind()
                    : Actor.Kind.ENVIRONMENT);
    return started.contains(task.name()) ? whole : Simplifier.dormant(whole);
  }
}
