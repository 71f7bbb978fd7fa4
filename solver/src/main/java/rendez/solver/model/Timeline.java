package rendez.solver.model;

import java.util.List;

/**
 * A short stretch of one simulated run.
 *
 * @param start when it begins, in seconds from the start of the run, like every time here
 */
public record Timeline(double start, double end, List<Lane> lanes) {
  public static final Timeline NONE = new Timeline(0, 0, List.of());

  /** One task or protected object. It is idle between its intervals. */
  public record Lane(String actor, int instance, List<Interval> intervals) {}

  /** What it did for a while; {@code entry} is what it called or served, or nothing. */
  public record Interval(double from, double to, State state, String entry) {}

  /** What a lane can be doing. */
  public enum State {
    COMPUTING,
    SLEEPING,
    /** Its call is queued. */
    WAITING,
    /** Its call is being served. */
    SERVED,
    /** It runs an accept body, or is locked. */
    SERVING
  }
}
