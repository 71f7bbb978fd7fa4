package rendez.cli.report;

import rendez.extractor.source.SourceDiagnostic;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rendez.cli.findings.Bottleneck;
import rendez.extractor.frontend.Coverage;
import rendez.extractor.problem.ExtractionProblem;
import rendez.extractor.stated.ConfigurationProblem;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.Figures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Prediction;
import rendez.solver.model.TaskRow;
import rendez.solver.simulate.SimulationDiagnostic;

/** The opening of a report: the answer, and how far to trust it. */
final class Verdict {
  /** How the ids of the extractor's guesses start. */
  static final String ASSUMED = "assumed-";

  /** How the ids of broken SRN assumptions start. */
  private static final String BROKEN = "srn-";

  /** The ids of what is wrong with a comment or a configured value. */
  private static final Set<String> STATED =
      Stream.<DiagnosticKind>concat(
              Stream.of(ConfigurationProblem.values()), Stream.of(ExtractionProblem.BAD_ANNOTATION))
          .map(DiagnosticKind::id)
          .collect(Collectors.toSet());

  /** Below this utilization, a server or processor holds little up. */
  private static final double BUSY = 0.5;

  /** Delays below this share of the longest do not change the picture. */
  private static final double MINOR = 0.01;

  private final Report report;
  private final Prediction prediction;
  private final Page page;

  Verdict(Report report, Page page) {
    this.report = report;
    this.prediction = report.prediction();
    this.page = page;
  }

  void print() {
    Diagnostic failure = prediction.failure();
    boolean unloaded = report.isUnloadedLibrary();
    if (unloaded && !prediction.capacities().isEmpty()) {
      page.prose(
          "This is a library, and nothing says how often it is called. To see delays under load, put \"-- rendez: rate 200/s\" on the declaration of a subprogram or entry, or analyse it together with a program that uses it.");
    } else if (failure != null) {
      page.prose("No figures: " + failure.message());
    } else if (report.deadlock().isPresent()) {
      page.prose(report.deadlock().get().message())
          .prose("The figures below are those of the time before that happens.");
    } else {
      page.prose(Bottleneck.of(prediction).map(this::bottleneck).orElseGet(this::noLoad));
      mostWaiting();
    }
    BackgroundText.verdict(page, prediction);
    if (prediction.completionTime() != null && !report.isLibrary()) {
      page.prose(
          "The program ends, after about " + Durations.format(prediction.completionTime()) + ".");
    }
    SectionTable.headline(report).ifPresent(page::prose);
    LinkTables.verdict(page, prediction);
    long overBudget = prediction.calls().stream().filter(Prediction.Call::overBudget).count();
    if (overBudget > 0) {
      page.prose("Over budget: " + Page.count(overBudget, "call") + ", marked ! below.");
    }
    if (failure == null) {
      estimates();
      brokenAssumptions();
      if (!unloaded) {
        simulationWarnings();
      }
    }
    gaps();
  }

  private String bottleneck(Bottleneck bottleneck) {
    TaskRow task = bottleneck.task();
    String name = task == null ? "processor " + bottleneck.name() : task.name();
    if (task != null && task.span() != null) {
      name += " (" + task.span().location() + ")";
    }
    String busy = "busy " + Page.percent(bottleneck.utilization()) + " of the time.";
    if (bottleneck.utilization() < BUSY) {
      return "Bottleneck: none found. The busiest is " + name + ", which is " + busy;
    }
    return "Bottleneck: " + name + " is " + busy + (task == null ? "" : blocked(task, bottleneck));
  }

  /** Names the callee that takes up most of a server's busy time, if that is much. */
  private String blocked(TaskRow task, Bottleneck bottleneck) {
    Map<String, Double> shares = new TreeMap<>();
    for (Prediction.Call call : prediction.calls()) {
      Figures.Blocking blocking = call.blocking();
      if (blocking != null && call.site().caller().equals(task.name())) {
        double share = blocking.throughput() * blocking.delay() / task.multiplicity();
        shares.merge(call.site().server(), share / bottleneck.utilization(), Double::sum);
      }
    }
    shares.remove(task.name());
    return shares.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(most -> most.getValue() >= 0.1)
        .map(
            most ->
                " It spends "
                    + Page.percent(Math.min(1, most.getValue()))
                    + " of that in calls to "
                    + most.getKey()
                    + ".")
        .orElse("");
  }

  /** A guard or barrier holds callers up while its server is idle, so no server shows as busy. */
  private void mostWaiting() {
    if (Bottleneck.of(prediction).filter(busiest -> busiest.utilization() < BUSY).isEmpty()) {
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    prediction.tasks().forEach(task -> counts.put(task.row().name(), task.row().multiplicity()));
    Set<CallSite> remote = LinkLoad.tolls(prediction.links()).keySet();
    ToDoubleFunction<Prediction.Call> share =
        call ->
            call.blocking() == null || remote.contains(call.site())
                ? 0
                : call.blocking().throughput()
                    * call.blocking().waiting()
                    / counts.getOrDefault(call.site().caller(), 1);
    prediction.calls().stream()
        .max(Comparator.comparingDouble(share))
        .filter(call -> share.applyAsDouble(call) >= 0.1 && call.site().span() != null)
        .ifPresent(
            call ->
                page.prose(
                    "Most waiting: "
                        + call.site().caller()
                        + " spends "
                        + Page.percent(Math.min(1, share.applyAsDouble(call)))
                        + " of its time at "
                        + requireNonNull(call.site().span()).location()
                        + ", until "
                        + call.site().server()
                        + "."
                        + call.site().entry()
                        + " lets it in."));
  }

  private String noLoad() {
    return prediction.calls().isEmpty()
        ? "Bottleneck: none. " + report.words().noCalls()
        : "Bottleneck: none. No call is made in a steady state, so each delay below is that of a"
            + " call that finds its server idle.";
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
                + " rest on guessed times, counts or probabilities. " + report.words().realTimes() + " such as \"-- rendez: time 120us\"; \"rendez init\" shows which matter most.");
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
    long unread =
        report.remarks().stream()
            .filter(found -> found.id().equals(SourceDiagnostic.UNREADABLE_FILE.id()))
            .count();
    if (unread > 0) {
      gaps.add(Page.count(unread, "file") + " could not be read");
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
