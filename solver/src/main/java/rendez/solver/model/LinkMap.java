package rendez.solver.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells which links lie between two parts of a program. A seat is the index of a processor, or -1.
 * A hop is twice the index of a link, plus 1 if it is crossed from its other end.
 */
public final class LinkMap {
  private static final int[] NO_HOPS = {};

  private final List<Link> links;
  private final Map<String, int[]> seats = new HashMap<>();

  /** For each end of a link, the hops that leave it, and where they lead. */
  private final Map<Integer, Map<Integer, Integer>> exits = new HashMap<>();

  /** For each end of a link, the way to each processor that it reaches. */
  private final Map<Integer, Map<Integer, int[]>> ways = new ConcurrentHashMap<>();

  public LinkMap(Program program, Wiring wiring) {
    links = wiring.links();
    Map<String, Integer> index = new HashMap<>();
    program.processors().forEach(processor -> index.put(processor.name(), index.size()));
    for (int i = 0; i < links.size(); i++) {
      int one = requireNonNull(index.get(links.get(i).one()));
      int other = requireNonNull(index.get(links.get(i).other()));
      exits.computeIfAbsent(one, unused -> new TreeMap<>()).put(2 * i, other);
      exits.computeIfAbsent(other, unused -> new TreeMap<>()).put(2 * i + 1, one);
    }
    Map<String, Integer> homes = new HashMap<>();
    wiring.homes().forEach(home -> homes.put(home.object(), index.get(home.processor())));
    for (Actor actor : program.actors()) {
      int[] all =
          actor instanceof Actor.Task task
              ? program.seats(task)
              : new int[] {homes.getOrDefault(actor.name(), -1)};
      int[] distinct = Arrays.stream(all).distinct().toArray();
      seats.put(actor.name(), distinct.length == 1 ? distinct : all);
    }
  }

  /** Null for a program with no links. */
  public static @Nullable LinkMap of(Program program) {
    return program.wiring() == null ? null : new LinkMap(program, program.wiring());
  }

  public List<Link> links() {
    return links;
  }

  /** The seat of each instance of an actor, or just one if all have the same. */
  public int[] seats(String actor) {
    return requireNonNull(seats.get(actor), actor);
  }

  public boolean isLinked(int seat) {
    return exits.containsKey(seat);
  }

  /** The fewest hops between two seats, by the same links either way; none if there is no way. */
  public int[] route(int from, int to) {
    if (from == to || !isLinked(from) || !isLinked(to)) {
      return NO_HOPS;
    }
    int[] up =
        ways.computeIfAbsent(Math.min(from, to), this::waysFrom)
            .getOrDefault(Math.max(from, to), NO_HOPS);
    if (from < to) {
      return up;
    }
    int[] down = new int[up.length];
    Arrays.setAll(down, i -> up[up.length - 1 - i] ^ 1);
    return down;
  }

  /**
   * For the index of each link, the share of one actor's calls to another that cross it, if any
   * instance is as likely to call any other.
   */
  public Map<Integer, Double> shares(String caller, String server) {
    Map<Integer, Double> shares = new TreeMap<>();
    Map<Integer, Double> servers = spread(server);
    spread(caller)
        .forEach(
            (from, callers) ->
                servers.forEach(
                    (to, share) -> {
                      for (int hop : route(from, to)) {
                        shares.merge(hop / 2, callers * share, Double::sum);
                      }
                    }));
    return shares;
  }

  private Map<Integer, Double> spread(String actor) {
    int[] all = seats(actor);
    Map<Integer, Double> spread = new TreeMap<>();
    for (int seat : all) {
      spread.merge(seat, 1.0 / all.length, Double::sum);
    }
    return spread;
  }

  private Map<Integer, int[]> waysFrom(int start) {
    Map<Integer, int[]> found = new HashMap<>(Map.of(start, NO_HOPS));
    Deque<Integer> frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty()) {
      int seat = frontier.remove();
      int[] way = requireNonNull(found.get(seat));
      requireNonNull(exits.get(seat))
          .forEach(
              (hop, next) -> {
                if (!found.containsKey(next)) {
                  int[] longer = Arrays.copyOf(way, way.length + 1);
                  longer[way.length] = hop;
                  found.put(next, longer);
                  frontier.add(next);
                }
              });
    }
    return found;
  }
}
