package rendez.extractor.profile;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;

/**
 * How well the profiles fit the source, and what they saw of its calls. The counts are of
 * statements, conditions and loops.
 *
 * @param cores how many the profiled program could use; 0 if that is not known, or differs
 * @param missing those of the source that no profile has
 * @param unmatched those of the profiles that the source no longer has
 */
public record ProfileFit(
    double seconds,
    int cores,
    int matched,
    int moved,
    int stale,
    int missing,
    int unmatched,
    Map<CallSite, Seen> calls) {

  /**
   * The calls of one row, as the profiled program made them.
   *
   * @param throughput null if the statement calls several rows, which were not told apart
   */
  public record Seen(Reading.Blocking blocking, @Nullable Double throughput) {}
}
