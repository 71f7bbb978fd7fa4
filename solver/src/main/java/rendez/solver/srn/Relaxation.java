package rendez.solver.srn;

import java.util.Arrays;
import java.util.List;

/** Moves the waits towards the implied ones by under-relaxation (Woodside 1995, section V-B). */
final class Relaxation {
  private final Request[] requests;
  private final double[] steps;
  private final double[] previous;
  private int worst;

  Relaxation(List<Request> requests) {
    this.requests = requests.toArray(new Request[0]);
    this.steps = new double[requests.size()];
    this.previous = new double[requests.size()];
    Arrays.fill(steps, 0.5);
  }

  double largestChange() {
    double largest = 0;
    for (int r = 0; r < requests.length; r++) {
      Request request = requests[r];
      double change = Math.abs(request.implied - request.waiting);
      double relative = change == 0 ? 0 : change / (request.waiting + request.to.time);
      if (!(relative <= largest)) {
        largest = relative;
        worst = r;
      }
    }
    return largest;
  }

  Request leastSettled() {
    return requests[worst];
  }

  void step() {
    for (int r = 0; r < requests.length; r++) {
      Request request = requests[r];
      double change = request.implied - request.waiting;
      steps[r] = change * previous[r] < 0 ? steps[r] * 0.5 : Math.min(1, steps[r] * 1.1 + 0.001);
      previous[r] = change;
      request.waiting += steps[r] * change;
    }
  }
}
