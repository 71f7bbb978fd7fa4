package rendez.cli.report;

import java.util.Comparator;
import java.util.List;
import rendez.extractor.profile.ProfileFit;
import rendez.solver.Durations;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Prediction;

/** The tables of calls in a text report. */
final class CallTable {

  static final Comparator<Prediction.Call> LONGEST_FIRST =
      Comparator.comparing(Prediction.Call::overBudget)
          .thenComparingDouble(
              call -> call.blocking() == null ? -1 : (float) call.blocking().delay())
          .reversed();

  private final Report report;

  /** Whether anything says how often the calls are made. */
  private final boolean rated;

  CallTable(Report report) {
    this.report = report;
    this.rated = !report.isUnloadedLibrary();
  }

  /** The {@code shown} longest of these calls; nothing if there are none. */
  void print(Page page, String title, List<Prediction.Call> calls, int shown) {
    if (calls.isEmpty()) {
      return;
    }
    String rate = report.seconds() ? "calls/s" : "rate";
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
            rate,
            "at",
            "call");
    calls.stream().sorted(LONGEST_FIRST).limit(shown).forEach(call -> row(table, call));
    table.print(page.gap().line(title));
    page.more("  ", calls.size() - shown);
  }

  private void row(Table table, Prediction.Call call) {
    Figures.Blocking blocking = call.blocking();
    Figures.Sample sample = blocking == null || !rated ? null : blocking.sample();
    CallSite site = call.site();
    ProfileFit.Seen seen = report.measured(site);
    table.row(
        (call.overBudget() ? "!" : "")
            + (call.estimated() && blocking != null ? "~" : "")
            + (sample != null && sample.thin() ? "?" : ""),
        blocking == null ? Table.NO_FIGURE : report.time(blocking.delay()),
        seen == null ? "" : report.time(seen.blocking().delay()),
        blocking == null || sample == null || sample.delayError() == null || blocking.delay() == 0
            ? ""
            : Page.percent(sample.delayError() / blocking.delay()),
        blocking == null ? Table.NO_FIGURE : report.time(blocking.waiting()),
        blocking == null ? Table.NO_FIGURE : report.time(blocking.service()),
        sample == null ? "" : report.time(sample.p99()),
        sample == null || sample.gaveUp() == 0 ? "" : Page.percent(sample.gaveUp()),
        !rated ? "" : blocking == null ? Table.NO_FIGURE : Durations.digits(blocking.throughput()),
        site.span() == null ? "" : site.span().location(),
        SourceText.call(site));
  }
}
