package rendez.solver.exact;

import java.util.Arrays;

/** A partition of a chain's states into groups of two or more, and the chain of those groups. */
final class Grouping {
  private static final int NONE = -1;

  /** A state is paired only along a jump that is at least this likely, against its likeliest. */
  private static final double STRONG = 0.5;

  /** The flows into each group, as of the last {@link #gather}. */
  final SparseRows inflow;

  private final SparseRows fine;
  private final int[] groupOf;
  private int groups;

  /** For each entry of the fine chain, the entry that it adds to; NONE within a group. */
  private final int[] entryOf;

  Grouping(SparseRows fine) {
    this.fine = fine;
    groupOf = new int[fine.size];
    entryOf = new int[fine.entries()];
    inflow = new SparseRows(fine.entries() / 2);
    pair();
    link();
  }

  /** Pairs each state with a likely source. One that is left joins its likeliest target. */
  private void pair() {
    double[] likeliest = new double[fine.size];
    int[] target = new int[fine.size];
    for (int to = 0; to < fine.size; to++) {
      for (int e = fine.start[to]; e < fine.start[to + 1]; e++) {
        if (fine.value[e] >= likeliest[fine.column[e]]) {
          likeliest[fine.column[e]] = fine.value[e];
          target[fine.column[e]] = to;
        }
      }
    }
    Arrays.fill(groupOf, NONE);
    for (int to = 0; to < fine.size; to++) {
      if (groupOf[to] != NONE) {
        continue;
      }
      int partner = NONE;
      double best = 0;
      for (int e = fine.start[to]; e < fine.start[to + 1]; e++) {
        int from = fine.column[e];
        double chance = fine.value[e];
        if (groupOf[from] == NONE && chance > best && chance >= STRONG * likeliest[from]) {
          partner = from;
          best = chance;
        }
      }
      if (partner != NONE) {
        groupOf[to] = groups;
        groupOf[partner] = groups++;
      }
    }
    for (int state = 0; state < fine.size; state++) {
      if (groupOf[state] == NONE) {
        if (groupOf[target[state]] == NONE) {
          groupOf[target[state]] = groups++;
        }
        groupOf[state] = groupOf[target[state]];
      }
    }
  }

  private void link() {
    int[] firstMember = new int[groups];
    int[] nextMember = new int[fine.size];
    Arrays.fill(firstMember, NONE);
    for (int state = fine.size - 1; state >= 0; state--) {
      nextMember[state] = firstMember[groupOf[state]];
      firstMember[groupOf[state]] = state;
    }
    int[] latestEntry = new int[groups];
    Arrays.fill(latestEntry, NONE);
    for (int group = 0; group < groups; group++) {
      for (int state = firstMember[group]; state != NONE; state = nextMember[state]) {
        linkMember(state, latestEntry);
      }
      inflow.endRow();
    }
  }

  private void linkMember(int state, int[] latestEntry) {
    int group = groupOf[state];
    for (int e = fine.start[state]; e < fine.start[state + 1]; e++) {
      int from = groupOf[fine.column[e]];
      if (from != group && latestEntry[from] < inflow.start[group]) {
        latestEntry[from] = inflow.entries();
        inflow.add(from, 0);
      }
      entryOf[e] = from == group ? NONE : latestEntry[from];
    }
  }

  /** Sums the flows between groups, given how often each state is visited. */
  void gather(double[] visits) {
    double[] flow = inflow.value;
    Arrays.fill(flow, 0);
    for (int e = 0; e < entryOf.length; e++) {
      if (entryOf[e] != NONE) {
        flow[entryOf[e]] += visits[fine.column[e]] * fine.value[e];
      }
    }
  }

  /** Multiplies the visits of each state by the factor of its group. */
  void scale(double[] visits, double[] factors) {
    for (int state = 0; state < visits.length; state++) {
      visits[state] *= factors[groupOf[state]];
    }
  }
}
