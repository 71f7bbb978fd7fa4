package rendez.solver.model;

/**
 * What one entry or protected operation costs when nothing else is going on.
 *
 * @param service how long it holds its caller
 * @param occupancy how long it holds its server: the service, and the work that follows it
 * @param estimated whether these rest materially on {@link Origin#ESTIMATE} inputs
 */
public record Capacity(
    String server, String entry, Span span, double service, double occupancy, boolean estimated) {
  /** The most calls a second that one instance could serve, if it served nothing else. */
  public double callsPerSecond() {
    return 1 / occupancy;
  }
}
