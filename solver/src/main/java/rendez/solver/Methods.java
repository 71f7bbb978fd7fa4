package rendez.solver;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.solver.exact.NegligibleTimes;
import rendez.solver.link.LinkLoads;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.NetworkSolver;
import rendez.solver.model.Program;
import rendez.solver.model.Rows;
import rendez.solver.model.UnsolvableException;
import rendez.solver.processor.BoundedJobs;
import rendez.solver.processor.Overload;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.SimulationDiagnostic;
import rendez.solver.srn.SrnSolver;

/**
 * Runs the method that the settings name, or for {@link Method#AUTO} the most accurate that fits.
 */
final class Methods {
  /** The chain that {@code auto} tries has about the cost of a default simulation. */
  private static final int AUTO_STATES = 25_000;

  /** With fewer simulated calls than this for each row, the SRN is no further off. */
  private static final int LEAST_CALLS_PER_ROW = 200;

  private final Settings settings;

  Methods(Settings settings) {
    this.settings = settings;
  }

  /** If the method has no answer, the answer says why. */
  Answer solve(Program program, Consumer<Diagnostic> report) {
    boolean auto = settings.method() == Method.AUTO;
    Method method = auto ? Method.SIMULATE : settings.method();
    String reason =
        auto ? "it alone follows the program's own guards, barriers and order of service" : null;
    try {
      Overload.refuse(program);
      LinkLoads.requireStable(program);
      return new Answer(
          method, reason, solver(method, settings.maxStates()).solve(program, report), null);
    } catch (UnsolvableException e) {
      return new Answer(method, reason, Figures.NONE, e.diagnostic());
    }
  }

  Answer solve(Network network) throws UnsolvableException {
    if (settings.method() != Method.AUTO) {
      return solve(network, settings.method(), null, settings.maxStates());
    }
    NetworkCheck.check(network);
    int rows = Rows.calls(network).size();
    if (rows
        > Math.max(settings.effort().maxCalls(), Effort.DEFAULT.maxCalls()) / LEAST_CALLS_PER_ROW) {
      return solve(
          network, Method.SRN, "the simulation budget is too small for " + rows + " calls", 0);
    }
    try {
      return solve(
          network,
          Method.EXACT,
          "the times are exponential and the Markov chain is small",
          AUTO_STATES);
    } catch (UnsolvableException noChain) {
      try {
        return solve(
            network,
            Method.SIMULATE,
            "the Markov chain does not apply or is too large (" + noChain.diagnostic().id() + ")",
            0);
      } catch (UnsolvableException e) {
        if (!e.diagnostic().id().equals(SimulationDiagnostic.NOT_SIMULATED.id())) {
          throw e;
        }
        return solve(network, Method.SRN, "neither the Markov chain nor the simulator applies", 0);
      }
    }
  }

  private Answer solve(Network network, Method method, @Nullable String reason, int maxStates)
      throws UnsolvableException {
    return new Answer(method, reason, solver(method, maxStates).solve(network), null);
  }

  /** {@link Method#AUTO} can simulate the times as they are, and so changes none. */
  private NetworkSolver exact(int maxStates) {
    NetworkSolver chain = network -> BoundedJobs.solve(network, maxStates);
    return settings.method() == Method.AUTO
        ? chain
        : network -> NegligibleTimes.solve(network, SrnSolver::solve, chain);
  }

  private Solver solver(Method method, int maxStates) {
    return switch (method) {
      case SRN -> new NetworkMethod(SrnSolver::solve);
      case EXACT -> new NetworkMethod(exact(maxStates));
      case SIMULATE, AUTO -> new SimulationMethod(settings.effort(), settings.maxInstances());
    };
  }
}
