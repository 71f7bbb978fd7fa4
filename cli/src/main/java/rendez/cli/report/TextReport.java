package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import rendez.cli.findings.Trace;
import rendez.solver.model.Prediction;

/** The text of {@code analyze} and {@code solve}. */
public final class TextReport {
  private static final int STEADY_CALLS_SHOWN = 15;
  private static final int OTHER_CALLS_SHOWN = 5;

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
    List<Prediction.Call> steady =
        prediction.calls().stream().filter(call -> loaded && call.isSteady()).toList();
    List<Prediction.Call> others =
        prediction.calls().stream().filter(call -> !(loaded && call.isSteady())).toList();
    String title = report.words().calls();
    calls(title + " that block longest", steady, STEADY_CALLS_SHOWN);
    traces(steady);
    FindingList.print(page, review.findings(), verbose);
    if (!report.isLibrary()) {
      CapacityTables.print(page, report, verbose);
    }
    calls(
        loaded
            ? title + " outside the steady state: start-up, shutdown, errors, or never made"
            : title,
        others,
        steady.isEmpty() ? STEADY_CALLS_SHOWN : OTHER_CALLS_SHOWN);
    LinkTables.print(page, prediction, verbose);
    LoadTables.tasks(page, report, verbose);
    LoadTables.processors(page, prediction, verbose);
    BackgroundText.table(page, prediction);
    SourceText.afterDiagnostics(page, review.otherDiagnostics(), verbose);
    Basis.of(report).forEach(page::prose);
    return page.toString();
  }

  private void calls(String title, List<Prediction.Call> calls, int limit) {
    new CallTable(report).print(page, title, calls, verbose ? calls.size() : limit);
  }

  private void traces(List<Prediction.Call> calls) {
    calls.stream()
        .filter(call -> requireNonNull(call.blocking()).delay() > 0)
        .sorted(CallTable.LONGEST_FIRST)
        .limit(verbose ? calls.size() : 1)
        .forEach(
            call -> {
              Trace trace = review.traces().get(call.site());
              if (trace != null) {
                TraceText.print(page, call, trace, verbose);
              }
            });
  }
}
