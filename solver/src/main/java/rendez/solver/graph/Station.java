package rendez.solver.graph;

/**
 * A service centre of the machine: some cores, a bus, a memory.
 *
 * @param inTurn whether a customer keeps a server until it is done; otherwise all share equally
 */
public record Station(String name, int servers, boolean inTurn) {
  /** As many servers as there are customers. */
  public static final int UNLIMITED = Integer.MAX_VALUE;
}
