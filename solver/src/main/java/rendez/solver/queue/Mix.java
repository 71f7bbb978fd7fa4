package rendez.solver.queue;

/**
 * Random calls of several kinds that share one queue.
 *
 * @param load the sum of each kind's rate times its mean occupancy
 * @param squares the same with its mean squared occupancy
 */
public record Mix(double rate, double load, double squares) {
  public static final Mix NONE = new Mix(0, 0, 0);

  /** With one more kind of call. */
  public Mix plus(double calls, double occupancy, double scv) {
    return new Mix(
        rate + calls,
        load + calls * occupancy,
        squares + calls * occupancy * occupancy * (1 + scv));
  }

  /** The queue that is met by a call whose first phase is {@code service}. */
  public OpenQueue queue(double service) {
    return new OpenQueue(rate, service, load / rate, squares / load * rate / load - 1);
  }
}
