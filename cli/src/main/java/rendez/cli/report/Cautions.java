package rendez.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.source.SourceDiagnostic;
import rendez.extractor.stated.ConfigurationProblem;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;
import rendez.solver.simulate.SimulationDiagnostic;

/** The part of a verdict that says how far to trust it. */
final class Cautions {

  /** How the ids of broken SRN assumptions start. */
  private static final String BROKEN = "srn-";

  /** The ids of what is wrong with a comment or a configured value. */
  private static final Set<String> STATED =
      Stream.<DiagnosticKind>concat(
              Stream.of(ConfigurationProblem.values()), Stream.of(ExtractionProblem.BAD_ANNOTATION))
          .map(DiagnosticKind::id)
          .collect(Collectors.toSet());

  /** Delays below this share of the longest do not change the picture. */
  private static final double MINOR = 0.01;

  private final Report report;
  private final Prediction prediction;
  private final Page page;

  Cautions(Report report, Page page) {
    this.report = report;
    this.prediction = report.prediction();
    this.page = page;
  }

  void print() {
    if (prediction.failure() == null) {
      estimates();
      brokenAssumptions();
      if (!report.isUnloadedLibrary()) {
        simulationWarnings();
      }
    }
    gaps();
  }

  private void estimates() {
    List<Prediction.Call> marked =
        prediction.calls().stream().filter(Prediction.Call::estimated).toList();
    if (marked.isEmpty()) {
      return;
    }
    String which =
        "the figures marked ~ ("
            + marked.size()
            + " of "
            + Page.count(prediction.calls().size(), "call")
            + ")";
    page.prose(
        longest(marked) < MINOR * longest(prediction.calls())
            ? "Estimated: only " + which + ", which are all short."
            : "Estimated: "
                + which
                + " rest on guessed times, counts or probabilities. "
                + report.words().realTimes()
                + " such as \"-- rendez: time 120us\"; \"rendez init\" shows which matter most.");
  }

  private static double longest(List<Prediction.Call> calls) {
    return calls.stream()
        .map(Prediction.Call::blocking)
        .filter(Objects::nonNull)
        .mapToDouble(Figures.Blocking::delay)
        .max()
        .orElse(0);
  }

  private void brokenAssumptions() {
    List<String> ids =
        prediction.diagnostics().stream()
            .filter(d -> d.id().startsWith(BROKEN) && d.severity() == Diagnostic.Severity.WARNING)
            .map(Diagnostic::id)
            .toList();
    if (!ids.isEmpty()) {
      page.prose(
          "Caution: in "
              + Page.count(ids.size(), "place")
              + " the program does what this method cannot follow, so delays may be far off. See "
              + String.join(", ", new TreeSet<>(ids))
              + " below.");
    }
  }

  private void simulationWarnings() {
    Set<String> kinds =
        Arrays.stream(SimulationDiagnostic.values())
            .map(SimulationDiagnostic::id)
            .collect(Collectors.toSet());
    kinds.remove(SimulationDiagnostic.DEADLOCK.id());
    String ids =
        prediction.diagnostics().stream()
            .map(Diagnostic::id)
            .filter(kinds::contains)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!ids.isEmpty()) {
      page.prose("Caution: see " + ids + " below.");
    }
  }

  private long remarks(DiagnosticKind kind) {
    return report.remarks().stream().filter(found -> found.id().equals(kind.id())).count();
  }

  private void gaps() {
    Coverage coverage = report.coverage();
    if (coverage == null) {
      return;
    }
    List<String> gaps = new ArrayList<>();
    if (coverage.filesParsed() < coverage.files()) {
      gaps.add(
          Page.count(coverage.files() - coverage.filesParsed(), "file") + " could not be parsed");
    }
    long unread = remarks(SourceDiagnostic.UNREADABLE_FILE);
    if (unread > 0) {
      gaps.add(Page.count(unread, "file") + " could not be read");
    }
    long twice = remarks(ExtractionProblem.DUPLICATE_UNIT);
    if (twice > 0) {
      gaps.add(Page.count(twice, "unit") + " had to give way to another of the same name");
    }
    if (coverage.callsResolved() < coverage.calls()) {
      gaps.add(
          Page.count(coverage.calls() - coverage.callsResolved(), "call")
              + " could not be resolved");
    }
    long ignored =
        report.remarks().stream()
            .filter(
                found ->
                    found.severity() == Diagnostic.Severity.ERROR && STATED.contains(found.id()))
            .count();
    if (ignored > 0) {
      gaps.add(Page.count(ignored, "stated value") + " could not be used");
    }
    if (!gaps.isEmpty()) {
      page.prose("Incomplete: " + String.join(" and ", gaps) + ".");
    }
  }
}
