package rendez.solver.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A segment as nodes that pass tokens, which is what the Markov process and the simulation run.
 *
 * @param owners for each place, the node that takes tokens from it
 * @param entry the place whose one token starts it all
 */
record Net(List<Net.Node> nodes, List<Integer> owners, List<Net.Region> regions, int entry) {
  static final int NO_REGION = -1;

  /**
   * A task, an operand packet, or with no route a gate that takes no time.
   *
   * @param needs over places
   * @param outcomes the tokens that it may put in places when it ends, with their probabilities
   * @param copies how many run at once, unless a graph starts it again before it has ended
   */
  record Node(
      @Nullable Route route,
      boolean isTask,
      Needs needs,
      Map<Counts, Double> outcomes,
      int region,
      int copies) {}

  /**
   * A control graph. Once none of its nodes is running, the operands that are left are dropped.
   *
   * @param then the place that gets a token at that moment
   */
  record Region(int outer, List<Integer> operands, int then) {}

  /** The regions that a node lies in, innermost first. */
  List<Integer> regionsOf(int node) {
    List<Integer> around = new ArrayList<>();
    for (int r = nodes.get(node).region(); r != NO_REGION; r = regions.get(r).outer()) {
      around.add(r);
    }
    return around;
  }
}
