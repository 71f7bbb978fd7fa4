package rendez.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rendez.solver.model.Network;

/** An entry, linked to its stations and to the entries that it calls. */
final class Service {
  private static final Network.Phase EMPTY =
      new Network.Phase(0, 1, 0, 1, Network.Structure.FIXED, List.of());

  /** The calls of a phase to one entry. Their count is above zero. */
  record Request(Service to, double count, double transit) {}

  final int id;
  final Network.Task task;
  final Network.Entry entry;

  /** The copies of the task. */
  final Station queue;

  final Station processor;

  /** At least one, and after the first none at the end that does nothing. */
  final List<Network.Phase> phases;

  /** The requests of each phase. */
  final List<List<Request>> requests = new ArrayList<>();

  Service(int id, Network.Task task, Network.Entry entry, Station queue, Station processor) {
    this.id = id;
    this.task = task;
    this.entry = entry;
    this.queue = queue;
    this.processor = processor;
    int used = entry.phases().size();
    while (used > 0 && isEmpty(entry.phases().get(used - 1))) {
      used--;
    }
    phases = used == 0 ? List.of(EMPTY) : entry.phases().subList(0, used);
  }

  private static boolean isEmpty(Network.Phase phase) {
    return phase.demand() + phase.sleep() + totalCalls(phase) == 0;
  }

  static double totalCalls(Network.Phase phase) {
    double total = 0;
    for (Network.Call call : phase.calls()) {
      total += call.count();
    }
    return total;
  }

  void link(Map<String, Service> byName) {
    for (Network.Phase phase : phases) {
      List<Request> made = new ArrayList<>();
      for (Network.Call call : phase.calls()) {
        if (call.count() > 0) {
          Service to = Objects.requireNonNull(byName.get(call.entry()));
          made.add(new Request(to, call.count(), call.transit()));
        }
      }
      requests.add(made);
    }
  }

  List<Request> allRequests() {
    List<Request> all = new ArrayList<>();
    for (List<Request> ofPhase : requests) {
      all.addAll(ofPhase);
    }
    return all;
  }

  boolean isClient() {
    return task.role() instanceof Network.Role.Client;
  }

  double thinkTime() {
    return task.role() instanceof Network.Role.Client client ? client.thinkTime() : 0;
  }

  /** The lane in which calls of this entry wait. */
  int lane() {
    return queue.lane(entry.priority());
  }
}
