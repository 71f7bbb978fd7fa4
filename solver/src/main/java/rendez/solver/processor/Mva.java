package rendez.solver.processor;

/**
 * Exact mean value analysis of the one shape of network that the closed model needs: two
 * populations share a processor, and the first also visits a server of its own.
 *
 * @param throughput the rounds of the first population in a second
 * @param residence its time at the server in each
 * @param otherThroughput the rounds of the second
 */
record Mva(double throughput, double residence, double otherThroughput) {

  static Mva solve(Population first, double serverDemand, Population second) {
    int others = second.demand() == 0 ? 0 : second.tasks();
    // The mean queues with n of the second population, and as many of the first as have been added.
    double[] atProcessor = new double[others + 1];
    double[] atServer = new double[others + 1];
    double throughput = 0;
    double residence = 0;
    double otherThroughput = 0;
    for (int m = 0; m <= first.tasks(); m++) {
      for (int n = 0; n <= others; n++) {
        double own = first.demand() * (1 + atProcessor[n]);
        double other = n == 0 ? 0 : second.demand() * (1 + atProcessor[n - 1]);
        residence = serverDemand * (1 + atServer[n]);
        throughput = m == 0 ? 0 : m / (first.think() + own + residence);
        otherThroughput = n == 0 ? 0 : n / (second.think() + other);
        atProcessor[n] = throughput * own + otherThroughput * other;
        atServer[n] = throughput * residence;
      }
    }
    return new Mva(throughput, residence, otherThroughput);
  }
}
