package rendez.solver.simulate;

import java.util.Arrays;

/** Where a variable lies in the memory of a run. */
record Cells(int offset, int size) {
  double read(Run run, double index) {
    return index >= 0 && index < size ? run.memory[offset + (int) index] : Double.NaN;
  }

  void write(Run run, double index, double value) {
    if (index >= 0 && index < size) {
      int cell = offset + (int) index;
      if (Double.compare(run.memory[cell], value) != 0) {
        run.memory[cell] = value;
        run.changes++;
      }
    } else if (Double.isNaN(index)) {
      Arrays.fill(run.memory, offset, offset + size, Double.NaN);
      run.work += size / 16;
    }
  }
}
