package rendez.solver.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Roots;

/** Servers that each caller visits in turn (Le Ny 1988, section 6). There may be just one. */
public record Series(List<Server> servers) {

  /**
   * One server of the series.
   *
   * @param queue the paper's view of it, in which its calls come at random
   * @param arrivalScv the squared coefficient of variation of the gaps between its calls
   * @param refinedDelay its delay with that taken into account
   */
  public record Stage(int number, OpenQueue queue, double arrivalScv, double refinedDelay) {}

  /** The first of the servers that can take least. */
  public Server slowest() {
    return Collections.max(servers, Comparator.comparingDouble(Server::occupancy));
  }

  public List<Stage> at(double rate) throws SizingException {
    Server slowest = slowest();
    Limits.checkStable(
        servers.size() == 1 ? "The server" : "Server " + (servers.indexOf(slowest) + 1),
        rate,
        slowest.occupancy());
    List<Stage> stages = new ArrayList<>();
    double arrivalScv = 1;
    for (Server server : servers) {
      OpenQueue queue = server.at(rate);
      stages.add(new Stage(stages.size() + 1, queue, arrivalScv, refined(queue, arrivalScv)));
      arrivalScv = Departures.scv(server, rate, arrivalScv);
    }
    return stages;
  }

  /** The delay through all of them, at a rate below their capacity. */
  public double delay(double rate) {
    return servers.stream().mapToDouble(server -> server.at(rate).delay()).sum();
  }

  /** The greatest rate at which the mean delay stays within a limit. */
  public double rateWithin(double limit) throws SizingException {
    if (limit < Limits.FULL * delay(0)) {
      throw new SizingException(
          "No rate keeps the delay within "
              + (float) limit
              + " s: with no waiting at all, phase 1 holds a caller for "
              + (float) delay(0)
              + " s.");
    }
    double most = limit <= delay(0) ? 0 : Limits.FULL * slowest().capacity();
    return Roots.between(rate -> delay(rate) - limit, 0, most);
  }

  /** The G/G/1 approximation of Kraemer and Langenbach-Belz, which is exact for random calls. */
  private static double refined(OpenQueue queue, double ca) {
    double rho = queue.load();
    double cs = queue.scv();
    if (rho == 0 || ca + cs == 0) {
      return queue.service();
    }
    double exponent =
        ca < 1 ? 2 * (1 - ca) * (1 - ca) / (3 * rho * (ca + cs)) : (ca - 1) / (ca + 4 * cs);
    return queue.service()
        + queue.waiting() * (ca + cs) / (1 + cs) * StrictMath.exp(-(1 - rho) * exponent);
  }
}
