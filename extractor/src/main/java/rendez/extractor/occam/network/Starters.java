package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Actor;
import rendez.solver.model.Program;
import rendez.solver.model.Section;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** Finds the rows that do nothing but start others. */
final class Starters {
  private final Memory memory;
  private final Map<String, Row> rows = new HashMap<>();
  private final Map<String, Actor.Task> tasks = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  Starters(Sketch sketch, Program program) {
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
          && (row.start() != Row.Start.FORKED || (parent != null && isStarter(parent)))) {
        names.add(row.name());
      }
    }
  }

  boolean contains(String actor) {
    return names.contains(actor);
  }

  Row row(String actor) {
    return requireNonNull(rows.get(actor));
  }

  private boolean isStarter(Row row) {
    return contains(row.name());
  }

  /** The PARs that go with their rows, outermost first. A replicated row's are not kept. */
  @Nullable List<Section.Group> groups(Sketch sketch) {
    List<Section.Group> groups = new ArrayList<>();
    for (Row row : sketch.rows) {
      List<Step> masters =
          isStarter(row) && row.size() == 1
              ? Steps.all(task(row).body()).stream().filter(Step.Master.class::isInstance).toList()
              : List.of();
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
    return children.size() == 1 && isStarter(children.get(0)) && children.get(0).size() == 1;
  }

  /** How many times in a row the steps wait for what they start; more than 1 if they do more. */
  private int waits(List<Step> body, boolean repeated) {
    int waits = 0;
    for (Step step : body) {
      if (step instanceof Step.Master master) {
        waits += repeated ? 2 : Math.max(1, waits(master.body(), false));
      } else if (step instanceof Step.Branch branch
          && branch.arms().stream().allMatch(arm -> memory.isSettled(arm.condition()))) {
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
          || Estimates.isWork(step)
          || (step instanceof Step.Assign assign && memory.isCounter(assign.variable())))) {
        return 2;
      }
    }
    return waits;
  }

  /** The row itself, or if it is a starter, the rows that start in its place. */
  List<Row> leaves(Row row) {
    return isStarter(row)
        ? spawned(task(row).body()).stream().flatMap(child -> leaves(child).stream()).toList()
        : List.of(row);
  }

  Set<Row> spawned(List<Step> body) {
    Set<Row> children = new LinkedHashSet<>();
    Steps.forEach(
        body,
        step -> {
          if (step instanceof Step.Spawn spawn) {
            children.add(row(spawn.task()));
          }
        });
    return children;
  }

  private Actor.Task task(Row row) {
    return requireNonNull(tasks.get(row.name()));
  }
}
