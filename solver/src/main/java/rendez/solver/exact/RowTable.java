package rendez.solver.exact;

import java.util.Arrays;

/** Numbers distinct rows of integers in the order in which they are first seen. */
final class RowTable {
  private int[] words = new int[256];
  private int[] starts = new int[64];
  private int size;

  /** Open addressing. A slot holds a row's hash above its number plus one, or zero. */
  private long[] slots = new long[128];

  int size() {
    return size;
  }

  int[] get(int number) {
    return Arrays.copyOfRange(words, starts[number], starts[number + 1]);
  }

  /** The number of the first {@code length} words of {@code row}, which are kept if new. */
  int number(int[] row, int length) {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = (Integer.rotateLeft(hash, 13) + row[i] + 1) * 0x9E3779B1;
    }
    hash ^= hash >>> 15;
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >> 32) == hash
          && Arrays.equals(words, starts[number], starts[number + 1], row, 0, length)) {
        return number;
      }
    }
    append(row, length);
    slots[slot] = (long) hash << 32 | size;
    if (size > slots.length / 2) {
      rehash();
    }
    return size - 1;
  }

  private void append(int[] row, int length) {
    int start = starts[size];
    if (length > words.length - start) {
      words = Arrays.copyOf(words, grown((long) start + length));
    }
    if (size + 2 > starts.length) {
      starts = Arrays.copyOf(starts, grown(starts.length));
    }
    System.arraycopy(row, 0, words, start, length);
    starts[++size] = start + length;
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[grown(old.length)];
    int mask = slots.length - 1;
    for (long content : old) {
      if (content != 0) {
        int slot = (int) (content >> 32) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = content;
      }
    }
  }

  /** Twice the length. Beyond the largest array, allocating it runs out of memory. */
  static int grown(long length) {
    return (int) Math.min(2 * length, Integer.MAX_VALUE);
  }
}
