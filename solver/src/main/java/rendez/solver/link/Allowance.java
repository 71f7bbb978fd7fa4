package rendez.solver.link;

import rendez.solver.model.SizingException;

/** Bounds the work of a calculation, so that huge parameters get a message and not a long wait. */
final class Allowance {
  /** In multiplications: a few seconds. */
  private static final double MOST_WORK = 3e9;

  private static final double MOST_CELLS = 1.2e7;

  /** What it costs to fill one cell of a matrix, in multiplications. */
  private static final double CELL = 12;

  private double work;

  void spend(double multiplications, double cells) throws SizingException {
    work += multiplications + CELL * cells;
    if (work > MOST_WORK || cells > MOST_CELLS) {
      throw exceeded(
          "The link's queues grow too long to be worked out. That takes batches of thousands of"
              + " messages, or an overloaded receiver with room for hundreds of thousands.");
    }
  }

  SizingException exceeded(String why) {
    work = Double.POSITIVE_INFINITY;
    return new SizingException(why);
  }

  boolean isSpent() {
    return work > MOST_WORK;
  }
}
