package rendez.solver.graph;

import rendez.solver.model.SizingException;

/** Bounds the work of one method, so that no input makes it hang or fill the memory. */
final class Allowance {
  private final String refusal;
  private double left;

  Allowance(double work, String refusal) {
    this.left = work;
    this.refusal = refusal;
  }

  void spend(double work) throws SizingException {
    left -= work;
    if (left < 0) {
      throw new SizingException(refusal);
    }
  }
}
