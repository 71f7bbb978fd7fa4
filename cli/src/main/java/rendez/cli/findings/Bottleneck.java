package rendez.cli.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Network;
import rendez.solver.model.Prediction;
import rendez.solver.model.TaskRow;

/**
 * The server or processor that limits the rest.
 *
 * @param task null for a processor
 */
public record Bottleneck(String name, @Nullable TaskRow task, double utilization) {
  /** A server that is nearly as busy as its caller is what keeps that caller busy. */
  private static final double NEARLY = 0.9;

  private static final Comparator<Bottleneck> BUSIEST =
      Comparator.comparingDouble(Bottleneck::utilization);

  /** Empty if nothing is called and no processor is shared. */
  public static Optional<Bottleneck> of(Prediction prediction) {
    Map<String, Set<String>> callees = new HashMap<>();
    Set<String> passed = new HashSet<>();
    Set<String> called = new HashSet<>();
    for (Prediction.Call call : prediction.calls()) {
      if (call.isSteady()) {
        CallSite site = call.site();
        callees.computeIfAbsent(site.caller(), name -> new HashSet<>()).add(site.server());
        called.add(site.server());
      }
    }
    List<Bottleneck> servers = new ArrayList<>();
    for (Prediction.Task task : prediction.tasks()) {
      TaskRow row = task.row();
      if (task.load() != null
          && called.contains(row.name())
          && row.multiplicity() != Network.UNLIMITED) {
        servers.add(new Bottleneck(row.name(), row, task.load().utilization()));
      }
    }

    Optional<Bottleneck> server = servers.stream().max(BUSIEST);
    double threshold = NEARLY * server.map(Bottleneck::utilization).orElse(0.0);
    Optional<Bottleneck> next = server;
    while (next.isPresent() && passed.add(next.get().name())) {
      server = next;
      Set<String> below = callees.getOrDefault(next.get().name(), Set.of());
      next =
          servers.stream()
              .filter(s -> below.contains(s.name()) && s.utilization() >= threshold)
              .max(BUSIEST);
    }
    Optional<Bottleneck> processor =
        prediction.processors().stream()
            .map(load -> new Bottleneck(load.processor(), null, load.contended()))
            .filter(load -> load.utilization() >= threshold && load.utilization() <= 1)
            .max(BUSIEST);
    return processor.isPresent() ? processor : server;
  }
}
