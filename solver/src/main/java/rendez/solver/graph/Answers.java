package rendez.solver.graph;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Section;
import rendez.solver.model.Section.Way;
import rendez.solver.model.SizingException;
import rendez.solver.simulate.Effort;

/**
 * The answers of the methods to one computation.
 *
 * @param chosen the method whose answer counts
 * @param refusals why a method that was tried has no answer
 */
public record Answers(Way chosen, Map<Way, Estimate> estimates, Map<Way, String> refusals) {
  /** The most states of a Markov process that is solved only to be compared. */
  private static final int STATES_TO_COMPARE = 25_000;

  /** The tasks that are enabled for each one that is being served. */
  private static final int LONG_QUEUE = 50;

  /**
   * Solves by the method asked for. With none, an exact answer goes first, then the simulation,
   * then whichever there is.
   */
  public static Answers of(
      Computation computation, @Nullable Way asked, int stateLimit, Effort effort)
      throws SizingException {
    Map<Way, Estimate> estimates = new EnumMap<>(Way.class);
    Map<Way, String> refusals = new EnumMap<>(Way.class);
    boolean exponential = computation.routes().anyMatch(route -> route.isOneVisitWith(1));
    int states =
        asked != null || exponential ? stateLimit : Math.min(stateLimit, STATES_TO_COMPARE);
    Way exact = null;
    for (Way way :
        asked == null ? List.of(Way.MARKOV, Way.SEGMENTS, Way.SIMULATE) : List.of(asked)) {
      try {
        if (way != Way.SIMULATE) {
          // The heuristics meet the same graphs, and need not fail on them as slowly again.
          int limit = refusals.isEmpty() ? states : Math.min(states, STATES_TO_COMPARE);
          Estimate estimate =
              way == Way.MARKOV ? computation.markov(limit) : computation.segments(limit);
          estimates.put(way, estimate);
          exact = exact == null && estimate.isExact() ? way : exact;
        } else if (exact == null) {
          estimates.put(way, computation.simulate(effort));
        }
      } catch (SizingException e) {
        if (asked != null || Computation.ENDLESS.equals(e.getMessage())) {
          throw e;
        }
        refusals.put(way, requireNonNull(e.getMessage()));
      }
    }
    if (asked == null && exact == null && !isFirm(estimates)) {
      Estimate rough = estimates.get(Way.SEGMENTS);
      throw new SizingException(
          "no method has a firm answer: "
              + refusals.get(Way.MARKOV)
              + " And "
              + refusals.get(Way.SIMULATE)
              + (rough == null
                  ? ""
                  : " --method segments gives a figure that may be far too short."));
    }
    Way best =
        Stream.of(Way.SIMULATE, Way.MARKOV, Way.SEGMENTS)
            .filter(estimates::containsKey)
            .findFirst()
            .orElseThrow();
    return new Answers(exact == null ? best : exact, estimates, refusals);
  }

  /** The heuristics alone will do only where the machine has a long queue of work. */
  private static boolean isFirm(Map<Way, Estimate> estimates) {
    Estimate rough = estimates.get(Way.SEGMENTS);
    if (rough == null || estimates.size() > 1) {
      return !estimates.isEmpty();
    }
    Section.Timing timing = rough.timing(Way.SEGMENTS, rough.tasks());
    return timing.meanActive() > LONG_QUEUE * timing.parallelism();
  }

  public Estimate best() {
    return requireNonNull(estimates.get(chosen));
  }
}
