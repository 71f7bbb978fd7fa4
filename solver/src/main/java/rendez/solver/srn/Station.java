package rendez.solver.srn;

import rendez.solver.model.Network;
import rendez.solver.model.Scheduling;

/** A task, or the pseudo-task of a shared processor, with its state in the iteration. */
final class Station {
  final int id;
  final String name;
  final boolean isProcessor;
  final Network.Role role;

  /** Copies or cores; infinite if nobody ever waits. */
  final double servers;

  // Set once, by RequestGraph.
  Service[] services = {};
  Request[] incoming = {};
  Request[] outgoing = {};

  /** The throughput of all entries that the callers ask for. */
  double rate;

  /** The mean number of busy servers that the callers ask for; too many until they are slowed. */
  double busy;

  /** The chance that a request finds all of several servers busy. */
  double full;

  /** Whether this is a client whose round takes no time. */
  boolean timeless;

  /**
   * How much of the task's own traffic a call from one of its copies can meet: 0 for a single task,
   * (N - 1) / N for N clients and 1 for an unlimited crowd.
   */
  double concurrency;

  /**
   * Whether this station and all that lead to it are within the paper's model: single tasks with no
   * think time, sleep or period.
   */
  boolean classic;

  Station(int id, String name, boolean isProcessor, Network.Role role, int copies) {
    this.id = id;
    this.name = name;
    this.isProcessor = isProcessor;
    this.role = role;
    boolean unlimited = copies == Network.UNLIMITED || scheduling(role) == Scheduling.UNLIMITED;
    this.servers = unlimited ? Double.POSITIVE_INFINITY : copies;
    this.concurrency = 1 - 1 / servers;
  }

  private static Scheduling scheduling(Network.Role role) {
    return role instanceof Network.Role.Server server ? server.queueing() : Scheduling.FIFO;
  }

  /** Sets {@link #classic}, after all callers have theirs. */
  void classify() {
    classic = servers == 1 && (isServer() || role.equals(new Network.Role.Client(0)));
    for (Service service : services) {
      for (Stage stage : service.stages) {
        classic &= stage.phase.sleep() == 0;
      }
    }
    for (Request request : incoming) {
      Station caller = request.caller();
      classic &= caller == null || request.count == 0 || caller.classic;
    }
  }

  boolean isServer() {
    return role instanceof Network.Role.Server;
  }

  boolean hasQueue() {
    return Double.isFinite(servers) && incoming.length > 0;
  }

  boolean preempts() {
    Scheduling scheduling = scheduling(role);
    return scheduling == Scheduling.PREEMPTIVE || scheduling == Scheduling.PREEMPTIVE_SHARING;
  }

  boolean shares() {
    Scheduling scheduling = scheduling(role);
    return scheduling == Scheduling.SHARING || scheduling == Scheduling.PREEMPTIVE_SHARING;
  }

  boolean usesPriorities() {
    return preempts() || scheduling(role) == Scheduling.NON_PREEMPTIVE;
  }

  /** The words for this station in a message. */
  String label() {
    return (isProcessor ? "processor " : "task ") + name;
  }
}
