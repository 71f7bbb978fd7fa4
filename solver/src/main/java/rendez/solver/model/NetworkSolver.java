package rendez.solver.model;

/** A method for networks. */
public interface NetworkSolver {
  NetworkSolution solve(Network network) throws UnsolvableException;
}
