package rendez.cli.lqn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rendez.solver.model.Network;

/** How long the entries of a network take when no call has to wait. */
final class UnloadedTimes {
  private final Map<String, Network.Entry> entries = new HashMap<>();
  private final Map<String, Double> untilReply = new HashMap<>();

  UnloadedTimes(Network network) {
    network.tasks().forEach(task -> task.entries().forEach(e -> entries.put(e.name(), e)));
  }

  /** The time of all the entry's phases. */
  double of(Network.Entry entry) {
    return entry.phases().stream().mapToDouble(this::ofPhase).sum();
  }

  private double ofPhase(Network.Phase phase) {
    double time = phase.demand() + phase.sleep();
    for (Network.Call call : phase.calls()) {
      time += call.count() * (call.transit() + untilReply(call.entry()));
    }
    return time;
  }

  private double untilReply(String name) {
    // The placeholder ends a ring of calls.
    Double known = untilReply.putIfAbsent(name, 0.0);
    if (known != null) {
      return known;
    }
    List<Network.Phase> phases = Objects.requireNonNull(entries.get(name)).phases();
    double time = phases.isEmpty() ? 0 : ofPhase(phases.get(0));
    untilReply.put(name, time);
    return time;
  }
}
