package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;

/** Whom the time of each subprogram is owed to: by a recorded call graph, or else by the source. */
final class Callers {
  private final Map<Body, List<Edge>> into = new HashMap<>();
  private final Map<Body, List<Body>> from = new LinkedHashMap<>();

  /**
   * @param node the statement that calls; null in code outside the sources
   * @param exact whether the weight is the callee's time for this caller, and not a count of calls
   */
  record Edge(Body caller, @Nullable Node node, double weight, boolean exact) {}

  /** {@code places} is that of {@code graph}, which may have no arcs. */
  Callers(CodeMap code, Recording graph, Places places, Likelihoods likely) {
    graph
        .arcs()
        .forEach(
            (arc, crossings) -> {
              Place caller = places.of(arc.caller()).get(0);
              for (Body callee : places.of(Spot.named(arc.callee())).get(0).bodies()) {
                recorded(caller, callee, crossings, likely);
              }
            });
    for (Body callee : code.bodies()) {
      if (!into.containsKey(callee)) {
        callee.callers.forEach(
            site -> add(callee, new Edge(site.node().body, site.node(), likely.runs(site), false)));
      }
    }
  }

  List<Edge> into(Body callee) {
    return into.getOrDefault(callee, List.of());
  }

  /** Every body that calls anything. */
  Set<Body> all() {
    return from.keySet();
  }

  /** What {@code roots} lead to, callees first. In a circle, the way in comes last. */
  List<Body> calleesFirst(Collection<Body> roots) {
    List<Body> order = new ArrayList<>();
    Set<Body> visited = new HashSet<>();
    roots.forEach(root -> visit(root, visited, order));
    return order;
  }

  private void visit(Body body, Set<Body> visited, List<Body> order) {
    if (visited.add(body)) {
      from.getOrDefault(body, List.of()).forEach(callee -> visit(callee, visited, order));
      order.add(body);
    }
  }

  private void recorded(
      Place caller, Body callee, Recording.Crossings crossings, Likelihoods likely) {
    if (callee.tasking || caller.bodies().contains(callee)) {
      return;
    }
    boolean timed = crossings.inclusive() > 0;
    double weight = timed ? crossings.inclusive() : crossings.count();
    Map<Node, Double> nodes = likely.of(caller, callee);
    double sum = nodes.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean exact = timed && (nodes.size() < 2 || caller.line() > 0);
    nodes.forEach(
        (node, share) -> add(callee, new Edge(node.body, node, weight * share / sum, exact)));
    if (nodes.isEmpty()) {
      add(callee, new Edge(caller.bodies().get(0), null, weight, exact));
    }
  }

  private void add(Body callee, Edge edge) {
    if (!callee.tasking && edge.weight > 0) {
      into.computeIfAbsent(callee, unused -> new ArrayList<>()).add(edge);
      from.computeIfAbsent(edge.caller, unused -> new ArrayList<>()).add(callee);
    }
  }
}
