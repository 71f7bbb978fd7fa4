package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Settles the slowest stations of a large network in small groups. The larger the network, the more
 * places creep or swing each in its own way, and one {@link Acceleration} can follow only a few.
 * Most of them depend on few tasks, so they are cheap to solve alone. Stations with a caller in
 * common, at any height, are solved together, or they would unsettle each other.
 */
final class Stragglers {
  /** A station with no more than this many above it is always cheap enough to solve apart. */
  private static final int FEW_ABOVE = 30;

  /** A station lags if its difference is this many times the typical one. */
  private static final double LAG = 6;

  /** For how many passes after it lagged a station stays in its group. */
  private static final int MEMORY = 8;

  /** The most passes for one group at a time. */
  private static final int PASSES = 20;

  private final List<Station> callersFirst;
  private final Sweep whole;

  // By station id.
  private final int[] memberUntil;
  private final boolean[] tooDeep;
  private final int[] lastSearch;

  /** A union-find forest of the groups, with -1 for a station in none. */
  private final int[] parents;

  private int round;
  private int searches;

  Stragglers(List<Station> callersFirst, Sweep whole) {
    this.callersFirst = callersFirst;
    this.whole = whole;
    memberUntil = new int[callersFirst.size()];
    tooDeep = new boolean[callersFirst.size()];
    lastSearch = new int[callersFirst.size()];
    parents = new int[callersFirst.size()];
  }

  /**
   * After a step of the whole, spends up to the work of two passes on the stations that lagged.
   *
   * @param tolerance the difference that counts as none
   */
  void settle(double tolerance) {
    round++;
    double typical = whole.relaxation.typicalDifference();
    for (Station station : whole.relaxation.above(Math.max(tolerance / 3, LAG * typical))) {
      memberUntil[station.id] = round + MEMORY;
    }
    List<List<Station>> groups = groups();
    if (groups.isEmpty()) {
      return;
    }
    whole.updateServiceTimes();
    groups.sort(Comparator.comparingInt(List::size));
    double goal = Math.max(tolerance / 10, typical);
    double work = 2.0 * whole.work;
    for (int g = 0; g < groups.size() && work > 0; g++) {
      Sweep sweep = whole.part(groups.get(g), this::isMember);
      for (int pass = 0; pass < PASSES && work > 0; pass++) {
        work -= sweep.work;
        if (sweep.evaluate() < goal) {
          break;
        }
        sweep.relaxation.step();
      }
    }
  }

  private boolean isMember(Station station) {
    return memberUntil[station.id] > round && !tooDeep[station.id];
  }

  /** The members and all that lead to them, callers first, in groups with nothing in common. */
  private List<List<Station>> groups() {
    Arrays.fill(parents, -1);
    Arrays.fill(tooDeep, false);
    int members = 0;
    for (int until : memberUntil) {
      members += until > round ? 1 : 0;
    }
    // The fewer the members, the more each may cost.
    int most = Math.max(FEW_ABOVE, callersFirst.size() / (members + 4) * 4);
    for (Station station : callersFirst) {
      if (isMember(station)) {
        join(station, most);
      }
    }
    Map<Integer, List<Station>> groups = new LinkedHashMap<>();
    for (Station station : callersFirst) {
      if (parents[station.id] >= 0) {
        groups.computeIfAbsent(root(station.id), unused -> new ArrayList<>()).add(station);
      }
    }
    return new ArrayList<>(groups.values());
  }

  /** Puts a member in one group with all that lead to it, unless they are too many. */
  private void join(Station member, int most) {
    searches++;
    List<Station> found = new ArrayList<>();
    found.add(member);
    for (int next = 0; next < found.size(); next++) {
      for (Request request : found.get(next).incoming) {
        Station caller = request.caller();
        if (caller != null && request.count > 0 && lastSearch[caller.id] != searches) {
          lastSearch[caller.id] = searches;
          found.add(caller);
        }
      }
      if (found.size() > most) {
        tooDeep[member.id] = true;
        return;
      }
    }
    for (Station station : found) {
      if (parents[station.id] < 0) {
        parents[station.id] = station.id;
      }
      parents[root(station.id)] = root(member.id);
    }
  }

  private int root(int id) {
    int root = id;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
