package rendez.solver.srn;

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

  /** Keeps the arithmetic finite while a saturated queue grows. */
  private static final double LONGEST_WAIT = 1e40;

  private final Request[] requests;
  private final double[] steps;
  private final double[] changes;
  private final double[] earlierChanges;
  private final Acceleration acceleration;
  private final double[] differences;
  private int passes;
  private int worst;

  Relaxation(List<Request> requests) {
    this.requests = requests.toArray(new Request[0]);
    this.steps = new double[requests.size()];
    this.changes = new double[requests.size()];
    this.earlierChanges = new double[requests.size()];
    this.differences = new double[requests.size()];
    this.acceleration = new Acceleration(requests.size());
    Arrays.fill(steps, 0.5);
  }

  /** Compares the waits with the implied ones, and returns the largest relative difference. */
  double measure() {
    double largest = 0;
    for (int r = 0; r < requests.length; r++) {
      Request request = requests[r];
      double change = request.implied - request.waiting;
      changes[r] = change / ((request.implied + request.waiting) / 2 + scale(request));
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

  int size() {
    return requests.length;
  }

  /** Marks, by id, the stations with a difference above the limit. */
  void markUnsettled(double limit, boolean[] marks) {
    for (int r = 0; r < requests.length; r++) {
      if (differences[r] > limit) {
        marks[requests[r].to.station.id] = true;
      }
    }
  }

  /** Forgets the recent moves, because the waits were moved by other means. */
  void restart() {
    acceleration.restart();
  }

  /** Moves the waits, after they have been measured. */
  void step() {
    if (++passes > PATIENCE) {
      Arrays.fill(steps, 0.4 * PATIENCE / passes);
    } else {
      for (int r = 0; r < steps.length; r++) {
        boolean swings = changes[r] * earlierChanges[r] < 0;
        if (!swings) {
          steps[r] = Math.min(1, steps[r] * 1.3);
        } else if (!acceleration.isRunning()) {
          steps[r] = Math.max(SHORTEST_STEP, steps[r] / 2);
        }
      }
    }
    System.arraycopy(changes, 0, earlierChanges, 0, changes.length);
    double[] moves = acceleration.moves(changes, steps);
    for (int r = 0; r < requests.length; r++) {
      Request request = requests[r];
      double moved =
          request.waiting + (request.waiting + scale(request)) * moves[r] / (1 - moves[r] / 2);
      // A caller with no time of its own would run away if this wait fell to nothing at once.
      double least = request.to.laterTime > 0 ? request.waiting / 8 : 0;
      request.waiting = Math.max(least, Math.min(moved, LONGEST_WAIT));
    }
  }

  /** At the end, makes the waits that were on their way to nothing exactly 0. */
  void clearVanishingWaits() {
    for (Request request : requests) {
      if (request.implied == 0 && request.waiting < 1e-3 * request.to.firstTime) {
        request.waiting = 0;
      }
    }
  }

  private static double scale(Request request) {
    return request.to.firstTime + 1e-3 * request.to.laterTime + 1e-12;
  }
}
