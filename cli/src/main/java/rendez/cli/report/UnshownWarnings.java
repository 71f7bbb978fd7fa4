package rendez.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import rendez.solver.model.Diagnostic;

/** The line for standard error that goes with a format which has no room for diagnostics. */
public final class UnshownWarnings {
  private UnshownWarnings() {}

  /** Empty if there is no error and no warning. */
  public static Optional<String> of(Review review) {
    List<Diagnostic> grave =
        review.report().diagnostics().stream()
            .filter(found -> found.severity() != Diagnostic.Severity.NOTE)
            .sorted(Comparator.comparing(Diagnostic::severity))
            .toList();
    if (grave.isEmpty()) {
      return Optional.empty();
    }
    Map<Diagnostic.Severity, Long> counts =
        grave.stream()
            .collect(
                Collectors.groupingBy(Diagnostic::severity, TreeMap::new, Collectors.counting()));
    return Optional.of(
        "rendez: this format leaves out %s (%s); see --format text."
            .formatted(
                counts.entrySet().stream()
                    .map(count -> Page.count(count.getValue(), Page.word(count.getKey())))
                    .collect(Collectors.joining(" and ")),
                grave.stream().map(Diagnostic::id).distinct().collect(Collectors.joining(", "))));
  }
}
