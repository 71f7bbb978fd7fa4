package rendez.solver.srn;

/**
 * Moves the waits of a small network that relaxation cannot settle, because they respond too
 * steeply or circle round their steady state. Each move is a step of the implicit Euler method
 * towards the implied waits. The steps lengthen while they succeed, until they are Newton's.
 *
 * <p>The unknowns are the logarithms of the delays.
 */
final class Newton {
  /** The change of an unknown by which the slopes are measured. */
  private static final double PROBE = 1e-7;

  private static final double SHORTEST_STEP = 0.05;
  private static final double LONGEST_STEP = 1e6;
  private static final double SHORTEST_REACH = 1e-3;

  private final Sweep sweep;
  private final Request[] requests;
  private double[] lastErrors;
  private double step = 1;

  /** The longest move of an unknown. It shrinks while the moves jump over a steep place. */
  private double reach = 1;

  Newton(Sweep sweep) {
    this.sweep = sweep;
    this.requests = sweep.requests;
    this.lastErrors = new double[requests.length];
  }

  /** Moves the waits. It costs a pass for each of them. */
  void step() {
    int size = requests.length;
    double[] scales = new double[size];
    double[] preempted = new double[size];
    sweep.evaluate();
    for (int r = 0; r < size; r++) {
      scales[r] = requests[r].scale();
      preempted[r] = requests[r].preempted;
    }
    double[] errors = errors(scales, preempted);
    adaptStep(errors);
    double[][] rows = new double[size][size + 1];
    for (int c = 0; c < size; c++) {
      double waiting = requests[c].waiting;
      requests[c].waiting += PROBE * (waiting + scales[c]);
      double[] probed = errors(scales, preempted);
      requests[c].waiting = waiting;
      for (int r = 0; r < size; r++) {
        rows[r][c] = (errors[r] - probed[r]) / PROBE;
      }
      rows[c][c] += 1 / step;
      rows[c][size] = errors[c];
    }
    move(Linear.solve(rows), scales);
  }

  /** A pass also starts from the preemption of the one before, so each probe gets the same. */
  private double[] errors(double[] scales, double[] preempted) {
    for (int r = 0; r < requests.length; r++) {
      requests[r].preempted = preempted[r];
    }
    sweep.evaluate();
    double[] errors = new double[requests.length];
    for (int r = 0; r < errors.length; r++) {
      Request request = requests[r];
      errors[r] = StrictMath.log((request.implied + scales[r]) / (request.waiting + scales[r]));
    }
    return errors;
  }

  private void adaptStep(double[] errors) {
    double growth = Math.sqrt(Linear.dot(errors, errors) / Linear.dot(lastErrors, lastErrors));
    boolean swings = Linear.dot(errors, lastErrors) < 0;
    if (Double.isFinite(growth)) {
      boolean failed = growth > (swings ? 0.7 : 1.5);
      step = failed ? Math.max(SHORTEST_STEP, step / 3) : Math.min(LONGEST_STEP, step * 1.7);
      reach = failed && swings ? Math.max(SHORTEST_REACH, reach / 2) : Math.min(1, reach * 1.5);
    }
    lastErrors = errors;
  }

  /** Keeps the direction, but stays within reach. */
  private void move(double[] moves, double[] scales) {
    double longest = 1;
    for (double move : moves) {
      longest = Math.max(longest, Math.abs(move) / reach);
    }
    for (int r = 0; Double.isFinite(longest) && r < moves.length; r++) {
      Request request = requests[r];
      request.lengthenWait((request.waiting + scales[r]) * StrictMath.expm1(moves[r] / longest));
    }
  }
}
