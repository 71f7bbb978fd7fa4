package rendez.cli.calc.link;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Grid;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.link.Curve;
import rendez.solver.link.Instability;
import rendez.solver.link.LinkDelays;
import rendez.solver.link.LinkQueues;
import rendez.solver.link.LinkWords;
import rendez.solver.link.Stability;
import rendez.solver.link.Tuning;
import rendez.solver.link.Tuning.Point;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;

/** The figures of one link, its limits, and its best setting. */
public final class LinkSheet {
  private final double rate;
  private final Batching link;
  private final LinkDelays delays;
  private final Point given;
  private final Tuning tuning;
  private final @Nullable Point bestPeriod;
  private final List<Point> batches;

  private LinkSheet(double rate, Batching link) throws SizingException {
    this.rate = rate;
    this.link = link;
    delays = LinkQueues.solve(rate, link);
    given = new Point(link, delays);
    tuning = new Tuning(rate);
    bestPeriod = tuning.bestPeriod(link);
    batches = link.batch() == null || link.overhead() == 0 ? List.of() : tuning.batches(link);
  }

  /** A link with neither a period nor a batch gets the best period. */
  public static Sheet fill(double rate, Batching link) throws SizingException {
    boolean open = link.period() == null && link.batch() == null;
    return new LinkSheet(rate, open ? withBestPeriod(rate, link) : link).sheet();
  }

  private static Batching withBestPeriod(double rate, Batching link) throws SizingException {
    Batching trial = link.withPeriod(2 * link.overhead() + link.service());
    if (link.overhead() == 0) {
      throw new SizingException(
          "With no overhead a shorter period is always better, so there is no best. Give --period.");
    }
    LinkQueues.check(rate, trial);
    Point best = new Tuning(rate).bestPeriod(trial);
    if (best != null) {
      return best.link();
    } else if (!link.blocking() && new Stability(rate, trial).exactRange() == null) {
      throw new SizingException("The link is unstable. " + Instability.remedy(rate, trial));
    }
    throw new SizingException("The batches are too large for a search of periods. Give --period.");
  }

  private Sheet sheet() {
    Point best = batches.isEmpty() ? bestPeriod : Tuning.best(batches);
    Sheet sheet = new Sheet("link", LinkWords.protocol(link), verdict(best));
    figures(sheet);
    limits(sheet);
    optimum(sheet, best);
    columns(
            sheet
                .grid("curve", "Over the " + link.periodWord(), Curve.of(rate, given, bestPeriod))
                .column("period", link.periodWord(), Unit.TIME, p -> p.link().longestGap()))
        .words("mark", "", point -> mark(point, bestPeriod, "stability limit"));
    if (link.batch() != null) {
      columns(
              sheet
                  .grid("batches", "Over the batch size, each with its best time-out", batches)
                  .column("batch", "batch", Unit.COUNT, point -> point.link().batch())
                  .column(
                      "timeout",
                      "time-out",
                      Unit.TIME,
                      point -> point.delays() == null ? null : point.link().longestGap()))
          .words("mark", "", point -> mark(point, best, "unstable"));
    }
    notes(sheet);
    return sheet;
  }

  private String verdict(@Nullable Point best) {
    String verdict =
        "With %s, a message takes %s from its arrival to the end of its service"
                .formatted(LinkWords.setting(link), Durations.format(delays.delay()))
            + (link.blocking() ? ", and " + Page.percent(delays.loss()) + " are lost." : ".");
    if (best == null || best.delays() == null) {
      return verdict;
    } else if (best.delay() > 0.995 * delays.delay()) {
      return verdict + " No other setting is noticeably faster.";
    }
    return verdict
        + " The least is %s, with %s"
            .formatted(Durations.format(best.delay()), LinkWords.setting(best.link()))
        + (link.blocking() ? ", which loses " + Page.percent(best.delays().loss()) + "." : ".");
  }

  private void figures(Sheet sheet) {
    double throughput = rate * (1 - delays.loss());
    sheet
        .figure("delay", Unit.TIME, delays.delay(), "from arrival to the end of service")
        .figure("wait", Unit.TIME, delays.waiting(), "the same without the service")
        .figure("senderWait", Unit.TIME, delays.senderWait(), "of that, in the sender's queue")
        .figure(
            "heldBack",
            Unit.TIME,
            link.blocking() ? null : delays.heldBack(),
            "of the sender's, after a transfer that had no room")
        .figure("receiverWait", Unit.TIME, delays.receiverWait(), "and in the receiver's queue")
        .figure("service", Unit.TIME, delays.service(), "the receiver's work on one message")
        .figure("loss", Unit.SHARE, delays.loss(), "of the messages are discarded")
        .figure("throughput", Unit.RATE, throughput, "messages get through")
        .figure("transfers", Unit.RATE, delays.transfers(), "transfers are made")
        .figure("meanBatch", Unit.NUMBER, delays.meanBatch(), "new messages for each transfer")
        .figure(
            "timeoutShare",
            Unit.SHARE,
            link.batch() == null ? null : delays.timeOuts(),
            "of the transfers are set off by the time-out")
        .figure(
            "utilization",
            Unit.SHARE,
            throughput * link.service() + delays.overheadShare(),
            "of the receiver's time is used")
        .figure("overheadShare", Unit.SHARE, delays.overheadShare(), "of its time is overhead")
        .figure(
            "period", Unit.TIME, link.period(), "the " + link.periodWord() + " of these figures");
  }

  private void limits(Sheet sheet) {
    Stability stability = new Stability(rate, link);
    Stability.Range bounds = link.blocking() ? null : stability.bounds();
    Stability.Range exact = link.blocking() ? null : stability.exactRange();
    String word = link.periodWord();
    sheet
        .figure(
            "minPeriod",
            Unit.TIME,
            bounds == null ? null : bounds.from(),
            "a shorter " + word + " leaves too little time after the overhead")
        .figure(
            "maxPeriod",
            Unit.TIME,
            bounds == null ? null : bounds.to(),
            "a longer one brings more than the capacity")
        .figure(
            "stableFrom",
            Unit.TIME,
            exact == null ? null : exact.from(),
            "the exact lower limit, which allows for the receiver running dry")
        .figure("stableTo", Unit.TIME, exact == null ? null : exact.to(), "the exact upper limit")
        .figure(
            "maxRate",
            Unit.RATE,
            link.blocking() ? null : Stability.maxRate(link),
            "the rate at which this setting becomes unstable");
  }

  private void optimum(Sheet sheet, @Nullable Point best) {
    sheet.figure(
        "bestPeriod",
        Unit.TIME,
        bestPeriod == null ? null : bestPeriod.link().longestGap(),
        link.batch() == null
            ? "the period with the least delay"
            : "the best time-out for this batch");
    if (link.batch() != null) {
      Batching setting = best == null || batches.isEmpty() ? null : best.link();
      sheet
          .figure(
              "bestBatch", Unit.COUNT, setting == null ? null : setting.batch(), "the best batch")
          .figure(
              "bestTimeout",
              Unit.TIME,
              setting == null ? null : setting.longestGap(),
              "and its time-out");
    }
    LinkDelays least = best == null ? null : best.delays();
    sheet
        .figure("bestDelay", Unit.TIME, least == null ? null : least.delay(), "the delay there")
        .figure(
            "bestLoss",
            Unit.SHARE,
            least == null || !link.blocking() ? null : least.loss(),
            "and the loss");
  }

  private Grid<Point> columns(Grid<Point> grid) {
    grid.column("delay", "delay", Unit.TIME, figure(LinkDelays::delay))
        .column("senderWait", "sender's queue", Unit.TIME, figure(LinkDelays::senderWait))
        .column("receiverWait", "receiver's queue", Unit.TIME, figure(LinkDelays::receiverWait));
    return link.blocking()
        ? grid.column("loss", "loss", Unit.SHARE, figure(LinkDelays::loss))
        : grid;
  }

  private static Grid.Reader<Point> figure(ToDoubleFunction<LinkDelays> value) {
    return point -> point.delays() == null ? null : value.applyAsDouble(point.delays());
  }

  private String mark(Point point, @Nullable Point best, String noFigures) {
    return point.delays() == null
        ? noFigures
        : point.equals(best) ? "best" : point.equals(given) ? "given" : "";
  }

  private void notes(Sheet sheet) {
    sheet.note(
        "The protocol is the "
            + LinkWords.protocol(link)
            + " one. Messages arrive at random from many senders and keep their order, and their"
            + " service is exponential. For a few callers that wait for their replies, put the link"
            + " in rendez.yaml and use rendez analyze.");
    if (link.blocking()) {
      sheet.note(
          "A blocking link is always stable. Its times are those of the messages that get through,"
              + " so the setting with the least delay may lose more than another.");
    }
    if (link.overhead() == 0) {
      sheet.note("With no overhead, more frequent transfers are always better.");
    } else if (tuning.gaveUp()) {
      sheet.note(
          "The search for the best "
              + (bestPeriod == null ? "setting" : "batch")
              + " met queues too long to work out, and gave up.");
    }
  }
}
