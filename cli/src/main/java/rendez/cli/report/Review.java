package rendez.cli.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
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

  /** The diagnostics of a kind that no finding tells of already. */
  public List<Diagnostic> otherDiagnostics() {
    Set<String> told = findings.stream().map(Finding::id).collect(Collectors.toSet());
    return report.diagnostics().stream().filter(found -> !told.contains(found.id())).toList();
  }

  public Review with(Comparison changes) {
    return new Review(report, findings, traces, timeline, changes, sources);
  }
}
