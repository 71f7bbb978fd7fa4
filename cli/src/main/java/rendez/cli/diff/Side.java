package rendez.cli.diff;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.cli.findings.Finding;
import rendez.cli.report.Review;

/**
 * What is compared of one version.
 *
 * @param sources the text of each file; empty for a saved report
 */
public record Side(List<Delay> calls, List<Finding> findings, Map<String, String> sources) {
  /** A version that has no program. */
  public static final Side EMPTY = new Side(List.of(), List.of(), Map.of());

  static Side of(Review review) {
    return new Side(Delay.of(review.report().prediction()), review.findings(), review.sources());
  }

  /** The names of the tasks and objects that take part in calls. */
  Set<String> actors() {
    return calls.stream()
        .flatMap(call -> Stream.of(call.site().caller(), call.site().server()))
        .map(name -> name.toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }
}
