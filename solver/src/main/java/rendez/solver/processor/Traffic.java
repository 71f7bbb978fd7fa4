package rendez.solver.processor;

import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/**
 * A stream of work that arrives at random.
 *
 * @param demand the processor time of one call or job
 */
public record Traffic(double rate, Distribution demand) {
  /** The share of the processor that it takes. */
  public double load() {
    return rate * demand.mean();
  }

  public Traffic withLoad(double load) {
    return new Traffic(load / demand.mean(), demand);
  }

  /** {@code whose} follows "the rate of". */
  void check(String whose) throws SizingException {
    Limits.requirePositive(demand.mean(), "the demand of " + whose);
    Limits.requireInRange(rate, "the rate of " + whose);
    Limits.requireInRange(Math.sqrt(demand.scv()), "the variation of the demand of " + whose);
  }
}
