package rendez.extractor.profile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import rendez.extractor.profile.Profile.Runner;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Span;

/** The readings that several profiles have for each place. Fresh ones put out stale ones. */
final class Pool<R extends Reading<R>> {
  private final Map<Span, List<Match<R>>> bySpan = new TreeMap<>();

  /** Takes one part of the readings of a place. */
  interface Sink<R extends Reading<R>> {
    void put(Measurements part, Match<R> match, R reading);
  }

  void add(List<Match<R>> matches) {
    matches.forEach(
        match -> bySpan.computeIfAbsent(match.span(), unused -> new ArrayList<>()).add(match));
  }

  /** The best match for each place, in text order. */
  List<Match<R>> best() {
    return bySpan.keySet().stream().map(span -> usable(span).get(0)).toList();
  }

  boolean has(Span span) {
    return bySpan.containsKey(span);
  }

  Map<Runner, R> readings(Span span) {
    Map<Runner, R> readings = new TreeMap<>();
    usable(span).stream()
        .flatMap(match -> match.site().samples().stream())
        .filter(sample -> sample.reading().count() > 0)
        .forEach(sample -> readings.merge(sample.runner(), sample.reading(), R::plus));
    return readings;
  }

  /** Gives {@code sink} each place's reading for all tasks, for each body and for each object. */
  void fill(Measurements measurements, TaskBodies bodies, Sink<R> sink) {
    for (Match<R> match : best()) {
      Map<Measurements, R> parts = new LinkedHashMap<>();
      readings(match.span())
          .forEach(
              (runner, reading) -> {
                parts.merge(measurements, reading, R::plus);
                bodies.parts(measurements, runner).forEach(p -> parts.merge(p, reading, R::plus));
              });
      parts.forEach((part, reading) -> sink.put(part, match, reading));
    }
  }

  private List<Match<R>> usable(Span span) {
    List<Match<R>> all = requireNonNull(bySpan.get(span));
    List<Match<R>> ran = all.stream().filter(match -> !match.site().samples().isEmpty()).toList();
    List<Match<R>> fresh =
        ran.stream().filter(match -> match.quality() != Match.Quality.STALE).toList();
    return (ran.isEmpty() ? all : fresh.isEmpty() ? ran : fresh)
        .stream().sorted(Comparator.comparing(Match::quality)).toList();
  }
}
