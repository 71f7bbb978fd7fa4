package rendez.solver.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole number for each of a few keys, and zero for the rest. It never changes. */
final class Counts {
  static final Counts NONE = new Counts(new int[0]);

  /** Each key, in rising order, and then its count. */
  private final int[] pairs;

  private Counts(int[] pairs) {
    this.pairs = pairs;
  }

  int size() {
    return pairs.length / 2;
  }

  int key(int index) {
    return pairs[2 * index];
  }

  int count(int index) {
    return pairs[2 * index + 1];
  }

  int get(int key) {
    int index = indexOf(key);
    return index < 0 ? 0 : count(index);
  }

  /** The place of a key, or as in a binary search where it would go. */
  int indexOf(int key) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      if (key(middle) == key) {
        return middle;
      } else if (key(middle) < key) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  int total() {
    int total = 0;
    for (int i = 0; i < size(); i++) {
      total += count(i);
    }
    return total;
  }

  Counts plus(int key, int more) {
    return plus(new Counts(new int[] {key, more}));
  }

  Counts plus(Counts other) {
    int[] sum = new int[pairs.length + other.pairs.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < size() || j < other.size()) {
      int mine = i < size() ? key(i) : Integer.MAX_VALUE;
      int theirs = j < other.size() ? other.key(j) : Integer.MAX_VALUE;
      int count = (mine <= theirs ? count(i++) : 0) + (theirs <= mine ? other.count(j++) : 0);
      if (count != 0) {
        sum[length++] = Math.min(mine, theirs);
        sum[length++] = count;
      }
    }
    return new Counts(length == sum.length ? sum : Arrays.copyOf(sum, length));
  }

  /** The distribution of the sum of two that are independent (Kapelnikov 1987, eq. 5.17). */
  static Map<Counts, Double> convolve(Map<Counts, Double> one, Map<Counts, Double> other) {
    Map<Counts, Double> sum = new LinkedHashMap<>();
    one.forEach((a, p) -> other.forEach((b, q) -> sum.merge(a.plus(b), p * q, Double::sum)));
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Counts other && Arrays.equals(pairs, other.pairs);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int word : pairs) {
      hash = (Integer.rotateLeft(hash, 13) + word + 1) * 0x9E3779B1;
    }
    return hash;
  }
}
