package rendez.solver.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** Tells of the deadlocks of a network of processes, and of the outputs that nobody will take. */
final class ProcessStalls {
  /** A ring of waits is told this far. */
  private static final int LONGEST_TOLD = 12;

  private record Ring(Span span, String story) {}

  private final Run run;
  private final WaitGraph graph;
  private final Map<WaitGraph.Node, Ring> rings = new HashMap<>();

  ProcessStalls(Run run, boolean over) {
    this.run = run;
    this.graph = new WaitGraph(run, over);
  }

  /** One stall for each output statement, and one for each row that is deadlocked at an input. */
  List<Stalls.Stall> find() {
    Map<Integer, Stalls.Stall> bySite = new LinkedHashMap<>();
    for (WaitGraph.Node node : graph.instances()) {
      for (Activity task : node.isStuck() ? node.blocked : List.<Activity>of()) {
        Request call = task.state == Activity.State.CALLING ? task.call : null;
        int site = call == null ? -1 - task.code.index : call.site;
        Stalls.Stall known = bySite.get(site);
        if (node.isDeadlocked() && (known == null || !known.deadlock())) {
          Ring ring = ringFrom(node);
          bySite.put(site, new Stalls.Stall(site, ring.span(), true, run.guessed, ring.story()));
        } else if (call != null && known == null && task.code.actor.isProcess()) {
          String story = describe(task, null) + obstacle(call) + ".";
          bySite.put(site, new Stalls.Stall(site, span(task), false, run.guessed, story));
        }
      }
    }
    return List.copyOf(bySite.values());
  }

  /** Follows waits until they come round, as those of a deadlocked instance must. */
  private Ring ringFrom(WaitGraph.Node start) {
    Set<WaitGraph.Node> path = new LinkedHashSet<>();
    WaitGraph.Node at = start;
    while (!rings.containsKey(at) && path.add(at)) {
      at = next(at);
    }
    WaitGraph.Node first = at;
    Ring known = rings.get(first);
    Ring ring = known != null ? known : tell(path.stream().dropWhile(n -> n != first).toList());
    path.forEach(node -> rings.put(node, ring));
    return ring;
  }

  /** The instance that {@code node} most likely waits for. */
  private WaitGraph.Node next(WaitGraph.Node node) {
    WaitGraph.Node awaited =
        node.awaited.stream()
            .filter(other -> !other.blocked.isEmpty())
            .findFirst()
            .orElse(node.awaited.get(0));
    if (!awaited.blocked.isEmpty() || awaited.awaited.isEmpty()) {
      return awaited;
    }
    Senders senders = node.blocked.isEmpty() ? null : ((TaskServer) home(node)).senders;
    WaitGraph.Node latest =
        senders == null || senders.latest == null ? null : graph.of(senders.latest);
    if (latest != null && node.awaited.stream().anyMatch(row -> row.awaited.contains(latest))) {
      return latest;
    }
    List<WaitGraph.Node> row = awaited.awaited;
    return row.get(Math.floorMod(row.indexOf(node) - 1, row.size()));
  }

  private Ring tell(List<WaitGraph.Node> nodes) {
    List<WaitGraph.Node> ring =
        new ArrayList<>(nodes.stream().filter(node -> !node.blocked.isEmpty()).toList());
    // The same ring is told from the same place in every run.
    WaitGraph.Node first =
        Collections.min(
            ring,
            Comparator.<WaitGraph.Node, Boolean>comparing(node -> node.blocked.get(0).call == null)
                .thenComparing(node -> span(node.blocked.get(0)))
                .thenComparingInt(node -> home(node).instance));
    Collections.rotate(ring, -ring.indexOf(first));
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(ring.size(), LONGEST_TOLD); i++) {
      Server next = home(ring.get((i + 1) % ring.size()));
      List<Activity> blocked = ring.get(i).blocked;
      parts.add(
          describe(
              blocked.stream()
                  .filter(task -> task.call != null && task.call.server == next)
                  .findFirst()
                  .orElse(blocked.get(0)),
              next));
    }
    return new Ring(
        span(first.blocked.get(0)),
        String.join("; ", parts) + (ring.size() > LONGEST_TOLD ? "; and so on." : "."));
  }

  private static Server home(WaitGraph.Node node) {
    return node.blocked.get(0).home;
  }

  private Span span(Activity task) {
    if (task.call != null) {
      return requireNonNull(run.image.sites.get(task.call.site).span());
    }
    return task.state == Activity.State.ACCEPTING
        ? requireNonNull(task.selection).span
        : task.code.actor.span();
  }

  private String describe(Activity task, @Nullable Server next) {
    String waits = task.home.name() + " waits at " + span(task).location();
    Request call = task.call;
    if (call != null) {
      String entry = call.server.code.actor.entries().get(call.entry).name();
      return call.server instanceof ProtectedServer
          ? waits + " for " + entry + " of " + call.server.name()
          : waits + " to send on " + entry + " to " + call.server.name();
    }
    String other = requireNonNull(next).name();
    return task.state == Activity.State.ACCEPTING
        ? waits + " for input from " + other
        : waits + " for the end of " + other;
  }

  private String obstacle(Request call) {
    if (!(call.server instanceof TaskServer server)) {
      return ", which never lets it pass";
    }
    List<Activity> blocked = graph.of(server).blocked;
    if (!blocked.isEmpty()) {
      return ", which stays at " + span(blocked.get(0)).location();
    }
    return server.owner == null
        ? ", which is never started"
        : server.ended ? ", which has ended" : ", which does not take it";
  }
}
