package rendez.cli.sweep;

import rendez.cli.report.Page;
import rendez.cli.report.Table;

/** A sweep as tables and bars for a terminal. */
public final class SweepText {
  private static final int LONGEST_BAR = 50;

  private SweepText() {}

  public static String of(Sweep sweep) {
    Page page = new Page().prose(sweep.title() + ".");
    for (Series series : sweep.series()) {
      page.gap().prose(sweep.summary(series)).gap();
      Table table =
          new Table(SweepTable.FIGURES, SweepTable.headings(sweep).toArray(String[]::new));
      Table plot = new Table(1, sweep.parameters().get(0).kind().word(), "delay");
      for (Point point : series.points()) {
        table.row(SweepTable.row(sweep, series, point).toArray(String[]::new));
        plot.row(point.value().text(), "|" + bar(sweep, series, point));
      }
      table.print(page);
      if (!series.steady().isEmpty()) {
        plot.print(page.gap());
      }
    }
    page.gap();
    sweep.remarks().forEach(page::prose);
    return page.prose(SweepTable.method(sweep)).toString();
  }

  private static String bar(Sweep sweep, Series series, Point point) {
    if (point.blocking(sweep.call()) == null) {
      return point.state() == Point.State.OK ? " not called" : " " + point.state().word();
    }
    double share = sweep.longestDelay() == 0 ? 0 : sweep.delay(point) / sweep.longestDelay();
    return "#".repeat((int) Math.round(LONGEST_BAR * share))
        + (series.isKnee(point) ? "  <- knee" : "");
  }
}
