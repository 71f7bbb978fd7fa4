package rendez.solver.simulate;

/**
 * How much to simulate. The same effort gives the same figures on any machine.
 *
 * @param precision the half-width of the 95 % intervals, relative to the figures, at which to stop;
 *     0 spends the whole budget
 * @param maxCalls the budget, in completed calls over all replications
 */
public record Effort(long seed, double precision, long maxCalls) {
  public static final Effort DEFAULT = new Effort(1, 0.02, 1_000_000);
}
