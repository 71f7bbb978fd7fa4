package rendez.extractor.occam.network;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** Numbers every channel and barrier, and knows which numbers are names for the same one. */
public final class Channels {
  /** Why some numbers were given out. Of several names for a channel, the first kind counts. */
  public enum Kind {
    /** A parameter of the top PROC. */
    OUTSIDE,
    DECLARED,
    /** A place that holds a channel made elsewhere. */
    HOLDER
  }

  /** The channels of one declaration, for all instances of its row. */
  public record Group(String name, Span span, Kind kind, int first, int size) {}

  private static final int MOST_CANDIDATES = 1_000_000;

  private int spare;
  private final NavigableMap<Integer, Group> groups = new TreeMap<>();
  private final Map<Integer, Integer> sameAs = new HashMap<>();
  private final Set<Integer> placed = new HashSet<>();
  private int next;

  public Group declare(String name, Span span, Kind kind, int size) {
    Group group = new Group(name, span, kind, next, Math.max(1, size));
    groups.put(next, group);
    next += group.size();
    return group;
  }

  /** Makes two channels one, wherever the code is reached. */
  public void join(Reach reach, Expr one, Expr other) {
    for (Point point : reach.points(one, other)) {
      int[] ones = numbers(point, one);
      int[] others = numbers(point, other);
      if (ones.length > 0 && others.length > 0) {
        Arrays.stream(ones).forEach(number -> join(number, others[0]));
        Arrays.stream(others).forEach(number -> join(number, ones[0]));
      }
    }
  }

  /** Notes that a channel is placed on a link, so that its other end may be outside. */
  public void place(Reach reach, Expr channel) {
    reach
        .points(channel)
        .forEach(point -> Arrays.stream(numbers(point, channel)).forEach(placed::add));
  }

  boolean mayLeadOutside(int channel) {
    return placed.contains(channel) || group(channel).kind() == Kind.OUTSIDE;
  }

  /** Whether they were two. */
  boolean join(int one, int other) {
    int a = identity(one);
    int b = identity(other);
    int order = group(a).kind().compareTo(group(b).kind());
    if (a != b) {
      boolean keepFirst = order == 0 ? a < b : order < 0;
      sameAs.put(keepFirst ? b : a, keepFirst ? a : b);
    }
    return a != b;
  }

  int[] numbers(Point point, Expr channel) {
    int[] numbers =
        point
            .candidates(channel)
            .filter(n -> n >= 0 && n < next)
            .limit(isOverwhelmed() ? 1 : MOST_CANDIDATES)
            .mapToInt(n -> (int) n)
            .toArray();
    spare += Math.max(0, numbers.length - 1);
    return numbers;
  }

  /** Whether so many subscripts are open that each further one is taken as the first it can be. */
  boolean isOverwhelmed() {
    return spare >= MOST_CANDIDATES;
  }

  /** The one number that stands for all names of a channel. */
  int identity(int number) {
    int root = number;
    for (Integer up = sameAs.get(root); up != null; up = sameAs.get(root)) {
      root = up;
    }
    if (root != number) {
      sameAs.put(number, root);
    }
    return root;
  }

  Group group(int number) {
    return requireNonNull(groups.floorEntry(number)).getValue();
  }
}
