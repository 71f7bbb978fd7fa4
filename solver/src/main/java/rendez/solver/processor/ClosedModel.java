package rendez.solver.processor;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import rendez.solver.model.SizingException;

/**
 * Clients on one processor call a server on another, and each processor has other tasks (Sterrett
 * 1991, "Analysis for the closed model").
 *
 * @param clients with the sum of their two phases as the demand
 * @param besideServer the other tasks on the server's processor
 * @param besideClients those on the clients' processor
 */
public record ClosedModel(
    Population clients, Phases server, Population besideServer, Population besideClients) {

  /** Exact MVA takes a step for each pair of sizes, and is repeated some twenty times. */
  private static final long MOST_STEPS = 2_000_000;

  private static final double MOST_STRETCH = 1e9;

  /**
   * The server's mean processor time for one call.
   *
   * @param before from being woken by the call to the start of the rendezvous
   * @param after from the caller's release until it can take the next call
   */
  public record Phases(double before, double rendezvous, double after) {
    /** For how much of it the caller is held. */
    public double holding() {
      return before + rendezvous;
    }

    public double total() {
      return holding() + after;
    }
  }

  /**
   * The steady state. Loads are shares of a processor's time.
   *
   * @param delay how long a call blocks: the paper's rendezvous response time
   * @param service the part of it from the server's turning to the call
   * @param serverBusy the share of time in which the server has a call to work on
   * @param otherLoad that of the other tasks on the server's processor
   */
  public record Solution(
      double delay,
      double service,
      double throughput,
      double serverBusy,
      double otherLoad,
      double serverProcessorLoad,
      double clientProcessorLoad) {}

  /** The same without the other tasks on the server's processor. */
  public ClosedModel alone() {
    return new ClosedModel(clients, server, Population.NONE, besideClients);
  }

  /**
   * The paper repeats its steps 2 to 5 until they settle. This seeks the same fixed point as a
   * root, which also finds it where repetition would swing.
   */
  public Solution solve() throws SizingException {
    check();
    UnivariateFunction excess =
        logStretch -> 1 - otherLoad(StrictMath.exp(logStretch)) - StrictMath.exp(-logStretch);
    double most = StrictMath.log(MOST_STRETCH);
    if (excess.value(most) <= 0) {
      throw new SizingException(
          "the other tasks keep the server's processor busy all the time, and the model then has no answer. Give them a longer think time, or give fewer.");
    }
    double stretch =
        excess.value(0) >= 0
            ? 1
            : StrictMath.exp(new BrentSolver(1e-12, 1e-12, 0).solve(500, excess, 0, most));
    Mva calls = calls(stretch);
    double otherLoad = 1 - 1 / stretch;
    return new Solution(
        Math.max(server.holding() * stretch, calls.residence() - server.after() * stretch),
        server.holding() * stretch,
        calls.throughput(),
        Math.min(1, calls.throughput() * server.total() * stretch),
        otherLoad,
        Math.min(1, otherLoad + calls.throughput() * server.total()),
        Math.min(
            1,
            calls.throughput() * clients.demand()
                + calls.otherThroughput() * besideClients.demand()));
  }

  /** Steps 1, 4 and 5: network 2, whose software server is {@code stretch} times slower. */
  private Mva calls(double stretch) {
    return Mva.solve(clients, server.total() * stretch, besideClients);
  }

  /** Steps 2 and 3: network 1, in which the server thinks while it has no call. */
  private double otherLoad(double stretch) {
    Mva calls = calls(stretch);
    double r = calls.residence();
    double u = calls.throughput() * server.total() * stretch;
    Population task = new Population(1, Math.max(0, r / u - r), server.total());
    return Mva.solve(task, 0, besideServer).otherThroughput() * besideServer.demand();
  }

  private void check() throws SizingException {
    if (clients.tasks() < 1) {
      throw new SizingException("there must be at least one client.");
    }
    clients.check("clients");
    besideServer.check("other tasks");
    besideClients.check("other tasks on the clients' processor");
    Limits.requirePositive(server.rendezvous(), "the demand of the calls");
    Limits.requireInRange(server.before(), "the time before the rendezvous");
    Limits.requireInRange(server.after(), "the time after the rendezvous");
    if ((long) clients.tasks() * besideClients.tasks() > MOST_STEPS) {
      throw new SizingException(
          "%s clients with %s other tasks on their processor are too many: the product can be at most %s."
              .formatted(clients.tasks(), besideClients.tasks(), MOST_STEPS));
    }
  }
}
