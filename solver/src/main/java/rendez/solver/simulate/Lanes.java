package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/**
 * A few lists of timers, each in the order of falling due. Where thousands of tasks take the same
 * constant times, nearly every new timer fits at the end of one, and so needs no place in a heap.
 */
final class Lanes {
  /** The {@link Timer#slot} of a timer in the first lane. */
  static final int FIRST_SLOT = 1 << 30;

  private static final int COUNT = 4;

  private final @Nullable Timer[] heads = new Timer[COUNT];
  private final @Nullable Timer[] tails = new Timer[COUNT];

  /** How many timers they hold, and the first of all. */
  int size;

  @Nullable Timer first;

  /** Takes a timer with a new ticket into the lane that it fits most closely, if it fits any. */
  boolean add(Timer timer) {
    int best = -1;
    double closest = Double.NEGATIVE_INFINITY;
    for (int lane = 0; lane < COUNT; lane++) {
      Timer tail = tails[lane];
      double end = tail == null ? -1 : tail.due;
      if (end <= timer.due && end > closest) {
        best = lane;
        closest = end;
      }
    }
    if (best < 0) {
      return false;
    }
    link(best, tails[best], timer);
    link(best, timer, null);
    timer.slot = FIRST_SLOT + best;
    size++;
    if (first == null || timer.before(first)) {
      first = timer;
    }
    return true;
  }

  void remove(Timer timer) {
    link(timer.slot - FIRST_SLOT, timer.earlier, timer.later);
    timer.slot = -1;
    size--;
    if (timer == first) {
      first = null;
      for (Timer head : heads) {
        if (head != null && (first == null || head.before(first))) {
          first = head;
        }
      }
    }
  }

  private void link(int lane, @Nullable Timer earlier, @Nullable Timer later) {
    if (earlier == null) {
      heads[lane] = later;
    } else {
      earlier.later = later;
    }
    if (later == null) {
      tails[lane] = earlier;
    } else {
      later.earlier = earlier;
    }
  }
}
