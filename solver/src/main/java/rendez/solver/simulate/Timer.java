package rendez.solver.simulate;

/** Something that happens at a time on the {@link Agenda}. */
abstract class Timer {
  double due;

  /** Of two timers due at once, the one set first goes off first. */
  long ticket;

  /** Its place in the agenda's heap, or -1 if it is not set. */
  int slot = -1;

  abstract void fire();

  final boolean before(Timer other) {
    return due < other.due || (due == other.due && ticket < other.ticket);
  }
}
