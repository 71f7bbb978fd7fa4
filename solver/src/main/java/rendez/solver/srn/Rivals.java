package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The flows at a station, and who competes with each. Where there are few, each sees every other.
 * Where there are many, they are the leaves of a tree, sorted by priority and service time, and a
 * flow sees distant ones as the sums of whole branches. Each then has a logarithmic number of
 * rivals.
 */
final class Rivals {
  /** In a branch up to this size, the flows see each other one by one. */
  private static final int SMALL = 8;

  private record Branch(Load sum, Load left, Load right) {}

  /** In rising order of priority. */
  final Flow[] flows;

  final Load total;

  private final Interlock interlock;

  /** Children come before their parents. */
  private final List<Branch> branches = new ArrayList<>();

  Rivals(Station station, Interlock interlock) {
    this.interlock = interlock;
    Map<Long, List<Request>> groups = new LinkedHashMap<>();
    for (Request request : station.incoming) {
      Station caller = request.caller();
      long key = ((long) request.to.priority << 32) + (caller == null ? 0 : caller.id + 1L);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(request);
    }
    List<Flow> leaves = new ArrayList<>();
    for (List<Request> requests : groups.values()) {
      Flow flow = new Flow(requests.toArray(new Request[0]), interlock.size());
      flow.update(interlock);
      leaves.add(flow);
    }
    leaves.sort(
        Comparator.<Flow>comparingInt(flow -> flow.priority)
            .thenComparingDouble(flow -> flow.rate > 0 ? flow.busy / flow.rate : 0));
    flows = leaves.toArray(new Flow[0]);
    total = grow(leaves);
  }

  void update() {
    for (Flow flow : flows) {
      flow.update(interlock);
    }
    for (Branch branch : branches) {
      branch.sum.setToSum(branch.left, branch.right);
    }
  }

  private Load grow(List<Flow> leaves) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    int split = split(leaves);
    List<Flow> low = leaves.subList(0, split);
    List<Flow> high = leaves.subList(split, leaves.size());
    Load left = grow(low);
    Load right = grow(high);
    boolean small = leaves.size() <= SMALL;
    meet(low, small ? high.toArray(new Load[0]) : new Load[] {right});
    meet(high, small ? low.toArray(new Load[0]) : new Load[] {left});
    Load sum = new Load(left.priority, left.held.length);
    branches.add(new Branch(sum, left, right));
    return sum;
  }

  private static void meet(List<Flow> flows, Load[] rivals) {
    for (Flow flow : flows) {
      int known = flow.rivals.length;
      flow.rivals = Arrays.copyOf(flow.rivals, known + rivals.length);
      System.arraycopy(rivals, 0, flow.rivals, known, rivals.length);
    }
  }

  /** The change of priority nearest to the middle, or else the middle. */
  private static int split(List<Flow> leaves) {
    int middle = leaves.size() / 2;
    int best = -1;
    for (int i = 1; i < leaves.size(); i++) {
      boolean changes = leaves.get(i).priority != leaves.get(i - 1).priority;
      if (changes && (best < 0 || Math.abs(i - middle) < Math.abs(best - middle))) {
        best = i;
      }
    }
    return best < 0 ? middle : best;
  }
}
