package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the waits towards the implied ones by under-relaxation (Woodside 1995, section V-B). Each
 * wait starts with the paper's half step, which shrinks when the wait swings and grows when it does
 * not. {@link Acceleration} then corrects these steps.
 *
 * <p>Changes are relative to the call's delay, so that short and long times count alike.
 */
final class Relaxation {
  private static final double SHORTEST_STEP = 0.1;

  /**
   * After this many passes, the steps are taken to feed a swing, and all become short and equal.
   */
  private static final int PATIENCE = 200;

  private final Request[] requests;
  private final double[] steps;
  private final double[] changes;
  private final double[] earlierChanges;
  private final Acceleration acceleration;
  private final double[] differences;

  /** The waits and their scales before the last step. */
  private final double[] earlierWaits;

  private final double[] earlierScales;
  private final double[] madeMoves;
  private int passes;
  private int worst;

  Relaxation(Request[] requests) {
    this.requests = requests;
    this.steps = new double[requests.length];
    this.changes = new double[requests.length];
    this.earlierChanges = new double[requests.length];
    this.differences = new double[requests.length];
    this.earlierWaits = new double[requests.length];
    this.earlierScales = new double[requests.length];
    this.madeMoves = new double[requests.length];
    this.acceleration = new Acceleration(requests.length);
    Arrays.fill(steps, 0.5);
  }

  /** Compares the waits with the implied ones, and returns the largest relative difference. */
  double measure() {
    double largest = 0;
    for (int r = 0; r < requests.length; r++) {
      Request request = requests[r];
      double change = request.implied - request.waiting;
      changes[r] = change / ((request.implied + request.waiting) / 2 + request.scale());
      // The wait for a processor shows only as a part of its phase.
      Stage from = request.from;
      double shown =
          from != null && request == from.slices
              ? Math.min(Math.abs(changes[r]), Math.abs(change) * request.count / from.time)
              : Math.abs(changes[r]);
      differences[r] = shown;
      if (shown > largest || Double.isNaN(shown)) {
        largest = shown;
        worst = r;
      }
    }
    return largest;
  }

  /** The station with the largest difference. */
  Station leastSettled() {
    return requests[worst].to.station;
  }

  /** The root mean square of the differences. */
  double typicalDifference() {
    return Math.sqrt(Linear.dot(differences, differences) / differences.length);
  }

  /** The station of each difference that is above the limit. */
  List<Station> above(double limit) {
    List<Station> found = new ArrayList<>();
    for (int r = 0; r < requests.length; r++) {
      if (differences[r] > limit) {
        found.add(requests[r].to.station);
      }
    }
    return found;
  }

  /** Moves the waits, after they have been measured. */
  void step() {
    passes++;
    for (int r = 0; r < requests.length; r++) {
      prepare(r);
    }
    double[] moves = acceleration.moves(changes, steps, madeMoves);
    for (int r = 0; r < requests.length; r++) {
      double delay = earlierWaits[r] + earlierScales[r];
      requests[r].lengthenWait(delay * moves[r] / (1 - moves[r] / 2));
    }
  }

  /** Chooses a wait's step, and notes how far it has moved since the last, by whatever means. */
  private void prepare(int r) {
    if (passes > PATIENCE) {
      steps[r] = 0.4 * PATIENCE / passes;
    } else if (changes[r] * earlierChanges[r] >= 0) {
      steps[r] = Math.min(1, steps[r] * 1.3);
    } else if (!acceleration.isRunning()) {
      steps[r] = Math.max(SHORTEST_STEP, steps[r] / 2);
    }
    earlierChanges[r] = changes[r];
    double waiting = requests[r].waiting;
    madeMoves[r] =
        (waiting - earlierWaits[r]) / ((waiting + earlierWaits[r]) / 2 + earlierScales[r]);
    earlierWaits[r] = waiting;
    earlierScales[r] = requests[r].scale();
  }

  /** At the end, makes the waits that were on their way to nothing exactly 0. */
  void clearVanishingWaits() {
    for (Request request : requests) {
      if (request.implied == 0 && request.waiting < 1e-3 * request.to.firstTime) {
        request.waiting = 0;
      }
    }
  }
}
