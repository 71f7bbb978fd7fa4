package rendez.solver.reduction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rendez.solver.model.Step;

/**
 * What surrounds a step.
 *
 * @param labels the blocks opened since the innermost loop began
 * @param serving whether a caller is held meanwhile
 */
record Scope(Depth depth, Set<String> labels, boolean serving) {
  static final Scope TASK = new Scope(Depth.TOP_OF_TASK, Set.of(), false);
  static final Scope ROUTINE = new Scope(Depth.TOP_OF_BODY, Set.of(), false);
  static final Scope SERVICE = new Scope(Depth.TOP_OF_BODY, Set.of(), true);

  /** The chance of leaving a task's outermost loop at an exit that control state decides. */
  private static final double OUTER_EXIT = 0.01;

  /** The same for any other loop. */
  static final double INNER_EXIT = 0.1;

  /** Where a step stands among loops. */
  enum Depth {
    TOP_OF_TASK,
    OUTER_LOOP,
    INNER_LOOP,
    /** In a routine, accept body or protected operation, outside any loop of its own. */
    TOP_OF_BODY
  }

  Scope inLoop() {
    return new Scope(
        depth == Depth.TOP_OF_TASK ? Depth.OUTER_LOOP : Depth.INNER_LOOP, Set.of(), serving);
  }

  Scope inBlock(String label) {
    Set<String> more = new HashSet<>(labels);
    more.add(label);
    return new Scope(depth, more, serving);
  }

  /** Whether {@code body} ends by leaving the innermost loop. */
  boolean isLeftBy(List<Step> body) {
    return (depth == Depth.OUTER_LOOP || depth == Depth.INNER_LOOP)
        && !body.isEmpty()
        && body.get(body.size() - 1) instanceof Step.Leave leave
        && !labels.contains(leave.label());
  }

  /** Where control state chooses between leaving the loop and staying in it. */
  double chanceOfArm(boolean leaves) {
    return leaves ? exitChance() : 1 - exitChance();
  }

  double exitChance() {
    return depth == Depth.OUTER_LOOP ? OUTER_EXIT : INNER_EXIT;
  }
}
