package rendez.solver.reduction;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Network;

/**
 * A network, and what its parts stand for in the program.
 *
 * @param servers the network tasks that serve each actor's calls
 * @param clients the network task that does each actor's own work, if it is apart from its servers
 * @param edges the calls of the steady state
 * @param probes for each other call site whose server is in the network, the entry at which {@link
 *     #PROBE} finds out what a caller would wait
 */
record Layout(
    Network network,
    Map<String, List<Network.Task>> servers,
    Map<String, Network.Task> clients,
    List<Edge> edges,
    Map<CallSite, String> probes) {

  /** A client that calls too seldom to be any load. */
  static final String PROBE = "(occasional caller)";

  /**
   * The calls that one statement makes from one network entry to another.
   *
   * @param to null if the caller stays in the same server
   * @param count their mean number for each time that {@code from} runs
   */
  record Edge(CallSite site, String from, @Nullable String to, double count) {}
}
