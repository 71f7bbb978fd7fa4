package rendez.solver.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import rendez.solver.numeric.Logs;

/**
 * How many callers a server with exponential phases holds, and which phase it is in.
 *
 * <p>One recursion gives Le Ny 1988, eqs. 3, 4 and 14 to 16, and solves the equations F of section
 * 5. It balances the flow between n and n + 1 callers, and that through each state of phase 2, so
 * nothing is subtracted.
 */
public final class States {
  /**
   * The chances that so many callers are blocked.
   *
   * @param first while the server is in phase 1 or, with no caller, idle
   * @param second while it is in phase 2
   * @param more the chance that there are more
   */
  public record State(int callers, double first, double second, double more) {
    public double probability() {
      return first + second;
    }
  }

  /** The logarithms of p(n, 1) and p(n, 2), over p(0, 1). */
  private final double[] first;

  private final double[] second;

  private States(Server server, IntToDoubleFunction rate, int last) {
    first = new double[last + 2];
    second = new double[last + 1];
    double alpha = server.second().chance();
    double x2 = server.second().time().mean();
    double fromBelow = Logs.ZERO;
    for (int n = 0; n <= last; n++) {
      double lambda = rate.applyAsDouble(n);
      double logLambda = StrictMath.log(lambda);
      second[n] =
          Logs.add(fromBelow, StrictMath.log(alpha) + logLambda + first[n])
              + StrictMath.log(x2 / (1 + (1 - alpha) * lambda * x2));
      first[n + 1] =
          StrictMath.log(server.first().mean()) + logLambda + Logs.add(first[n], second[n]);
      fromBelow = logLambda + second[n];
    }
  }

  /** The states from no caller to {@code last}, at a rate that the server can keep up with. */
  public static List<State> open(Server server, double rate, int last) {
    return new States(server, n -> rate, last)
        .scaled(StrictMath.log1p(-rate * server.occupancy()), last);
  }

  /** The same for clients that think for a time above 0. */
  public static List<State> closed(Server server, int clients, double think, int last) {
    States states = new States(server, n -> (clients - n) / think, clients);
    double total = Logs.ZERO;
    for (int n = 0; n <= clients; n++) {
      total = Logs.add(total, Logs.add(states.first[n], states.second[n]));
    }
    return states.scaled(-total, Math.min(last, clients));
  }

  private List<State> scaled(double logIdle, int last) {
    List<State> states = new ArrayList<>();
    double more = 1;
    for (int n = 0; n <= last; n++) {
      double inFirst = StrictMath.exp(first[n] + logIdle);
      double inSecond = StrictMath.exp(second[n] + logIdle);
      more -= inFirst + inSecond;
      states.add(new State(n, inFirst, inSecond, more < 1 - Limits.FULL ? 0 : more));
    }
    return states;
  }
}
