package rendez.extractor.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Prediction;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;

/**
 * How well the profiles fit the source, and what they saw of its calls. The counts are of
 * statements, conditions and loops.
 *
 * @param cores how many the profiled program could use; 0 if that is not known, or differs
 * @param linux whether the model shares cores as Linux did while the program was profiled
 * @param missing those of the source that no profile has
 * @param unmatched those of the profiles that the source no longer has
 */
public record ProfileFit(
    double seconds,
    int cores,
    boolean linux,
    int matched,
    int moved,
    int stale,
    int missing,
    int unmatched,
    Map<CallSite, Seen> calls) {

  /** A measured delay may be off by this share, and by this many seconds, without a warning. */
  private static final double SHARE = 0.25;

  private static final double FLOOR = 0.2e-3;

  /** The mean of fewer calls says little. */
  private static final int ENOUGH = 100;

  /** The warnings for a prediction that should have agreed with the measurements and does not. */
  public List<Diagnostic> disagreements(Program program, Prediction prediction) {
    if (moved + stale + missing + unmatched > 0
        || program.processors().stream().mapToInt(Processor::cores).sum() != cores) {
      return List.of();
    }
    List<Diagnostic> found = new ArrayList<>();
    for (Prediction.Call call : prediction.calls()) {
      Seen seen = calls.get(call.site());
      if (seen == null || call.blocking() == null || seen.blocking().count() < ENOUGH) {
        continue;
      }
      double predicted = call.blocking().delay();
      double measured = seen.blocking().delay();
      if (Math.abs(predicted - measured) > Math.max(FLOOR, SHARE * Math.max(measured, predicted))) {
        found.add(
            ProfileDiagnostic.PROFILE_DISAGREES.at(
                call.site().span(),
                "This call was measured at %s %% of its predicted delay. Unless its load has changed since, the machine was busy with other work, or the model misses something here, such as work that depends on the caller."
                    .formatted(Math.round(100 * measured / Math.max(predicted, FLOOR / 1000)))));
      }
    }
    return found;
  }

  /**
   * The calls of one row, as the profiled program made them.
   *
   * @param throughput null if the statement calls several rows, which were not told apart
   */
  public record Seen(Reading.Blocking blocking, @Nullable Double throughput) {}
}
