package rendez.solver.graph;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import rendez.solver.model.Section;
import rendez.solver.model.SizingException;

/**
 * What one method gives for one run of a segment. All are means.
 *
 * @param levels the time for which each number of tasks and packets is enabled
 * @param tasks how many tasks run; NaN if the method does not count them
 * @param work the service that each station gives
 */
public record Estimate(
    NavigableMap<Integer, Double> levels, double tasks, Map<Station, Double> work, Trust trust) {
  /** A figure counts as exact if its assumptions fail for no more than this share of the time. */
  private static final double MOST_DOUBT = 1e-3;

  /**
   * How the figures were come by.
   *
   * @param doubt the time for which the method's assumptions do not hold
   * @param halfWidth that of the 95 % interval of a simulated time
   * @param states those of the Markov processes, and {@code mergedStates} the same after merging
   * @param stranded the chance that a graph ends while a node has only a part of its operands; of
   *     several graphs, the greatest
   */
  public record Trust(
      double doubt, double halfWidth, long states, long mergedStates, double stranded) {
    static final Trust FULL = new Trust(0, 0, 0, 0, 0);

    Trust withDoubt(double other) {
      return new Trust(other, halfWidth, states, mergedStates, stranded);
    }

    private Trust plus(Trust part, double times) {
      return new Trust(
          doubt + times * part.doubt,
          Math.sqrt(halfWidth * halfWidth + times * part.halfWidth * times * part.halfWidth),
          states + part.states,
          mergedStates + part.mergedStates,
          Math.max(stranded, part.stranded));
    }
  }

  /** A method, for one part. */
  interface Solver {
    Estimate solve(Segment part) throws SizingException;
  }

  /** The figures of parts that run one at a time, each so often: eqs. 5.3 to 5.6. */
  static Estimate sum(Map<Segment, Double> parts, Solver solver) throws SizingException {
    NavigableMap<Integer, Double> levels = new TreeMap<>();
    Map<Station, Double> work = new LinkedHashMap<>();
    double tasks = 0;
    Trust trust = Trust.FULL;
    for (Map.Entry<Segment, Double> part : parts.entrySet()) {
      Estimate one = solver.solve(part.getKey());
      double times = part.getValue();
      one.levels.forEach((level, time) -> levels.merge(level, times * time, Double::sum));
      one.work.forEach((station, time) -> work.merge(station, times * time, Double::sum));
      tasks += times * one.tasks;
      trust = trust.plus(one.trust, times);
    }
    return new Estimate(levels, tasks, work, trust);
  }

  public double time() {
    return levels.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** How long it would take with one thing done at a time. */
  public double serialTime() {
    return work.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Whether the method's assumptions hold. */
  public boolean isExact() {
    return trust.doubt() <= MOST_DOUBT * time();
  }

  /** The figures as a section that starts so many tasks has them. */
  public Section.Timing timing(Section.Way way, double started) {
    return new Section.Timing(
        way, time(), serialTime(), started, Section.Timing.shares(levels), null);
  }
}
