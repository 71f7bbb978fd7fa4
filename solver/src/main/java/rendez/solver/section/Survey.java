package rendez.solver.section;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Expr;
import rendez.solver.model.Program;
import rendez.solver.model.Routine;
import rendez.solver.model.Section;
import rendez.solver.model.Span;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** The parallel sections of a program, as its text shows them. */
final class Survey {
  /**
   * One section.
   *
   * @param owner null for a {@link Section.Group}
   * @param forms its master or parallel step: several if its subprogram has several sets of
   *     arguments
   * @param tasks the rows that it starts
   */
  record Found(Section.Site site, @Nullable Actor owner, List<Step> forms, List<Actor> tasks) {}

  final Program program;
  final Map<String, Actor> actors = new HashMap<>();
  final Map<String, Routine> routines;
  final List<Found> sections = new ArrayList<>();

  private final Map<String, Set<String>> startedUnder = new HashMap<>();

  /** The sections that the program's only task reaches, and whether it has then started others. */
  private final Map<Span, Boolean> crowded = new HashMap<>();

  private final Set<List<Object>> followed = new HashSet<>();

  Survey(Program program) {
    this.program = program;
    program.actors().forEach(actor -> actors.put(actor.name(), actor));
    routines = program.routinesByName();
    Map<Section.Site, List<Step>> forms = new LinkedHashMap<>();
    Set<Section.Site> masters = new HashSet<>();
    Steps.forEachByActor(
        program,
        (actor, step) -> {
          if (step instanceof Step.Spawn spawn) {
            startedUnder
                .computeIfAbsent(spawn.master(), unused -> new TreeSet<>())
                .add(spawn.task());
          } else if (step instanceof Step.Master || Steps.isTimedParallel(step)) {
            Section.Site site = Section.Site.of(step, actor);
            if (step instanceof Step.Master) {
              masters.add(site.withoutMaster());
            }
            if (!masters.contains(site) || step instanceof Step.Master) {
              forms.computeIfAbsent(site, unused -> new ArrayList<>()).add(step);
            }
          }
        });
    forms.forEach(this::add);
    Set<String> roots = new HashSet<>();
    program.actors().stream()
        .filter(Actor.Task.class::isInstance)
        .forEach(task -> roots.add(task.name()));
    startedUnder.values().forEach(roots::removeAll);
    for (Section.Group group :
        Objects.requireNonNullElse(program.groups(), List.<Section.Group>of())) {
      add(group);
      crowded.put(group.site().span(), !roots.equals(Set.copyOf(group.tasks())));
    }
    Actor root = roots.size() == 1 ? actors.get(roots.iterator().next()) : null;
    if (root instanceof Actor.Task task && task.instances().count() == 1 && !sections.isEmpty()) {
      follow(task.body(), false);
    }
  }

  /** Whether it is sure that no task outside the section runs at the same time. */
  boolean isAlone(Found section) {
    return !crowded.getOrDefault(section.site().span(), true);
  }

  /** The bodies of the tasks that its owner starts within it, under any master. */
  Stream<List<Step>> bodiesStartedIn(Found section) {
    return Steps.reachable(section.forms(), routines).stream()
        .flatMap(
            step -> step instanceof Step.Spawn spawn ? Stream.of(spawn.task()) : Stream.empty())
        .distinct()
        .flatMap(task -> Steps.bodies(requireNonNull(actors.get(task))).stream());
  }

  private void add(Section.Site site, List<Step> steps) {
    Step first = steps.get(0);
    List<Actor> tasks =
        first instanceof Step.Master master
            ? named(startedUnder.getOrDefault(master.label(), Set.of()))
            : List.of();
    if (first instanceof Step.Parallel || !tasks.isEmpty()) {
      List<Step> forms = steps.size() == 1 ? steps : steps.stream().distinct().toList();
      sections.add(new Found(site, actors.get(site.owner()), forms, tasks));
    }
  }

  private void add(Section.Group group) {
    Span span = group.site().span();
    List<Actor> tasks = named(group.tasks());
    List<Step> spawns =
        tasks.stream()
            .<Step>map(
                task -> new Step.Spawn(span, task.name(), Expr.ZERO, task.instances().count(), ""))
            .toList();
    sections.add(new Found(group.site(), null, List.of(new Step.Master(span, "", spawns)), tasks));
  }

  private List<Actor> named(Collection<String> names) {
    return names.stream().map(actors::get).filter(Actor.Task.class::isInstance).toList();
  }

  private void follow(List<Step> body, boolean others) {
    for (Step step : body) {
      boolean forks =
          step instanceof Step.Parallel
              || (step instanceof Step.Master master && startedUnder.containsKey(master.label()));
      if (forks) {
        crowded.merge(step.span(), others, Boolean::logicalOr);
      } else if (step instanceof Step.Invoke invoke
          && followed.add(List.of(invoke.routine(), others))) {
        follow(requireNonNull(routines.get(invoke.routine())).body(), others);
      }
      follow(Steps.children(step), others || forks);
    }
  }
}
