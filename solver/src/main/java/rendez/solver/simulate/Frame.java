package rendez.solver.simulate;

import org.jspecify.annotations.Nullable;

/** Something that an activity is in the middle of, and must undo if it is aborted. */
abstract class Frame {
  @Nullable Frame outer;

  /** A counted loop. */
  static final class Count extends Frame {
    long left;

    Count(long left) {
      this.left = left;
    }
  }

  /** A routine. */
  static final class Return extends Frame {
    final Instruction next;

    Return(Instruction next) {
      this.next = next;
    }
  }
}
