package rendez.solver.srn;

import java.util.ArrayList;
import java.util.List;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkCheck;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.UnsolvableException;

/** Solves a network by the approximation of Woodside 1995, section V. */
public final class SrnSolver {
  private SrnSolver() {}

  /**
   * The approximate steady state.
   *
   * @throws UnsolvableException if the network is invalid, has a call cycle, is saturated by
   *     arrivals from outside, or does not settle
   */
  public static NetworkSolution solve(Network network) throws UnsolvableException {
    NetworkCheck.check(network);
    RequestGraph graph = new RequestGraph(network);
    List<Diagnostic> warnings = new ArrayList<>();
    Iteration.run(CallOrder.callersFirst(graph.stations())).ifPresent(warnings::add);
    warnings.addAll(Warnings.about(graph.stations()));
    return Results.of(network, graph, List.copyOf(warnings));
  }
}
