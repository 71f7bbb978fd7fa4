package rendez.solver.queue;

import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Logs;

/**
 * Clients that each call, wait to be released, and think for an exponential time (Le Ny 1988,
 * section 5).
 */
public record FiniteSource(double throughput, double delay) {
  private static final int MOST_CLIENTS = 100_000;

  /**
   * The exact solution, for phases of any distribution; the paper has it for exponential ones.
   *
   * <p>Let A(r) be the r-th binomial moment of the number that think as a first phase ends, and q
   * the chance that the server falls idle after a call. A phase multiplies that moment by B(r mu),
   * so A(r) = B1 (B2 (A(r) + A(r - 1)) - q C(N - 1, r - 1)). From A(N) = 0 down to A(0) = 1, that
   * gives q.
   */
  public static FiniteSource exact(Server server, int clients, double think)
      throws SizingException {
    if (clients < 1 || clients > MOST_CLIENTS) {
      throw new SizingException(
          "The number of clients is from 1 to 100,000, not "
              + clients
              + (clients < 1 ? "." : ". So many call as if at random: give their rate instead."));
    }
    Limits.checkTime("The think time", new Distribution.Exponential(think));
    double logIdle = think == 0 ? Logs.ZERO : logIdleChance(server, clients, think);
    double x = server.occupancy();
    return new FiniteSource(
        1 / (x + StrictMath.exp(logIdle) * think / clients),
        Math.max(server.first().mean(), clients * x + think * StrictMath.expm1(logIdle)));
  }

  /** The paper's approximation: an M/M/1/N queue that holds its caller for both phases. */
  public static FiniteSource productForm(Server server, int clients, double think)
      throws SizingException {
    Phase both = new Phase(new Distribution.Exponential(server.occupancy()), 1);
    return exact(new Server(both, new Phase(new Distribution.Constant(0), 0)), clients, think);
  }

  private static double logIdleChance(Server server, int clients, double think) {
    double moment = Logs.ZERO;
    double binomial = 0;
    for (int r = clients; r >= 1; r--) {
      double b1 = server.first().logTransform(r / think);
      double b2 = server.second().logTransform(r / think);
      // The last binomial is exactly 1, and a light load leaves little else.
      moment = Logs.add(moment + Logs.complement(b1 + b2) - b1, r == 1 ? 0 : binomial) - b2;
      binomial += StrictMath.log((r - 1.0) / (clients - r + 1));
    }
    return -moment;
  }
}
