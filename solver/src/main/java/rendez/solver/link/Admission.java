package rendez.solver.link;

import rendez.solver.model.Batching;

/**
 * The new messages of one transfer, on average. The oldest go first.
 *
 * @param waited the sum of the accepted messages' times from arrival to this transfer
 */
record Admission(double accepted, double lost, double waited) {
  /**
   * Eq. 21 of Manfield 1987, and for a blocking link what its section 4.3.2.2 leaves out. The paper
   * takes the messages of a full batch to wait (n - 1) / 2 lambda, but a batch that beats the
   * time-out has filled faster than that.
   */
  static Admission of(Interval next, Backlog backlog, Batching link) {
    // By the number of messages that the receiver still has. Only a blocking link minds that.
    int states = link.blocking() ? backlog.last() + 1 : 1;
    double[] timed = new double[states];
    double[] full = new double[states];
    double[] length = new double[states];
    for (int k = 0; k < states; k++) {
      double chance = link.blocking() ? backlog.chances[k] : 1;
      for (int d = next.fewestServed; chance > 0 && d <= next.mostServed; d++) {
        int left = Math.max(0, k - d);
        timed[left] += chance * next.servedIfTimed[d];
        full[left] += chance * next.servedAndFull[d];
        length[left] += chance * next.lengthAndFull[d];
      }
    }
    double accepted = 0;
    double lost = 0;
    double waited = 0;
    for (int left = 0; left < states; left++) {
      int room = link.blocking() ? link.room() - left : Batching.NEVER;
      for (int a = next.fewestArrivals; a <= next.mostArrivals; a++) {
        boolean filled = a == next.batch;
        double chance = filled ? full[left] : timed[left] * next.arrivals.at(a);
        double taken = Math.min(a, room);
        accepted += chance * taken;
        lost += chance * (a - taken);
        // Arrivals are spread evenly, but for the one that fills a batch: it ends the interval.
        double intervals = taken - taken * (taken + 1) / (2.0 * (filled ? a : a + 1));
        waited += intervals * (filled ? length[left] : chance * link.longestGap());
      }
    }
    return new Admission(accepted, lost, waited);
  }
}
