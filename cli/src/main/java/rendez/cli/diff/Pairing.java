package rendez.cli.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** Pairs old things with new ones by one test after another, the surest first. */
final class Pairing<T> {
  private static final double ALIKE = 0.5;

  /** Past this many comparisons, nothing is paired by likeness. */
  private static final long MOST_COMPARISONS = 250_000;

  private record Candidate<T>(T old, T now, double likeness) {}

  private final Set<T> old;
  private final Set<T> now;
  private final Map<T, T> pairs = new LinkedHashMap<>();

  Pairing(Collection<T> old, Collection<T> now) {
    this.old = new LinkedHashSet<>(old);
    this.now = new LinkedHashSet<>(now);
  }

  /** Pairs those with equal keys, in their order. A null key pairs with nothing. */
  void by(Function<T, @Nullable Object> oldKey, Function<T, @Nullable Object> newKey) {
    Map<Object, Deque<T>> waiting = new HashMap<>();
    for (T one : old) {
      Object key = oldKey.apply(one);
      if (key != null) {
        waiting.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(one);
      }
    }
    for (T one : List.copyOf(now)) {
      Deque<T> same = waiting.get(newKey.apply(one));
      if (same != null && !same.isEmpty()) {
        pair(same.remove(), one);
      }
    }
  }

  void by(Function<T, @Nullable Object> key) {
    by(key, key);
  }

  /** Pairs those that are at least half alike, the most alike first. */
  void byLikeness(ToDoubleBiFunction<T, T> likeness) {
    if ((long) old.size() * now.size() > MOST_COMPARISONS) {
      return;
    }
    List<Candidate<T>> candidates = new ArrayList<>();
    for (T was : old) {
      now.forEach(
          one -> candidates.add(new Candidate<>(was, one, likeness.applyAsDouble(was, one))));
    }
    candidates.removeIf(candidate -> candidate.likeness() < ALIKE);
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.likeness()));
    for (Candidate<T> candidate : candidates) {
      if (old.contains(candidate.old()) && now.contains(candidate.now())) {
        pair(candidate.old(), candidate.now());
      }
    }
  }

  /** The share of their distinct words that two lists have in common. */
  static double likeness(List<String> one, List<String> other) {
    Set<String> left = new HashSet<>(one);
    Set<String> right = new HashSet<>(other);
    return 2.0 * left.stream().filter(right::contains).count() / (left.size() + right.size());
  }

  private void pair(T was, T one) {
    old.remove(was);
    now.remove(one);
    pairs.put(one, was);
  }

  /** The old partner of each new one that has one. */
  Map<T, T> pairs() {
    return pairs;
  }

  List<T> removed() {
    return List.copyOf(old);
  }

  List<T> added() {
    return List.copyOf(now);
  }
}
