package rendez.solver.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A concurrent program with only its timing and the control flow that bears on it.
 *
 * @param wiring null if no links are stated between its processors
 */
public record Program(
    List<Actor> actors,
    List<Routine> routines,
    List<Variable> variables,
    List<Processor> processors,
    Policies policies,
    @Nullable Wiring wiring,
    @Nullable List<Section.Group> groups) {

  public Program(
      List<Actor> actors,
      List<Routine> routines,
      List<Variable> variables,
      List<Processor> processors,
      Policies policies) {
    this(actors, routines, variables, processors, policies, null, null);
  }

  public Program withWiring(Wiring changed) {
    return new Program(actors, routines, variables, processors, policies, changed, groups);
  }

  /** With the sections whose own processes are left out, outermost first. */
  public Program withGroups(@Nullable List<Section.Group> changed) {
    return new Program(actors, routines, variables, processors, policies, wiring, changed);
  }

  public Program withActors(List<Actor> changed) {
    return new Program(changed, routines, variables, processors, policies, wiring, groups);
  }

  public Program withRoutines(List<Routine> changed) {
    return new Program(actors, changed, variables, processors, policies, wiring, groups);
  }

  public Program withVariables(List<Variable> changed) {
    return new Program(actors, routines, changed, processors, policies, wiring, groups);
  }

  public Program withProcessors(List<Processor> changed) {
    return new Program(actors, routines, variables, changed, policies, wiring, groups);
  }

  public Program withoutBackground() {
    return withProcessors(processors.stream().map(Processor::withoutBackground).toList());
  }

  public Program withPolicies(Policies changed) {
    return new Program(actors, routines, variables, processors, changed, wiring, groups);
  }

  /** A new map, which the caller may change. */
  public Map<String, Routine> routinesByName() {
    Map<String, Routine> byName = new HashMap<>();
    routines.forEach(routine -> byName.put(routine.name(), routine));
    return byName;
  }

  /** Whether an actor is a task that no processor has been chosen for. */
  public boolean isUnplaced(Actor actor) {
    return actor instanceof Actor.Task task
        && task.processor() == null
        && processors.stream().noneMatch(processor -> processor.runs(task));
  }

  /** For each instance of a task, the index of its processor, or -1 if it has one of its own. */
  public int[] seats(Actor.Task task) {
    int[] seats = new int[task.instances().count()];
    Arrays.fill(seats, -1);
    for (int i = 0; i < processors.size(); i++) {
      int index = i;
      if (processors.get(i).name().equals(task.processor())) {
        Arrays.fill(seats, i);
      }
      processors.get(i).guestsOf(task).forEach(instance -> seats[instance] = index);
    }
    return seats;
  }
}
