package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.UnsolvableException;

/** Looks for servers that call each other in a ring, which an SRN cannot hold. */
final class CallCycles {
  private final Map<String, String> owners = new HashMap<>();
  private final Map<String, List<Layout.Edge>> calls = new LinkedHashMap<>();
  private final Set<String> cleared = new HashSet<>();
  private final Map<String, Layout.Edge> path = new LinkedHashMap<>();

  private CallCycles(Layout layout) {
    for (Network.Task task : layout.network().tasks()) {
      task.entries().forEach(entry -> owners.put(entry.name(), task.name()));
    }
    for (Layout.Edge edge : layout.edges()) {
      if (edge.to() != null) {
        calls.computeIfAbsent(owner(edge.from()), task -> new ArrayList<>()).add(edge);
      }
    }
  }

  static void refuse(Layout layout) throws UnsolvableException {
    CallCycles search = new CallCycles(layout);
    for (String task : search.calls.keySet()) {
      search.visit(task);
    }
  }

  private void visit(String task) throws UnsolvableException {
    if (path.containsKey(task)) {
      throw new UnsolvableException(describe(task));
    }
    if (cleared.add(task)) {
      for (Layout.Edge edge : calls.getOrDefault(task, List.of())) {
        path.put(task, edge);
        visit(owner(requireNonNull(edge.to())));
      }
      path.remove(task);
    }
  }

  private Diagnostic describe(String start) {
    List<CallSite> ring =
        path.entrySet().stream()
            .dropWhile(step -> !step.getKey().equals(start))
            .map(step -> step.getValue().site())
            .toList();
    String steps =
        ring.stream()
            .map(
                site ->
                    "%s calls %s.%s at %s"
                        .formatted(
                            site.caller(),
                            site.server(),
                            site.entry(),
                            requireNonNull(site.span()).location()))
            .collect(Collectors.joining("; "));
    return ReductionDiagnostic.SRN_CALL_CYCLE.at(
        ring.get(0).span(),
        "These calls form a ring: "
            + steps
            + ". The SRN method needs calls to run one way, from clients down to servers, so it"
            + " has no figures for this program.");
  }

  private String owner(String entry) {
    return requireNonNull(owners.get(entry), entry);
  }
}
