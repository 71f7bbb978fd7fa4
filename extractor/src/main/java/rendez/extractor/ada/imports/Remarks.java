package rendez.extractor.ada.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.imports.ImportDiagnostic;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.extractor.timing.Spelling;
import rendez.solver.model.Diagnostic;

/** What the report says about one recording. */
final class Remarks {
  /** A smaller share of the time is not worth a warning. */
  private static final double NOTABLE = 0.02;

  /** With these, a statement that takes a tenth of the time is known to within about 20 %. */
  private static final int ENOUGH_SAMPLES = 250;

  private static final int MOST_NAMED = 5;
  private static final int MOST_ROWS = 20;

  private final Recording recording;
  private final List<String> gifts = new ArrayList<>();
  private final StringBuilder details = new StringBuilder();
  private final List<Diagnostic> warnings = new ArrayList<>();

  Remarks(Recording recording) {
    this.recording = recording;
  }

  /** The one note, and then the warnings. */
  List<Diagnostic> diagnostics() {
    String gave = gifts.isEmpty() ? "nothing" : Spelling.listed(gifts);
    return Stream.concat(
            Stream.of(
                ImportDiagnostic.PROFILE_IMPORTED.at(
                    null, recording.title() + " gave " + gave + "." + details)),
            warnings.stream())
        .toList();
  }

  void gave(int number, String thing) {
    if (number > 0) {
      gifts.add(number + " " + thing + (number == 1 ? "" : "s"));
    }
  }

  void timesPassedOver(Recording better) {
    details.append(" Its times are not used, since ").append(better.title()).append(" has times.");
  }

  void countsWithoutTimes() {
    details.append(" It has no times: add a profile from perf, gprof or callgrind.");
  }

  void moved(Set<String> files) {
    if (!files.isEmpty()) {
      warn(
          ImportDiagnostic.PROFILE_LINES_MOVED,
          "Its lines do not fit "
              + Spelling.listed(List.copyOf(files))
              + " any more, so only its names are used there. Profile the present version.");
    }
  }

  /** {@code faults} says what is wrong with each row of a table. */
  void unusedRows(Map<Spot, String> faults) {
    Map<Spot, Double> seconds = new HashMap<>();
    Map<Spot, String> rows = new HashMap<>();
    for (Recording.Stated row : recording.stated()) {
      seconds.merge(row.spot(), row.seconds() * row.executions(), Double::sum);
      rows.putIfAbsent(row.spot(), row.row());
    }
    double total =
        recording.stated().stream().mapToDouble(row -> row.seconds() * row.executions()).sum();
    List<Spot> largest =
        faults.keySet().stream()
            .sorted(Comparator.comparing(spot -> -seconds.getOrDefault(spot, 0.0)))
            .toList();
    for (Spot spot : largest.subList(0, Math.min(MOST_ROWS, largest.size()))) {
      double lost = seconds.getOrDefault(spot, 0.0);
      warnings.add(
          ImportDiagnostic.PROFILE_ROW_UNMATCHED.at(
              null,
              rows.getOrDefault(spot, recording.title())
                  + ": '"
                  + spot.label()
                  + "'"
                  + (lost > 0 ? ", with " + percent(lost / total) + " of the table's time, " : " ")
                  + faults.get(spot)));
    }
    if (largest.size() > MOST_ROWS) {
      warn(
          ImportDiagnostic.PROFILE_ROW_UNMATCHED,
          (largest.size() - MOST_ROWS) + " more rows are not used.");
    }
  }

  /** {@code seconds} has the time lost with each symbol, which may be none. */
  void unmatched(Map<String, Double> seconds, Function<String, Optional<String>> nearest) {
    if (!seconds.isEmpty()) {
      warn(
          ImportDiagnostic.PROFILE_ROW_UNMATCHED,
          "These match nothing that the program runs"
              + (sum(seconds) > 0 ? ", so " + share(sum(seconds)) + " of the time is lost: " : ": ")
              + largest(
                  seconds,
                  symbol ->
                      symbol
                          + nearest
                              .apply(symbol)
                              .map(name -> " (nearest: " + name + ")")
                              .orElse(""))
              + ".");
    }
  }

  void matchedNothing() {
    if (gifts.isEmpty() && warnings.isEmpty()) {
      warn(
          ImportDiagnostic.PROFILE_ROW_UNMATCHED,
          "Nothing in it is of this program. Check that it is a profile of these sources, built with -g.");
    }
  }

  /** {@code outside} is the lost time of libraries and the kernel, by symbol. */
  void times(Ledger ledger, Means means, Map<String, Double> outside) {
    gave(means.statements(), "statement time");
    gave(means.subprograms(), "subprogram time");
    long samples = Math.round(recording.samples());
    details
        .append(" Of its " + seconds(recording.seconds()))
        .append(samples > 0 ? " in " + samples + " samples, " : ", ")
        .append(share(ledger.credited()) + " is traced to statements and ")
        .append(share(ledger.runTime) + " is the run-time system's tasking.");
    if (recording.format() == Recording.Format.GPROF) {
      details.append(" gprof does not see time in shared libraries or the kernel.");
    }
    recording
        .assumptions()
        .forEach(sentence -> warn(ImportDiagnostic.PROFILE_SCALE_ASSUMED, sentence));
    if (samples > 0 && samples < ENOUGH_SAMPLES) {
      warn(
          ImportDiagnostic.PROFILE_FEW_SAMPLES,
          "Times from only " + samples + " samples are rough. Record a longer run.");
    }
    warnOf(
        outside,
        ImportDiagnostic.PROFILE_TIME_OUTSIDE,
        "is in libraries or the kernel with no known caller, and is left out",
        "Record call chains, with 'perf record --call-graph dwarf'.");
    warnOf(
        means.uncounted(),
        ImportDiagnostic.PROFILE_COUNTS_MISSING,
        "is left out, since nothing says how often its code ran",
        "Add a profile of the same run with counts: callgrind, gprof, gcov, or CSV with name and count.");
    warnOf(
        ledger.guessed,
        ImportDiagnostic.PROFILE_TIME_SHARED,
        "is shared among statements by a guess, since the profile lacks callers or lines",
        "Use callgrind, or 'perf record --call-graph dwarf' and 'perf script -F +srcline'.");
    if (means.assumed() > NOTABLE * recording.seconds()) {
      warn(
          ImportDiagnostic.PROFILE_COUNTS_ASSUMED,
          share(means.assumed())
              + " of the time is divided by counts that follow from the source, which holds only if the"
              + " profile covers one whole run. If not, add counts from callgrind, gprof, gcov or CSV.");
    }
  }

  private void warnOf(
      Map<String, Double> seconds, ImportDiagnostic kind, String fate, String remedy) {
    if (sum(seconds) > NOTABLE * recording.seconds()) {
      Map<String, Double> some = new LinkedHashMap<>(seconds);
      some.values().removeIf(part -> part < NOTABLE / 10 * sum(seconds));
      warn(
          kind,
          share(sum(seconds))
              + " of the time "
              + fate
              + ": "
              + largest(some.isEmpty() ? seconds : some, name -> name)
              + ". "
              + remedy);
    }
  }

  private void warn(ImportDiagnostic kind, String sentences) {
    warnings.add(kind.at(null, recording.title() + ": " + sentences));
  }

  private String largest(Map<String, Double> seconds, UnaryOperator<String> describe) {
    return seconds.entrySet().stream()
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .limit(MOST_NAMED)
            .map(
                part ->
                    describe.apply(part.getKey())
                        + (part.getValue() > 0 ? " " + share(part.getValue()) : ""))
            .collect(Collectors.joining(", "))
        + (seconds.size() > MOST_NAMED ? " and " + (seconds.size() - MOST_NAMED) + " more" : "");
  }

  private String share(double seconds) {
    return percent(seconds / recording.seconds());
  }

  private static String percent(double fraction) {
    return fraction > 0 && fraction < 0.005
        ? "under 1%"
        : Math.round(100 * Math.min(1, fraction)) + "%";
  }

  private static String seconds(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString() + " s";
  }

  private static double sum(Map<String, Double> seconds) {
    return seconds.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
