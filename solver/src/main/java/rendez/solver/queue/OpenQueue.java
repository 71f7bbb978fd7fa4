package rendez.solver.queue;

import java.util.List;

/**
 * The M/G+G/1 queue: calls come at random, and are served in order of arrival.
 *
 * @param service the mean of the first phase
 * @param occupancy the mean of both phases together
 * @param scv the squared coefficient of variation of both phases together
 */
public record OpenQueue(double rate, double service, double occupancy, double scv) {
  /** The loads at which a server's delay is shown where its real load is not known. */
  public static final List<Double> TYPICAL_LOADS = List.of(0.5, 0.8, 0.95);

  public double load() {
    return rate * occupancy;
  }

  /** Le Ny 1988, eq. 2, first term. */
  public double waiting() {
    return load() * occupancy * (1 + scv) / (2 * (1 - load()));
  }

  public double delay() {
    return waiting() + service;
  }

  /** The mean number of callers that are blocked. */
  public double callers() {
    return rate * delay();
  }
}
