package rendez.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the sets of states that a chain never leaves, by Tarjan's search for strong components. */
final class ClosedClasses {
  private static final int DONE = Integer.MAX_VALUE;

  private final SparseRows transitions;
  private final List<int[]> closed = new ArrayList<>();

  /** One more than a state's place on the stack; zero before it is seen, and then DONE. */
  private final int[] place;

  private final int[] stack;
  private int height;

  private ClosedClasses(SparseRows transitions) {
    this.transitions = transitions;
    place = new int[transitions.size];
    stack = new int[transitions.size];
  }

  /** The classes that state 0 leads to, each in rising order. */
  static List<int[]> of(SparseRows transitions) {
    ClosedClasses classes = new ClosedClasses(transitions);
    classes.search();
    return classes.closed;
  }

  private void search() {
    int[] path = new int[transitions.size];
    int[] lowest = new int[transitions.size];
    int[] edge = transitions.start.clone();
    int depth = 0;
    lowest[0] = enter(0);
    while (depth >= 0) {
      int state = path[depth];
      if (edge[state] < transitions.start[state + 1]) {
        int target = transitions.column[edge[state]++];
        if (place[target] == 0) {
          path[++depth] = target;
          lowest[depth] = enter(target);
        } else {
          lowest[depth] = Math.min(lowest[depth], place[target]);
        }
      } else if (lowest[depth] == place[state]) {
        takeComponent(place[state] - 1);
        depth--;
      } else {
        depth--;
        lowest[depth] = Math.min(lowest[depth], lowest[depth + 1]);
      }
    }
  }

  private int enter(int state) {
    stack[height++] = state;
    place[state] = height;
    return height;
  }

  private void takeComponent(int bottom) {
    int[] members = Arrays.copyOfRange(stack, bottom, height);
    height = bottom;
    boolean leaks = false;
    for (int state : members) {
      for (int k = transitions.start[state]; k < transitions.start[state + 1]; k++) {
        leaks |= place[transitions.column[k]] == DONE;
      }
    }
    for (int state : members) {
      place[state] = DONE;
    }
    if (!leaks) {
      Arrays.sort(members);
      closed.add(members);
    }
  }
}
