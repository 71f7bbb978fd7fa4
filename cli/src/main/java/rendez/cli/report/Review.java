package rendez.cli.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;
import rendez.solver.model.CallSite;
import rendez.solver.model.Timeline;

/**
 * All that a format can show.
 *
 * @param comparison null except for {@code diff}
 * @param sources the text of each file, by the name that spans give it; empty for a model file
 */
public record Review(
    Report report,
    List<Finding> findings,
    Map<CallSite, Trace> traces,
    Timeline timeline,
    @Nullable Comparison comparison,
    Map<String, String> sources) {

  /** The figures alone. */
  public static Review of(Report report) {
    return new Review(report, List.of(), Map.of(), Timeline.NONE, null, Map.of());
  }

  public Review with(Comparison changes) {
    return new Review(report, findings, traces, timeline, changes, sources);
  }
}
