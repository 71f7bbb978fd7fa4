package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import rendez.cli.findings.Finding;
import rendez.cli.findings.Trace;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Prediction;

/** The text of {@code analyze} and {@code solve}. */
public final class TextReport {
  private static final int STEADY_CALLS_SHOWN = 15;
  private static final int OTHER_CALLS_SHOWN = 5;
  private static final int TASKS_SHOWN = 15;
  private static final String NO_FIGURE = "-";

  private static final Comparator<Prediction.Call> LONGEST_FIRST =
      Comparator.comparing(Prediction.Call::overBudget)
          .thenComparingDouble(
              call -> call.blocking() == null ? -1 : (float) call.blocking().delay())
          .reversed();

  private static final Comparator<Prediction.Task> BUSIEST_FIRST =
      Comparator.comparingDouble(
          task -> task.load() == null ? 0 : (float) -task.load().utilization());

  private final Review review;
  private final Report report;
  private final Prediction prediction;
  private final boolean verbose;
  private final Page page = new Page();

  private TextReport(Review review, boolean verbose) {
    this.review = review;
    this.report = review.report();
    this.prediction = report.prediction();
    this.verbose = verbose;
  }

  /** The report; with {@code verbose}, no list is cut short. */
  public static String of(Review review, boolean verbose) {
    return new TextReport(review, verbose).print();
  }

  private String print() {
    new Verdict(report, page).print();
    if (report.isLibrary()) {
      CapacityTables.print(page, report, verbose);
    }
    SectionTable.print(page, report, verbose);
    boolean loaded = prediction.failure() == null && !report.isUnloadedLibrary();
    Map<Boolean, List<Prediction.Call>> steady =
        prediction.calls().stream()
            .collect(Collectors.partitioningBy(call -> loaded && call.isSteady()));
    String title = report.words().calls();
    calls(title + " that block longest", requireNonNull(steady.get(true)), STEADY_CALLS_SHOWN);
    traces(requireNonNull(steady.get(true)));
    FindingList.print(page, review.findings(), verbose);
    if (!report.isLibrary()) {
      CapacityTables.print(page, report, verbose);
    }
    calls(
        loaded
            ? title + " outside the steady state: start-up, shutdown, errors, or never made"
            : title,
        requireNonNull(steady.get(false)),
        requireNonNull(steady.get(true)).isEmpty() ? STEADY_CALLS_SHOWN : OTHER_CALLS_SHOWN);
    LinkTables.print(page, prediction, verbose);
    tasks();
    processors();
    BackgroundText.table(page, prediction);
    SourceText.afterDiagnostics(page, otherDiagnostics(), verbose);
    basis(report).forEach(page::prose);
    return page.toString();
  }

  /** The closing paragraphs: what was read, and how it was solved. */
  public static List<String> basis(Report report) {
    List<String> paragraphs = new ArrayList<>();
    if (report.coverage() != null) {
      paragraphs.add(SourceText.coverage(report.coverage(), report.words()));
    }
    if (report.profile() != null) {
      paragraphs.add(FitText.summary(report.profile(), report.prediction()));
    }
    String units = report.seconds() ? "" : " Times and rates are in the model's own unit.";
    paragraphs.add(method(report.prediction()) + units);
    return paragraphs;
  }

  /** Those that no finding has told of already. */
  private List<Diagnostic> otherDiagnostics() {
    Set<String> told = review.findings().stream().map(Finding::id).collect(Collectors.toSet());
    return report.diagnostics().stream().filter(found -> !told.contains(found.id())).toList();
  }

  private void traces(List<Prediction.Call> calls) {
    calls.stream()
        .filter(call -> requireNonNull(call.blocking()).delay() > 0)
        .sorted(LONGEST_FIRST)
        .limit(verbose ? calls.size() : 1)
        .forEach(
            call -> {
              Trace trace = review.traces().get(call.site());
              if (trace != null) {
                TraceText.print(page, call, trace, verbose);
              }
            });
  }

  private static String method(Prediction prediction) {
    Figures.Simulation simulation = prediction.simulation();
    String how = prediction.method() == Method.SRN ? ", an approximation of the means" : "";
    if (simulation != null) {
      how =
          ", "
              + Page.count(simulation.calls(), "call")
              + " in "
              + (simulation.runs() > 0
                  ? Page.count(simulation.runs(), "run")
                  : Page.count(simulation.replications(), "replication"));
    }
    String why = prediction.reason() == null ? "" : " Chosen because " + prediction.reason() + ".";
    return "Method: " + prediction.method().id() + how + "." + why;
  }

  private void calls(String title, List<Prediction.Call> calls, int limit) {
    if (calls.isEmpty()) {
      return;
    }
    int shown = verbose ? calls.size() : limit;
    Table table =
        new Table(
            9,
            "",
            "delay",
            "measured",
            "+-",
            "wait",
            "service",
            "p99",
            "gave up",
            report.seconds() ? "calls/s" : "rate",
            "at",
            "call");
    for (Prediction.Call call : calls.stream().sorted(LONGEST_FIRST).limit(shown).toList()) {
      Figures.Blocking blocking = call.blocking();
      boolean rated = !report.isUnloadedLibrary();
      Figures.Sample sample = blocking == null || !rated ? null : blocking.sample();
      CallSite site = call.site();
      ProfileFit.Seen seen = report.measured(site);
      table.row(
          (call.overBudget() ? "!" : "")
              + (call.estimated() && blocking != null ? "~" : "")
              + (sample != null && sample.thin() ? "?" : ""),
          blocking == null ? NO_FIGURE : time(blocking.delay()),
          seen == null ? "" : time(seen.blocking().delay()),
          blocking == null || sample == null || sample.delayError() == null || blocking.delay() == 0
              ? ""
              : Page.percent(sample.delayError() / blocking.delay()),
          blocking == null ? NO_FIGURE : time(blocking.waiting()),
          blocking == null ? NO_FIGURE : time(blocking.service()),
          sample == null ? "" : time(sample.p99()),
          sample == null || sample.gaveUp() == 0 ? "" : Page.percent(sample.gaveUp()),
          !rated ? "" : blocking == null ? NO_FIGURE : Durations.digits(blocking.throughput()),
          site.span() == null ? "" : site.span().location(),
          SourceText.call(site));
    }
    table.print(page.gap().line(title));
    page.more("  ", calls.size() - shown);
  }

  private void tasks() {
    List<Prediction.Task> tasks = prediction.tasks();
    if (tasks.isEmpty()) {
      return;
    }
    int shown = verbose ? tasks.size() : report.isLibrary() ? 3 * TASKS_SHOWN : TASKS_SHOWN;
    Table table =
        new Table(3, "busy", report.seconds() ? "per s" : "rate", "count", "kind", "name");
    for (Prediction.Task task :
        tasks.stream()
            .sorted(
                report.isLibrary()
                    ? Comparator.comparing((Prediction.Task t) -> t.row().kind())
                        .thenComparing(BUSIEST_FIRST)
                    : BUSIEST_FIRST)
            .limit(shown)
            .toList()) {
      Figures.Load load = task.load();
      boolean unlimited = task.row().multiplicity() == Network.UNLIMITED;
      table.row(
          report.isUnloadedLibrary()
              ? ""
              : load == null || unlimited ? NO_FIGURE : Page.percent(load.utilization()),
          report.isUnloadedLibrary()
              ? ""
              : load == null ? NO_FIGURE : Durations.digits(load.throughput()),
          unlimited ? "any" : Integer.toString(task.row().multiplicity()),
          SourceText.kind(task.row()),
          task.row().name());
    }
    table.print(page.gap().line(report.words().tasks()));
    page.more("  ", tasks.size() - shown);
  }

  private void processors() {
    List<NetworkSolution.ProcessorLoad> loads = new ArrayList<>(prediction.processors());
    if (loads.isEmpty()) {
      return;
    }
    loads.sort(Comparator.comparingDouble(load -> -load.utilization()));
    int shown = verbose ? loads.size() : TASKS_SHOWN;
    Table table = new Table(1, "busy", "name");
    loads.stream()
        .limit(shown)
        .forEach(p -> table.row(Page.percent(p.utilization()), p.processor()));
    table.print(page.gap().line("Processors"));
    page.more("  ", loads.size() - shown);
  }

  private String time(double time) {
    return report.seconds() ? Durations.format(time) : Durations.digits(time);
  }
}
