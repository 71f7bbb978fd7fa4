package rendez.extractor.stated;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Annotation;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Actor;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;

/** Gives a program its stated processors, placement and priorities. */
final class Deployment {
  private final Configuration configuration;
  private final Program program;
  private final Consumer<Diagnostic> problems;
  private final Map<String, Actor> actors = new LinkedHashMap<>();
  private final Map<String, Processor> processors = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Deployment(Configuration configuration, Program program, Consumer<Diagnostic> problems) {
    this.configuration = configuration;
    this.program = program;
    this.problems = problems;
    program.actors().forEach(actor -> actors.put(actor.name(), actor));
    program.processors().forEach(processor -> processors.put(processor.name(), processor));
  }

  static Program apply(
      Configuration configuration, Program program, Consumer<Diagnostic> problems) {
    return new Deployment(configuration, program, problems).deploy();
  }

  private Program deploy() {
    List<Stated> placements = new ArrayList<>(configuration.values(Annotation.Placement.class));
    List<StatedProcessor> stated = configuration.processors();
    stated.stream()
        .filter(one -> takesOthers(one, placements))
        .findFirst()
        .map(one -> new Stated(Configuration.OTHERS, new Annotation.Placement(one.name())))
        .ifPresent(unlessPlaced -> placements.add(0, unlessPlaced));
    stated.forEach(this::declare);
    Map<Boolean, List<Stated>> byOthers =
        placements.stream()
            .collect(
                Collectors.partitioningBy(
                    one -> one.name().equalsIgnoreCase(Configuration.OTHERS)));
    forEach(requireNonNull(byOthers.get(false)), "task", Actor.Task.class::isInstance, this::place);
    requireNonNull(byOthers.get(true)).stream()
        .reduce((earlier, later) -> later)
        .ifPresent(this::placeOthers);
    forEach(
        configuration.values(Annotation.Priority.class),
        "task or protected object",
        actor -> true,
        this::prioritize);
    stated.forEach(this::checkUsed);
    return program
        .withActors(List.copyOf(actors.values()))
        .withProcessors(
            stated.isEmpty() && placements.isEmpty()
                ? program.processors()
                : List.copyOf(processors.values()));
  }

  /** It does if it is the only one, or is named for them and is given no tasks by name. */
  private boolean takesOthers(StatedProcessor stated, List<Stated> placements) {
    String name = stated.name();
    boolean only = placements.isEmpty() && configuration.processors().size() == 1;
    boolean named =
        name.equalsIgnoreCase(Configuration.OTHERS)
            || (name.equalsIgnoreCase(Processor.SHARED) && configuration.sharedCores() != null);
    return (only || named)
        && !processors.containsKey(name)
        && placements.stream()
            .noneMatch(
                one -> name.equalsIgnoreCase(((Annotation.Placement) one.value()).processor()));
  }

  private void declare(StatedProcessor stated) {
    Processor known = processors.get(stated.name());
    processors.put(
        stated.name(),
        new Processor(
            known == null ? stated.name() : known.name(),
            stated.cores(),
            Objects.requireNonNullElse(
                stated.scheduling(),
                known == null ? program.policies().dispatching() : known.scheduling()),
            stated.speed() == 1 ? null : stated.speed(),
            stated.slice(),
            known == null ? null : known.guests(),
            stated.background().isEmpty() ? null : stated.background()));
  }

  /** Applies each value to the rows that it names; those for a whole type go first. */
  private void forEach(
      List<Stated> values,
      String wanted,
      Predicate<Actor> fit,
      BiConsumer<Stated, List<Actor>> action) {
    Map<Stated, List<String>> named = new LinkedHashMap<>();
    for (Stated stated : values) {
      try {
        named.put(stated, new ReportNames(program).actors(stated.name(), wanted, fit));
      } catch (Mismatch mismatch) {
        problems.accept(mismatch.about(stated));
      }
    }
    named.entrySet().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<Stated, List<String>> value) -> value.getKey().place() == null)
                .thenComparingInt(value -> -value.getValue().size()))
        .forEach(
            value ->
                action.accept(
                    value.getKey(),
                    value.getValue().stream()
                        .map(name -> requireNonNull(actors.get(name)))
                        .toList()));
  }

  private void place(Stated stated, List<Actor> tasks) {
    Processor processor = processorOf(stated);
    if (processor != null) {
      tasks.forEach(
          task -> actors.put(task.name(), ((Actor.Task) task).withProcessor(processor.name())));
    }
  }

  private void placeOthers(Stated stated) {
    Processor processor = processorOf(stated);
    if (processor == null) {
      return;
    }
    Integer cores = configuration.sharedCores();
    if (cores != null) {
      processors.put(processor.name(), processor.withCores(cores));
    }
    place(stated, actors.values().stream().filter(program::isUnplaced).toList());
  }

  private @Nullable Processor processorOf(Stated stated) {
    String name = ((Annotation.Placement) stated.value()).processor();
    Processor processor = processors.get(name);
    if (processor == null) {
      problems.accept(
          Mismatch.none("processor", Spelling.closest(name, processors.keySet()))
              .about(new Stated(name, stated.value(), stated.place())));
    }
    return processor;
  }

  private void prioritize(Stated stated, List<Actor> named) {
    int priority = ((Annotation.Priority) stated.value()).value();
    for (Actor actor : named) {
      actors.put(
          actor.name(),
          actor instanceof Actor.Task task
              ? task.withPriority(new Expr.Literal(priority))
              : ((Actor.Protected) actor).withCeiling(priority));
    }
  }

  private void checkUsed(StatedProcessor stated) {
    if (actors.values().stream()
        .noneMatch(
            actor ->
                actor instanceof Actor.Task task
                    && requireNonNull(processors.get(stated.name())).runs(task))) {
      problems.accept(
          ConfigurationProblem.UNUSED_VALUE.at(
              stated.place(),
              "No task runs on the processor '"
                  + stated.name()
                  + "'. Name its tasks under 'placement'."));
    }
  }
}
