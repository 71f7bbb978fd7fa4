package rendez.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** A network with its names resolved and its queues numbered. */
final class Layout {
  final Network network;

  /** Every entry, in the network's order, which is that of their ids. */
  final List<Service> services = new ArrayList<>();

  /** The entries that a client can reach, each before all that it calls. */
  final List<Service> used;

  private int nextLane = Station.FREE_LANE + 1;

  Layout(Network network) throws UnsolvableException {
    this.network = network;
    Station ownProcessor = station(1, Scheduling.UNLIMITED, List.of());
    Map<String, Station> processors = processors();
    Map<String, Service> byName = new HashMap<>();
    for (Network.Task task : network.tasks()) {
      Station queue = queue(task);
      Station processor = processors.getOrDefault(task.processor(), ownProcessor);
      for (Network.Entry entry : task.entries()) {
        Service service = new Service(services.size(), task, entry, queue, processor);
        services.add(service);
        byName.put(entry.name(), service);
      }
    }
    for (Service service : services) {
      service.link(byName);
    }
    used = callersFirst();
  }

  /** The processors that have more users than cores. */
  private Map<String, Station> processors() {
    Map<String, Station> processors = new HashMap<>();
    for (Processor processor : network.processors()) {
      List<Integer> priorities = new ArrayList<>();
      long users = 0;
      for (Network.Task task : network.tasks()) {
        if (processor.name().equals(task.processor())) {
          priorities.add(task.priority());
          users += task.copies();
        }
      }
      if (users > processor.cores()) {
        processors.put(
            processor.name(), station(processor.cores(), processor.scheduling(), priorities));
      }
    }
    return processors;
  }

  private Station queue(Network.Task task) {
    List<Integer> priorities = new ArrayList<>();
    for (Network.Entry entry : task.entries()) {
      priorities.add(entry.priority());
    }
    Scheduling order =
        task.role() instanceof Network.Role.Server server ? server.queueing() : Scheduling.FIFO;
    return station(task.copies(), order, priorities);
  }

  private Station station(int servers, Scheduling scheduling, List<Integer> priorities) {
    Station station = new Station(servers, scheduling, priorities, nextLane);
    nextLane = station.lastLane() + 1;
    return station;
  }

  /** A depth-first search with its own stack, as a chain of calls may be very long. */
  private List<Service> callersFirst() throws UnsolvableException {
    List<Service> order = new ArrayList<>();
    boolean[] entered = new boolean[services.size()];
    boolean[] placed = new boolean[services.size()];
    Deque<Service> pending = new ArrayDeque<>();
    for (Service service : services) {
      if (service.isClient()) {
        pending.push(service);
      }
    }
    while (!pending.isEmpty()) {
      Service service = pending.element();
      if (entered[service.id]) {
        pending.pop();
        if (!placed[service.id]) {
          placed[service.id] = true;
          order.add(service);
        }
        continue;
      }
      entered[service.id] = true;
      for (Service.Request request : service.allRequests()) {
        Service to = request.to();
        if (!entered[to.id]) {
          pending.push(to);
        } else if (!placed[to.id]) {
          throw ExactDiagnostic.EXACT_RECURSIVE_CALL.failure(
              "Entry %s is in a cycle of calls: it leads to the call from %s back to itself. That"
                  + " can deadlock or go on without bound, so the exact method cannot solve it;"
                  + " use the simulate method.",
              to.entry.name(), service.entry.name());
        }
      }
    }
    Collections.reverse(order);
    return order;
  }
}
