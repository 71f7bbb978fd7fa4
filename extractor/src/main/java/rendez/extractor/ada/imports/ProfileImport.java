package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Partition;
import rendez.extractor.imports.Recording;
import rendez.extractor.timing.Measurements;
import rendez.extractor.timing.Outline;
import rendez.solver.model.Diagnostic;

/** From the recordings of other profilers to measurements. docs/importing.md states the rules. */
public final class ProfileImport {
  private final CodeMap code;
  private final BodyNames names;
  private final Lines lines;
  private final Equations equations = new Equations();
  private final ControlFlow flow;
  private final List<Source> sources = new ArrayList<>();
  private final Measurements measurements;

  /** A recording, with its places in the program and what is to be said of it. */
  private record Source(
      Recording recording, Places places, Remarks remarks, Map<String, Double> unmatched) {
    boolean isTable() {
      return recording.format() == Recording.Format.CSV;
    }
  }

  private ProfileImport(
      Partition partition, Relevance relevance, Outline outline, Measurements measurements) {
    this.measurements = measurements;
    code = new CodeMap(partition, relevance);
    names = new BodyNames(code, outline);
    lines = new Lines(code, outline);
    flow = new ControlFlow(code, equations, relevance.roots().start());
  }

  /**
   * Adds what the recordings say to {@code measurements}, and gives what to report.
   *
   * @param recordings at most one of each format
   */
  public static List<Diagnostic> apply(
      List<Recording> recordings,
      Partition partition,
      Relevance relevance,
      Outline outline,
      Measurements measurements) {
    return recordings.isEmpty()
        ? List.of()
        : new ProfileImport(partition, relevance, outline, measurements).apply(recordings);
  }

  private List<Diagnostic> apply(List<Recording> recordings) {
    Map<String, Body> foreign = new HashMap<>();
    recordings.stream()
        .sorted(Comparator.comparing(Recording::format))
        .map(
            one ->
                new Source(
                    one,
                    new Places(one, names, lines, foreign),
                    new Remarks(one),
                    new LinkedHashMap<>()))
        .forEach(sources::add);
    // The counts of the run that was timed go first.
    Source timed =
        sources.stream().filter(source -> source.recording.seconds() > 0).findFirst().orElse(null);
    sources.stream()
        .sorted(Comparator.comparing(source -> !source.equals(timed)))
        .forEach(this::count);
    flow.complete();
    sources.stream()
        .filter(source -> !source.recording.counts().isEmpty())
        .findFirst()
        .ifPresent(this::putRatios);
    if (timed != null) {
      time(timed);
    }
    for (Source source : sources) {
      if (timed != null && !source.equals(timed) && source.recording.seconds() > 0) {
        source.remarks.timesPassedOver(timed.recording);
      } else if (timed == null && recordings.stream().allMatch(one -> one.stated().isEmpty())) {
        source.remarks.countsWithoutTimes();
      }
      source.remarks.moved(source.places.moved());
      source.remarks.unmatched(source.unmatched, names::nearest);
      source.remarks.matchedNothing();
    }
    return sources.stream().flatMap(source -> source.remarks.diagnostics().stream()).toList();
  }

  private void count(Source source) {
    Recording recording = source.recording;
    if (source.isTable()) {
      TableRows rows = new TableRows(source.places, lines, names);
      source.remarks.gave(rows.applyCounts(recording, equations), "count");
      source.remarks.gave(rows.applyTimes(recording, measurements), "time");
      source.remarks.unusedRows(rows.faults());
      return;
    }
    source.remarks.gave(ObservedCounts.apply(recording, source.places, lines, equations), "count");
    recording
        .counts()
        .forEach(
            (spot, count) -> {
              if (count > 0
                  && names.shouldKnow(spot.symbol())
                  && source.places.of(spot).get(0).isForeign()) {
                source.unmatched.put(spot.symbol(), 0.0);
              }
            });
  }

  private void putRatios(Source source) {
    Tally chances = measured(flow.chances());
    Tally rounds = measured(flow.rounds());
    chances.forEachMean((heading, chance) -> measurements.putChance(heading, Math.min(1, chance)));
    rounds.forEachMean(measurements::putRounds);
    source.remarks.gave(chances.size(), "branch chance");
    source.remarks.gave(rounds.size(), "loop length");
  }

  private static Tally measured(List<ControlFlow.Ratio> ratios) {
    Tally tally = new Tally();
    ratios.stream()
        .filter(ratio -> ratio.part().isMeasured() && ratio.whole().isKnown())
        .filter(ratio -> ratio.whole().value > 0 && !Partition.isPredefined(ratio.heading()))
        .forEach(ratio -> tally.add(ratio.heading(), ratio.part().value, ratio.whole().value));
    return tally;
  }

  private void time(Source timed) {
    Recording recording = timed.recording;
    Source graph =
        sources.stream()
            .filter(source -> !source.recording.arcs().isEmpty())
            .max(Comparator.comparing(source -> source.recording.format()))
            .orElse(timed);
    Set<Body> seen = new HashSet<>();
    Stream.concat(
            recording.times().keySet().stream().flatMap(chain -> chain.spots().stream()),
            recording.counts().keySet().stream())
        .distinct()
        .forEach(spot -> seen.addAll(timed.places.named(spot)));
    Likelihoods likely = new Likelihoods(seen);
    Ledger ledger =
        Attribution.of(
            recording,
            code,
            timed.places,
            likely,
            new Callers(code, graph.recording, graph.places, likely));
    boolean sampled = recording.samples() > 0 && ledger.credited() > 0;
    Means means =
        new Means(
            code, ledger, flow, likely, sampled ? recording.seconds() / recording.samples() : 0);
    means.putInto(measurements);
    Map<String, Double> outside = new LinkedHashMap<>();
    ledger.lost.forEach(
        (body, seconds) -> {
          if (body.kind == Body.Kind.FOREIGN) {
            (timed.isTable() || names.shouldKnow(body.name) ? timed.unmatched : outside)
                .merge(body.name, seconds, Double::sum);
          }
        });
    timed.remarks.times(ledger, means, outside);
  }
}
