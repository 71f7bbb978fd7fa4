package rendez.cli.calc.queue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.model.SizingException;
import rendez.solver.queue.Departures;
import rendez.solver.queue.OpenQueue;
import rendez.solver.queue.Series;
import rendez.solver.queue.Server;

/** One server or several in series, under calls that come at random. */
public final class OpenSheet {
  private final Series series;
  private final Server slowest;
  private final boolean single;

  public OpenSheet(Series series) {
    this.series = series;
    this.slowest = series.slowest();
    this.single = series.servers().size() == 1;
  }

  /**
   * Fills the sheet.
   *
   * @param rate null if only the capacity is asked for
   * @param maxDelay the mean delay to find the greatest rate for
   * @param lastState the most callers to give the chance of; null to choose
   */
  public Sheet fill(@Nullable Double rate, @Nullable Double maxDelay, @Nullable Integer lastState)
      throws SizingException {
    List<Series.Stage> stages = series.at(rate == null ? 0 : rate);
    Double maxRate = maxDelay == null ? null : series.rateWithin(maxDelay);
    String verdict = verdict(rate);
    if (maxDelay != null && maxRate != null) {
      verdict +=
          " The mean delay stays within %s up to %s/s."
              .formatted(Durations.format(maxDelay), Durations.digits(maxRate));
    }
    Sheet sheet = new Sheet("queue", single ? slowest.notation() : "series", verdict);
    if (rate != null) {
      delays(sheet, rate, stages);
    }
    ServerFigures.add(sheet, slowest, series.delay(0), rate);
    sheet.figure("maxRate", Unit.RATE, maxRate, "the most calls that keep to --max-delay");
    sheet
        .grid("loads", "Delay as the load grows", OpenQueue.TYPICAL_LOADS)
        .column("load", "load", Unit.SHARE, load -> load)
        .column("rate", "rate", Unit.RATE, load -> load * slowest.capacity())
        .column("delay", "delay", Unit.TIME, load -> series.delay(load * slowest.capacity()));
    sheet.note(
        "Calls come at random, whatever became of earlier ones, and are served in order of arrival with no guard. "
            + (single
                ? "Under those terms the figures are exact. For a few callers, use --clients."
                : "Each caller goes on to the next server as it is released. The load and capacity are those of the slowest server."));
    if (!single) {
      sheet.note(
          "Only the first server's delay is exact. For the others, delay takes the calls as random again, which is close only if the two phases add up to an exponential time, as with --alpha. Otherwise trust refinedDelay more.");
    }
    if (rate != null && single) {
      departures(sheet, rate);
      StateTable.open(sheet, slowest, rate, lastState);
    } else if (rate != null) {
      stages(sheet, stages);
    }
    return sheet;
  }

  private String verdict(@Nullable Double rate) {
    String subject = single ? "The server" : "The slowest server";
    String capacity = Durations.digits(slowest.capacity());
    if (rate == null) {
      return subject + " can take up to " + capacity + " calls a second.";
    }
    return "A caller is blocked for %s on average%s. %s is busy %s of the time, and can take up to %s calls a second."
        .formatted(
            Durations.format(series.delay(rate)),
            single ? "" : " by the " + series.servers().size() + " servers together",
            subject,
            Page.percent(rate * slowest.occupancy()),
            capacity);
  }

  private void delays(Sheet sheet, double rate, List<Series.Stage> stages) {
    sheet.figure("delay", Unit.TIME, series.delay(rate), ServerFigures.DELAY);
    if (!single) {
      sheet.figure(
          "refinedDelay",
          Unit.TIME,
          stages.stream().mapToDouble(Series.Stage::refinedDelay).sum(),
          "the same, allowing for how evenly each server passes calls on");
    }
    sheet
        .figure(
            "wait",
            Unit.TIME,
            stages.stream().mapToDouble(stage -> stage.queue().waiting()).sum(),
            ServerFigures.WAIT)
        .figure(
            "callers",
            Unit.NUMBER,
            stages.stream().mapToDouble(stage -> stage.queue().callers()).sum(),
            ServerFigures.CALLERS);
  }

  private void departures(Sheet sheet, double rate) {
    if (rate == 0) {
      return;
    }
    Departures gaps = Departures.of(slowest, rate);
    sheet
        .figure("departureMean", Unit.TIME, 1 / rate, "the gap from one release to the next")
        .figure(
            "departureScv",
            Unit.NUMBER,
            gaps.scv(),
            "its variance over its squared mean: 1 if random, 0 if even")
        .figure("departureIdle", Unit.SHARE, gaps.idle(), "gaps in which the server falls idle")
        .figure(
            "departureQueued", Unit.SHARE, gaps.queued(), "gaps that start with a caller waiting")
        .figure(
            "departureOvertaken",
            Unit.SHARE,
            gaps.overtaken(),
            "gaps whose caller comes during phase 2");
  }

  private static void stages(Sheet sheet, List<Series.Stage> stages) {
    sheet
        .grid("stages", "Each server", stages)
        .column("server", "server", Unit.COUNT, Series.Stage::number)
        .column("utilization", "busy", Unit.SHARE, stage -> stage.queue().load())
        .column("wait", "wait", Unit.TIME, stage -> stage.queue().waiting())
        .column("delay", "delay", Unit.TIME, stage -> stage.queue().delay())
        .column("refinedDelay", "refined", Unit.TIME, Series.Stage::refinedDelay)
        .column("arrivalScv", "variability of calls", Unit.NUMBER, Series.Stage::arrivalScv);
  }
}
