package rendez.solver.exact;

import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import rendez.solver.model.Network;
import rendez.solver.model.Scheduling;

/** A task or a processor, as something that tokens queue for. */
final class Station {
  /** The lane of tokens that compete for nothing: all their times run at once. */
  static final int FREE_LANE = 0;

  final int servers;
  final Scheduling scheduling;
  private final int firstLane;
  private final List<Integer> priorities;

  /**
   * A station with a lane for each priority that it tells apart, the most urgent first.
   *
   * @param priorities those of all its users
   */
  Station(int servers, Scheduling scheduling, Collection<Integer> priorities, int firstLane) {
    boolean ranked = scheduling != Scheduling.FIFO && scheduling != Scheduling.SHARING;
    this.priorities = ranked ? List.copyOf(new TreeSet<>(priorities).descendingSet()) : List.of();
    this.servers = scheduling == Scheduling.UNLIMITED ? Network.UNLIMITED : servers;
    this.firstLane = firstLane;
    if (this.servers == Network.UNLIMITED) {
      this.scheduling = Scheduling.UNLIMITED;
    } else if (scheduling == Scheduling.PREEMPTIVE && this.priorities.size() < 2) {
      this.scheduling = Scheduling.FIFO;
    } else {
      this.scheduling = scheduling;
    }
  }

  int lane(int priority) {
    return firstLane + Math.max(0, priorities.indexOf(priority));
  }

  int lastLane() {
    return firstLane + Math.max(0, priorities.size() - 1);
  }

  boolean hasLane(int lane) {
    return lane >= firstLane && lane <= lastLane();
  }

  /** Whether its users are all served at once, in equal shares within a lane. */
  boolean shares() {
    return scheduling == Scheduling.SHARING || scheduling == Scheduling.PREEMPTIVE_SHARING;
  }

  /** Whether a user may have to wait for a server, and then keeps it until done. */
  boolean isHeld() {
    return scheduling == Scheduling.FIFO || scheduling == Scheduling.NON_PREEMPTIVE;
  }
}
