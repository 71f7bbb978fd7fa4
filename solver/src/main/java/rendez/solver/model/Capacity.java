package rendez.solver.model;

import java.util.List;

/**
 * What one entry or protected operation costs when nothing else is going on.
 *
 * @param service how long it holds its caller
 * @param occupancy how long it holds its server: the service, and the work that follows it
 * @param estimated whether these rest materially on {@link Origin#ESTIMATE} inputs
 * @param called whether any statement of the program calls it
 * @param delays what it would do under load; empty if it has calls now. A load that its server has
 *     already reached is left out.
 * @param caveats what those delays leave out
 */
public record Capacity(
    String server,
    String entry,
    Span span,
    double service,
    double occupancy,
    boolean estimated,
    boolean called,
    List<AtLoad> delays,
    List<Caveat> caveats) {
  /**
   * The mean delay of random calls at the rate that, with the calls that it has now, keeps one
   * instance busy for a share of its time.
   */
  public record AtLoad(double load, double rate, double delay) {}

  /** The most calls a second that one instance could serve, if it served nothing else. */
  public double callsPerSecond() {
    return 1 / occupancy;
  }
}
