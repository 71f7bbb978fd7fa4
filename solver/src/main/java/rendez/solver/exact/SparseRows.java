package rendez.solver.exact;

import java.util.Arrays;

/** A sparse matrix, row by row: the entries of a row run from its start to that of the next. */
final class SparseRows {
  int size;
  int[] start = new int[16];
  int[] column;
  double[] value;
  private int entries;

  SparseRows(int capacity) {
    column = new int[capacity + 1];
    value = new double[capacity + 1];
  }

  int entries() {
    return entries;
  }

  /** Adds an entry to the row being built. Entries in the same column count as their sum. */
  void add(int at, double amount) {
    if (entries == column.length) {
      column = Arrays.copyOf(column, RowTable.grown(entries));
      value = Arrays.copyOf(value, column.length);
    }
    column[entries] = at;
    value[entries++] = amount;
  }

  void endRow() {
    if (size + 2 > start.length) {
      start = Arrays.copyOf(start, RowTable.grown(start.length));
    }
    start[++size] = entries;
  }

  /**
   * The transpose of the part of a square matrix among the given rows, which have no entries
   * outside it. They are numbered anew in the order given.
   */
  SparseRows transposedWithin(int[] rows) {
    int[] renumbered = new int[size];
    for (int i = 0; i < rows.length; i++) {
      renumbered[rows[i]] = i;
    }
    int[] starts = new int[rows.length + 1];
    for (int row : rows) {
      for (int k = start[row]; k < start[row + 1]; k++) {
        starts[renumbered[column[k]] + 1]++;
      }
    }
    for (int i = 0; i < rows.length; i++) {
      starts[i + 1] += starts[i];
    }
    SparseRows result = new SparseRows(starts[rows.length]);
    result.size = rows.length;
    result.start = starts;
    result.entries = starts[rows.length];
    int[] next = starts.clone();
    for (int i = 0; i < rows.length; i++) {
      for (int k = start[rows[i]]; k < start[rows[i] + 1]; k++) {
        int slot = next[renumbered[column[k]]]++;
        result.column[slot] = i;
        result.value[slot] = value[k];
      }
    }
    return result;
  }
}
