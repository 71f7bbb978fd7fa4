package rendez.solver.srn;

/** The linear algebra of the iteration. */
final class Linear {
  private Linear() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * Gaussian elimination, which overwrites the rows. Each ends with its right-hand side. The
   * solution of a singular system is not finite.
   */
  static double[] solve(double[][] rows) {
    int size = rows.length;
    for (int i = 0; i < size; i++) {
      int best = i;
      for (int j = i + 1; j < size; j++) {
        best = Math.abs(rows[j][i]) > Math.abs(rows[best][i]) ? j : best;
      }
      double[] pivot = rows[best];
      rows[best] = rows[i];
      rows[i] = pivot;
      for (int j = i + 1; j < size; j++) {
        double factor = rows[j][i] / pivot[i];
        for (int k = i; k <= size; k++) {
          rows[j][k] -= factor * pivot[k];
        }
      }
    }
    double[] solution = new double[size];
    for (int i = size - 1; i >= 0; i--) {
      solution[i] = (rows[i][size] - dot(solution, rows[i])) / rows[i][i];
    }
    return solution;
  }
}
