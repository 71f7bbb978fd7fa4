package rendez.solver.numeric;

import rendez.solver.model.SizingException;

/** Bounds the work of a calculation, so that no input makes it hang or fill the memory. */
public final class Allowance {
  private final String refusal;
  private double left;

  public Allowance(double work, String refusal) {
    this.left = work;
    this.refusal = refusal;
  }

  public void spend(double work) throws SizingException {
    left -= work;
    if (left < 0) {
      throw new SizingException(refusal);
    }
  }

  /** Gives up what is left. */
  public void exhaust() {
    left = Double.NEGATIVE_INFINITY;
  }

  public boolean isSpent() {
    return left < 0;
  }
}
