package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Actor;
import rendez.solver.model.Entry;

/** An actor, compiled. */
final class ActorCode {
  final Actor actor;
  final int index;
  final int count;
  final Scenario.@Nullable Pool pool;

  /** For each entry, the variables of its parameters. */
  final Cells[][] parameters;

  /** For each entry, whether all instances have one queue for it. */
  final boolean[] shared;

  /** The body of a task, or of each operation of a protected object. */
  final List<Instruction> bodies = new ArrayList<>();

  /** For each operation, its barrier if it is an entry. */
  final @Nullable Formula[] barriers;

  Formula priority = activity -> 0;

  /** The index of its processor, or -1 if each instance has its own. */
  int processor = -1;

  /** The same for each instance, where they are spread over processors that they may wait for. */
  int @Nullable [] seats;

  /** The factor on the processor times of its instances, in protected actions too. */
  double slowness = 1;

  /** Whether its instances may have to wait for that processor. */
  boolean contends;

  /** Whether any of its guards or barriers reads the length of a queue. */
  boolean countsQueues;

  /** The {@link Section.Group}s that its instances belong to, outermost first. */
  int[] groups = SectionNumbers.NO_GROUPS;

  /** Whether some step starts it; otherwise it runs from the start. */
  boolean spawned;

  /** Whether its body has a {@link Step.Activated}, which whoever starts it waits for. */
  boolean holdsActivator;

  private final Map<String, Integer> entries = new HashMap<>();

  ActorCode(Actor actor, int index, Scenario.@Nullable Pool pool, Function<String, Cells> cells) {
    this.actor = actor;
    this.index = index;
    this.pool = pool;
    this.count = actor.instances().count();
    List<Entry> declared = actor.entries();
    this.parameters = new Cells[declared.size()][];
    this.barriers = new Formula[declared.size()];
    this.shared = new boolean[declared.size()];
    for (int i = 0; i < declared.size(); i++) {
      shared[i] = declared.get(i).isShared();
      entries.put(declared.get(i).id(), i);
      parameters[i] = declared.get(i).parameters().stream().map(cells).toArray(Cells[]::new);
    }
  }

  int entryIndex(String id) {
    return requireNonNull(entries.get(id), id);
  }

  Entry entry(String id) {
    return actor.entries().get(entryIndex(id));
  }
}
