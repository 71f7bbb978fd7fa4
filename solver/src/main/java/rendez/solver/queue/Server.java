package rendez.solver.queue;

import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/** A server that holds its caller for the first phase and does the second alone. */
public record Server(Phase first, Phase second) {
  /** With {@code alpha} as the chance that the second phase runs. */
  public static Server of(Distribution first, Distribution second, double alpha)
      throws SizingException {
    Limits.checkTime("Phase 1", first);
    Limits.checkTime("Phase 2", second);
    Server server = new Server(new Phase(first, 1), new Phase(second, alpha));
    if (server.occupancy() < Limits.SHORTEST) {
      throw new SizingException(
          "Neither phase takes any time, so nothing limits the server. Give one of them a time.");
    }
    return server;
  }

  /**
   * The M/M+alpha M/1 server whose two phases add up to an exponential time with this mean (Le Ny
   * 1988, eq. 10).
   */
  public static Server exponentialInAll(double occupancy, double alpha) throws SizingException {
    return of(
        new Distribution.Exponential((1 - alpha) * occupancy),
        new Distribution.Exponential(occupancy),
        alpha);
  }

  /** The mean time for which a call keeps the server from the next. */
  public double occupancy() {
    return first.mean() + second.mean();
  }

  /** The squared coefficient of variation of that time. */
  public double scv() {
    return (first.variance() + second.variance()) / occupancy() / occupancy();
  }

  /** The rate of calls at which it is never idle. */
  public double capacity() {
    return 1 / occupancy();
  }

  public boolean isExponential() {
    return first.isExponential() && second.isExponential();
  }

  /** The paper's name for its queue, such as {@code M/M+M/1}. */
  public String notation() {
    if (second.mean() == 0) {
      return isExponential() ? "M/M/1" : "M/G/1";
    } else if (!isExponential()) {
      return "M/G+G/1";
    }
    return "M/" + (first.mean() == 0 ? "0+" : "M+") + (second.chance() < 1 ? "aM/1" : "M/1");
  }

  /** Its queue under calls that come at random, at a rate below its capacity. */
  OpenQueue at(double rate) {
    return new OpenQueue(rate, first.mean(), occupancy(), scv());
  }
}
