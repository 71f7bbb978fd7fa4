package rendez.extractor.occam.placement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** Which transputers are linked, and which of them each logical processor is mapped onto. */
final class Hardware {
  private final Map<String, String> physical = new HashMap<>();
  private final Set<String> urgent = new HashSet<>();
  private final Map<String, Set<String>> neighbours = new HashMap<>();
  private final Map<String, Map<String, Integer>> distances = new HashMap<>();

  void connect(String one, String other) {
    neighbours.computeIfAbsent(one, key -> new HashSet<>()).add(other);
    neighbours.computeIfAbsent(other, key -> new HashSet<>()).add(one);
  }

  void map(String logical, String onto, boolean highPriority) {
    physical.put(logical, onto);
    if (highPriority) {
      urgent.add(logical);
    }
  }

  /** A processor that is not mapped is a transputer itself. */
  String transputerOf(String logical) {
    return physical.getOrDefault(logical, logical);
  }

  boolean isHighPriority(String logical) {
    return urgent.contains(logical);
  }

  /** The fewest links between two transputers: 1 if no link is described, and empty for no way. */
  OptionalInt hops(String from, String to) {
    if (from.equals(to)) {
      return OptionalInt.of(0);
    } else if (neighbours.isEmpty() || neighbours.getOrDefault(from, Set.of()).contains(to)) {
      return OptionalInt.of(1);
    }
    Integer hops = distances.computeIfAbsent(from, this::distancesFrom).get(to);
    return hops == null ? OptionalInt.empty() : OptionalInt.of(hops);
  }

  private Map<String, Integer> distancesFrom(String start) {
    Map<String, Integer> found = new HashMap<>(Map.of(start, 0));
    Deque<String> frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty()) {
      String node = frontier.remove();
      for (String next : neighbours.getOrDefault(node, Set.of())) {
        if (found.putIfAbsent(next, requireNonNull(found.get(node)) + 1) == null) {
          frontier.add(next);
        }
      }
    }
    return found;
  }
}
