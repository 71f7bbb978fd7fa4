package rendez.solver.simulate;

/** The calls of one row over some stretch of simulated time. */
final class SiteTally {
  double count;
  double waiting;
  double service;
  double gaveUp;
  Histogram delays = new Histogram();

  void add(double wait, double served, boolean abandoned, double weight) {
    count += weight;
    waiting += wait * weight;
    service += served * weight;
    gaveUp += abandoned ? weight : 0;
    delays.add(wait + served, weight);
  }

  void addAll(SiteTally other) {
    count += other.count;
    waiting += other.waiting;
    service += other.service;
    gaveUp += other.gaveUp;
    delays.addAll(other.delays);
  }

  double meanDelay() {
    return (waiting + service) / count;
  }
}
