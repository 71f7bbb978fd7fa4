package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/** Something that happens at a time on the {@link Agenda}. */
abstract class Timer {
  double due;

  /** Of two timers due at once, the one set first goes off first. */
  long ticket;

  /** Its place in the agenda's heap, or -1 if it is not set. */
  int slot = -1;

  /** Its neighbours, if it is in one of the {@link Lanes}. */
  @Nullable Timer earlier;

  @Nullable Timer later;

  /** Whether the program has more to do while it is set. Background work alone ends a run. */
  boolean keepsRunGoing;

  Timer() {
    this(true);
  }

  Timer(boolean keepsRunGoing) {
    this.keepsRunGoing = keepsRunGoing;
  }

  abstract void fire();

  final boolean before(Timer other) {
    return due < other.due || (due == other.due && ticket < other.ticket);
  }
}
