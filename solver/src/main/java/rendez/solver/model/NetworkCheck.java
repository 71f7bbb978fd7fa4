package rendez.solver.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a {@link Network} that means nothing, before any method tries to solve it. */
public final class NetworkCheck {
  /** What the check reports. */
  public enum Kind implements DiagnosticKind {
    /** A name is unknown or used twice, a number is out of range, or a client is called. */
    INVALID_NETWORK;

    @Override
    public Diagnostic.Severity severity() {
      return Diagnostic.Severity.ERROR;
    }
  }

  private final Set<String> processors = new HashSet<>();
  private final Map<String, Network.Task> ownerOfEntry = new HashMap<>();

  private NetworkCheck() {}

  /** Throws for the first fault in the network, if it has one. */
  public static void check(Network network) throws UnsolvableException {
    NetworkCheck check = new NetworkCheck();
    for (Processor processor : network.processors()) {
      check.declare(processor);
    }
    Set<String> tasks = new HashSet<>();
    for (Network.Task task : network.tasks()) {
      if (!tasks.add(task.name())) {
        throw invalid("Two tasks are named " + task.name());
      }
      check.declare(task);
    }
    for (Network.Task task : network.tasks()) {
      for (Network.Entry entry : task.entries()) {
        check.checkEntry(task, entry);
      }
    }
  }

  private void declare(Processor processor) throws UnsolvableException {
    if (!processors.add(processor.name())) {
      throw invalid("Two processors are named " + processor.name());
    }
    if (processor.cores() < 1) {
      throw invalid("Processor " + processor.name() + " needs at least one core");
    }
    if (processor.scheduling() == Scheduling.TRANSPUTER) {
      throw invalid("Processor " + processor.name() + " has time slices, which a network lacks");
    }
    if (processor.slowness() != 1) {
      throw invalid(
          "Processor "
              + processor.name()
              + " has a speed, but in a network the demands allow for that");
    }
  }

  private void declare(Network.Task task) throws UnsolvableException {
    String name = task.name();
    if (task.copies() < 1) {
      throw invalid("Task " + name + " needs at least one copy");
    }
    if (task.processor() != null && !processors.contains(task.processor())) {
      throw invalid("Task " + name + " runs on the unknown processor " + task.processor());
    }
    if (task.role().equals(new Network.Role.Server(Scheduling.TRANSPUTER))) {
      throw invalid("Task " + name + " serves its callers in time slices, which a network lacks");
    }
    if (task.role() instanceof Network.Role.Client client) {
      checkAmount(client.thinkTime(), "think time of task", name);
    } else if (task.role() instanceof Network.Role.Periodic periodic) {
      checkAmount(periodic.period(), "period of task", name);
    }
    if (!isServer(task) && task.entries().size() != 1) {
      throw invalid("Task " + name + " runs by itself, so it must have exactly one entry");
    }
    if (!isServer(task) && task.copies() == Network.UNLIMITED) {
      throw invalid("Task " + name + " runs by itself, so its copies cannot be unlimited");
    }
    for (Network.Entry entry : task.entries()) {
      if (ownerOfEntry.put(entry.name(), task) != null) {
        throw invalid("Two entries are named " + entry.name());
      }
    }
  }

  private void checkEntry(Network.Task task, Network.Entry entry) throws UnsolvableException {
    String name = entry.name();
    checkAmount(entry.arrivalRate(), "arrival rate of entry", name);
    if (entry.arrivalRate() > 0 && !isServer(task)) {
      throw invalid(
          "Entry " + name + " has arrivals, but its task " + task.name() + " accepts no calls");
    }
    for (Network.Phase phase : entry.phases()) {
      checkAmount(phase.demand(), "demand of entry", name);
      checkAmount(phase.demandScv(), "variability of the demand of entry", name);
      checkAmount(phase.sleep(), "sleep of entry", name);
      checkAmount(phase.sleepScv(), "variability of the sleep of entry", name);
      for (Network.Call call : phase.calls()) {
        checkCall(name, call);
      }
    }
  }

  private void checkCall(String from, Network.Call call) throws UnsolvableException {
    Network.Task server = ownerOfEntry.get(call.entry());
    if (server == null) {
      throw invalid("Entry " + from + " calls the unknown entry " + call.entry());
    }
    if (!isServer(server)) {
      throw invalid(
          "Entry %s calls %s, but its task %s accepts no calls"
              .formatted(from, call.entry(), server.name()));
    }
    checkAmount(call.count(), "number of calls from entry", from);
    checkAmount(call.transit(), "communication delay of a call from entry", from);
  }

  private static boolean isServer(Network.Task task) {
    return task.role() instanceof Network.Role.Server;
  }

  private static void checkAmount(double value, String what, String name)
      throws UnsolvableException {
    if (value > 1 && !Magnitude.fitsProduct(value)) {
      throw invalid("The " + what + " " + name + " is too large to work with");
    } else if (!(value >= 0)) {
      throw invalid(
          "The " + what + " " + name + " is " + value + "; it must be finite and not negative");
    }
  }

  private static UnsolvableException invalid(String cause) {
    return new UnsolvableException(Kind.INVALID_NETWORK.at(null, cause + "."));
  }
}
