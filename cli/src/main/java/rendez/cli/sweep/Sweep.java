package rendez.cli.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.report.SourceText;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;

/**
 * The result of a sweep.
 *
 * @param call the call that the table and the plot follow; null if no point has a steady call
 * @param remarks sentences on how far to trust it
 */
public record Sweep(
    List<Parameter> parameters,
    List<Series> series,
    @Nullable CallSite call,
    List<String> remarks) {

  Stream<Point> points() {
    return series.stream().flatMap(one -> one.points().stream());
  }

  /** The delay of the followed call at one of the steady points. */
  double delay(Point point) {
    return requireNonNull(point.blocking(call)).delay();
  }

  double longestDelay() {
    return series.stream()
        .flatMap(one -> one.steady().stream())
        .mapToDouble(this::delay)
        .max()
        .orElse(0);
  }

  String title() {
    String against = parameters.stream().map(Parameter::title).collect(Collectors.joining(" and "));
    if (call == null) {
      return "No call has a steady delay at any value of " + against;
    }
    String place = call.span() == null ? "" : " (" + call.span().location() + ")";
    return "Delay of " + SourceText.call(call) + place + " against " + against;
  }

  /** What a series shows, in a few sentences. */
  String summary(Series one) {
    List<String> sentences = new ArrayList<>();
    Point knee = one.knee();
    if (knee != null) {
      Point last = one.steady().get(one.steady().size() - 1);
      sentences.add(
          "Knee at %s, with a delay of %s. Past it, the delay %s %s at %s."
              .formatted(
                  parameters.get(0).name() + " = " + knee.value().text(),
                  Durations.format(delay(knee)),
                  delay(last) > Knee.LEAST_RISE * delay(knee) ? "climbs to" : "levels off, to",
                  Durations.format(delay(last)),
                  last.value().text()));
    } else if (call != null) {
      sentences.add(
          one.steady().size() < Knee.FEWEST_POINTS
              ? "Too few points have a delay to look for a knee."
              : "No knee in this range.");
    }
    Map<String, List<String>> troubles = new LinkedHashMap<>();
    for (Point point : one.points()) {
      for (String trouble : troubles(point)) {
        troubles.computeIfAbsent(trouble, key -> new ArrayList<>()).add(point.value().text());
      }
    }
    troubles.forEach((what, at) -> sentences.add(what + " at " + String.join(", ", at) + "."));
    return (one.label().isEmpty() ? "" : "With " + one.label() + ": ")
        + String.join(" ", sentences);
  }

  private static List<String> troubles(Point point) {
    return switch (point.state()) {
      case OK -> point.cautions().stream().map(id -> "Caution: " + id).toList();
      case SATURATED -> List.of("Saturated");
      case DEADLOCK -> List.of("Deadlock");
      case UNSOLVED -> List.of("No figures");
    };
  }
}
