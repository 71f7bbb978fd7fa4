package rendez.solver.simulate;

import java.util.Arrays;

/**
 * The timers that are set, as a binary heap in which each knows its place, so as to be cancelled.
 */
final class Agenda {
  /** With fewer timers than this, the heap alone is faster. */
  private static final int CROWD = 64;

  private final Lanes lanes = new Lanes();
  private Timer[] heap = new Timer[16];

  /** When each timer of the heap is due, to compare them without a visit to each. */
  private double[] dues = new double[16];

  private int size;
  private long tickets;

  /** How many of the timers keep the run going. */
  private int keeping;

  boolean keepsRunGoing() {
    return keeping > 0;
  }

  boolean isEmpty() {
    return size == 0 && lanes.size == 0;
  }

  double nextDue() {
    double due = size == 0 ? Double.POSITIVE_INFINITY : heap[0].due;
    return lanes.first == null || due < lanes.first.due ? due : lanes.first.due;
  }

  /** A timer that is due at infinity is left unset. */
  void set(Timer timer, double due) {
    cancel(timer);
    if (due == Double.POSITIVE_INFINITY) {
      return;
    }
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      dues = Arrays.copyOf(dues, 2 * size);
    }
    timer.due = due;
    timer.ticket = tickets++;
    keeping += timer.keepsRunGoing ? 1 : 0;
    if (size + lanes.size < CROWD || !lanes.add(timer)) {
      rise(timer, size++);
    }
  }

  Timer takeNext() {
    Timer first = lanes.first;
    if (first == null || (size > 0 && heap[0].before(first))) {
      first = heap[0];
    }
    cancel(first);
    return first;
  }

  void cancel(Timer timer) {
    int hole = timer.slot;
    if (hole < 0) {
      return;
    }
    keeping -= timer.keepsRunGoing ? 1 : 0;
    if (hole >= Lanes.FIRST_SLOT) {
      lanes.remove(timer);
      return;
    }
    timer.slot = -1;
    Timer last = heap[--size];
    if (last == timer) {
      return;
    }
    // The last timer nearly always belongs at the bottom, so the hole goes all the way down.
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size) {
        double gap = dues[child + 1] - dues[child];
        // The sign bit, since a test here would be mispredicted half the time.
        child +=
            gap != 0
                ? (int) (Double.doubleToRawLongBits(gap) >>> 63)
                : heap[child + 1].before(heap[child]) ? 1 : 0;
      }
      move(child, hole);
      hole = child;
    }
    rise(last, hole);
  }

  private void rise(Timer timer, int from) {
    int hole = from;
    while (hole > 0 && timer.before(heap[(hole - 1) >> 1])) {
      move((hole - 1) >> 1, hole);
      hole = (hole - 1) >> 1;
    }
    dues[hole] = timer.due;
    place(timer, hole);
  }

  private void move(int from, int to) {
    dues[to] = dues[from];
    place(heap[from], to);
  }

  private void place(Timer timer, int slot) {
    heap[slot] = timer;
    timer.slot = slot;
  }
}
