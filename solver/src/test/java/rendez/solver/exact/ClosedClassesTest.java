package rendez.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClosedClassesTest {
  /** The start circles through 1, then falls into the ring of 2, 4 and 5 or stops at 3. */
  @Test
  void findsEachClassThatIsNeverLeft() {
    int[][] targets = {{1}, {0, 4, 6}, {5}, {}, {2}, {4, 2}, {3, 5}};
    SparseRows transitions = new SparseRows(0);
    for (int[] row : targets) {
      for (int target : row) {
        transitions.add(target, 1);
      }
      transitions.endRow();
    }
    assertThat(ClosedClasses.of(transitions))
        .containsExactlyInAnyOrder(new int[] {2, 4, 5}, new int[] {3});
  }
}
