package rendez.cli.lqn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rendez.solver.model.Network;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;

/** An LQN model as a reader declares it: processors, then tasks, then the details of entries. */
final class LqnModel {
  /** A task as declared. The think time of its {@code role} is not yet set. */
  record Task(
      Place place,
      String name,
      Network.Role role,
      double thinkTime,
      int copies,
      String processor,
      int priority,
      List<String> entries) {
    boolean isReference() {
      return role instanceof Network.Role.Client;
    }
  }

  private final List<Processor> processors = new ArrayList<>();
  private final Map<String, Double> rates = new HashMap<>();
  private final Map<String, Task> tasks = new LinkedHashMap<>();
  private final Map<String, LqnEntry> entries = new HashMap<>();

  /** Adds a processor whose {@code rate} divides the demands of its tasks. */
  void addProcessor(Place place, Processor processor, double rate) throws LqnException {
    String name = processor.name();
    if (rates.put(name, rate) != null) {
      throw place.error("processor " + name + " is declared twice");
    }
    if (processor.cores() == 0 || rate == 0) {
      throw place.error("the multiplicity and rate of processor " + name + " must be above 0");
    }
    boolean unlimited = processor.cores() == Network.UNLIMITED;
    processors.add(unlimited ? new Processor(name, 1, Scheduling.UNLIMITED) : processor);
  }

  void addTask(Task task) throws LqnException {
    Place place = task.place;
    if (tasks.put(task.name, task) != null) {
      throw place.error("task " + task.name + " is declared twice");
    }
    if (!rates.containsKey(task.processor)) {
      throw place.error("task " + task.name + " runs on the unknown processor " + task.processor);
    }
    if (task.copies == 0) {
      throw place.error("task " + task.name + " needs at least one copy");
    }
    if (task.isReference() && task.entries.size() != 1) {
      throw place.error("reference task " + task.name + " must have exactly one entry");
    }
    if (task.isReference() && task.copies == Network.UNLIMITED) {
      throw place.error("reference task " + task.name + " cannot have infinitely many copies");
    }
    if (!task.isReference() && task.thinkTime > 0) {
      throw place.error("task " + task.name + " has a think time, but is not a reference task");
    }
    for (String name : task.entries) {
      if (entries.put(name, new LqnEntry(name, task.isReference())) != null) {
        throw place.error("entry " + name + " is declared twice");
      }
    }
  }

  LqnEntry entry(Place place, String name) throws LqnException {
    LqnEntry entry = entries.get(name);
    if (entry == null) {
      throw place.error("no task declares the entry " + name);
    }
    return entry;
  }

  Network network() throws LqnException {
    List<Network.Task> built = new ArrayList<>();
    for (Task task : tasks.values()) {
      built.add(build(task));
    }
    return new Network(List.copyOf(processors), List.copyOf(built));
  }

  private Network.Task build(Task task) throws LqnException {
    double rate = Objects.requireNonNull(rates.get(task.processor));
    List<Network.Entry> built = new ArrayList<>();
    for (String name : task.entries) {
      built.add(entry(task.place, name).build(task.place, rate));
    }
    Network.Role role = task.isReference() ? new Network.Role.Client(task.thinkTime) : task.role;
    int copies = task.copies;
    if (role.equals(new Network.Role.Server(Scheduling.UNLIMITED))) {
      role = new Network.Role.Server(Scheduling.FIFO);
      copies = Network.UNLIMITED;
    }
    return new Network.Task(
        task.name, role, copies, task.processor, task.priority, List.copyOf(built));
  }
}
