package rendez.cli.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import rendez.cli.findings.Bottleneck;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.model.Figures;

/** The cells that the text and the page both show. */
final class SweepTable {
  /** How many of the columns hold figures. The rest hold words. */
  static final int FIGURES = 9;

  private SweepTable() {}

  static List<String> headings(Sweep sweep) {
    return List.of(
        "",
        sweep.parameters().get(0).kind().word(),
        "delay",
        "+-",
        "wait",
        "service",
        "p99",
        "calls/s",
        "busy",
        "busiest");
  }

  static List<String> row(Sweep sweep, Series series, Point point) {
    String state = point.state() == Point.State.OK ? "" : point.state().word();
    List<String> cells =
        new ArrayList<>(List.of(series.isKnee(point) ? "knee" : state, point.value().text()));
    Figures.Blocking blocking = point.blocking(sweep.call());
    if (blocking == null) {
      cells.addAll(List.of("-", "", "-", "-", "", "-"));
    } else {
      double error = blocking.error();
      cells.add(Durations.format(blocking.delay()));
      cells.add(error == 0 || blocking.delay() == 0 ? "" : Page.percent(error / blocking.delay()));
      cells.add(Durations.format(blocking.waiting()));
      cells.add(Durations.format(blocking.service()));
      cells.add(blocking.sample() == null ? "" : Durations.format(blocking.sample().p99()));
      cells.add(Durations.digits(blocking.throughput()));
    }
    Optional<Bottleneck> busiest =
        Bottleneck.of(point.prediction()).filter(any -> point.state() != Point.State.DEADLOCK);
    cells.add(busiest.map(one -> Page.percent(one.utilization())).orElse(""));
    cells.add(busiest.map(Bottleneck::name).orElse(""));
    return cells;
  }

  static String method(Sweep sweep) {
    String methods =
        sweep
            .points()
            .map(point -> point.prediction().method().id())
            .distinct()
            .collect(Collectors.joining(", "));
    boolean simulated = sweep.points().anyMatch(point -> point.prediction().simulation() != null);
    return "Method: " + methods + (simulated ? ", with the same seed at every point." : ".");
  }
}
