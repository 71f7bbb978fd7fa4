package rendez.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.solver.model.Actor;
import rendez.solver.model.Network;
import rendez.solver.model.Policies;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;

/** Puts the tasks that have no processor on one shared set of cores. */
public final class SharedCores {
  private SharedCores() {}

  public static Program apply(Program program, int cores) {
    if (program.actors().stream().noneMatch(program::isUnplaced)) {
      return program;
    }
    Processor shared = shared(program.processors(), cores, program.policies().dispatching());
    List<Actor> actors = new ArrayList<>();
    for (Actor actor : program.actors()) {
      actors.add(
          actor instanceof Actor.Task t && program.isUnplaced(t)
              ? t.withProcessor(shared.name())
              : actor);
    }
    return program
        .withActors(List.copyOf(actors))
        .withProcessors(Stream.concat(program.processors().stream(), Stream.of(shared)).toList());
  }

  /** A network names no policy, so its cores are shared by the default one. */
  public static Network apply(Network network, int cores) {
    if (network.tasks().stream().allMatch(task -> task.processor() != null)) {
      return network;
    }
    Processor shared = shared(network.processors(), cores, Policies.DEFAULT.dispatching());
    List<Network.Task> tasks = new ArrayList<>();
    for (Network.Task t : network.tasks()) {
      String processor = Objects.requireNonNullElse(t.processor(), shared.name());
      tasks.add(
          new Network.Task(t.name(), t.role(), t.copies(), processor, t.priority(), t.entries()));
    }
    return new Network(
        Stream.concat(network.processors().stream(), Stream.of(shared)).toList(),
        List.copyOf(tasks));
  }

  private static Processor shared(List<Processor> existing, int cores, Scheduling scheduling) {
    Set<String> taken = existing.stream().map(Processor::name).collect(Collectors.toSet());
    String name = Processor.SHARED;
    for (int i = 2; taken.contains(name); i++) {
      name = Processor.SHARED + "#" + i;
    }
    return new Processor(name, cores, scheduling);
  }
}
