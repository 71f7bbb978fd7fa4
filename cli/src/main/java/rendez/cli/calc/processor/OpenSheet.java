package rendez.cli.calc.processor;

import static rendez.cli.report.Page.percent;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import rendez.cli.calc.Grid;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.solver.Durations;
import rendez.solver.processor.Arrangement;
import rendez.solver.processor.OpenModel;
import rendez.solver.processor.Traffic;

/** Calls and other work that arrive at random. */
public final class OpenSheet {
  /** The other loads of the curve; the paper's tables have five of them. */
  private static final List<Double> CURVE =
      List.of(0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);

  /** A point of the curve that leaves less of the processor than this is left out. */
  private static final double LEAST_ROOM = 1e-6;

  /** Beside jobs this many times as long as a call, the model gives too short a delay. */
  private static final double LONG_JOBS = 3;

  private final OpenModel model;
  private final OpenModel elbow;
  private final boolean two;
  private final boolean past;

  private OpenSheet(OpenModel model) {
    this.model = model;
    this.elbow = model.atElbow();
    this.two = model.calls().size() == 2;
    this.past = model.other().load() > elbow.other().load();
  }

  public static Sheet of(OpenModel model) {
    OpenSheet writer = new OpenSheet(model);
    Sheet sheet = new Sheet("processor", writer.name(), writer.verdict());
    writer.figures(sheet);
    writer.curve(sheet);
    writer.notes(sheet);
    return sheet;
  }

  private String name() {
    return two ? model.arrangement().name().toLowerCase(Locale.ROOT).replace('_', '-') : "open";
  }

  /** What follows "a call" for each stream. */
  private List<String> targets() {
    return switch (model.arrangement()) {
      case TWO_SERVERS -> two ? List.of(" to the first server", " to the second") : List.of("");
      case SERIES -> List.of(" on the first entry", " on the second");
      case NESTED -> List.of(" on the outer entry", " on the inner");
    };
  }

  private boolean alternates() {
    return model.arrangement() != Arrangement.TWO_SERVERS;
  }

  private boolean hasLongJobs() {
    Traffic other = model.other();
    return other.load() > 0 && other.demand().mean() >= LONG_JOBS * model.service(0);
  }

  private String verdict() {
    String first =
        "A call%s blocks for %s, against %s without the other work."
            .formatted(
                targets().get(0),
                Durations.format(model.delay(0)),
                Durations.format(model.withOtherLoad(0).delay(0)));
    String second =
        two
            ? " One%s blocks for %s.".formatted(targets().get(1), Durations.format(model.delay(1)))
            : "";
    return first
        + second
        + " The other work takes %s of the processor, which is %s the elbow at %s%s."
            .formatted(
                percent(model.other().load()),
                past ? "past" : "below",
                percent(elbow.other().load()),
                past ? ": the delay climbs steeply here, and the figure is rough" : "")
        + (hasLongJobs()
            ? " Its jobs are much longer than a call, so the real delay is longer still."
            : "")
        + (alternates() ? " This holds only if the calls on the two entries come together." : "");
  }

  private void figures(Sheet sheet) {
    sheet
        .figure(
            "delay", Unit.TIME, model.delay(0), "how long a call" + targets().get(0) + " blocks")
        .figure("wait", Unit.TIME, model.waiting(), "of that, waiting for server or processor")
        .figure("service", Unit.TIME, model.service(0), "of that, processor time");
    if (two) {
      sheet.figure("delay2", Unit.TIME, model.delay(1), "the delay of a call" + targets().get(1));
    }
    sheet
        .figure("delayAlone", Unit.TIME, model.withOtherLoad(0).delay(0), "without the other work")
        .figure(
            "delayUninflated",
            Unit.TIME,
            uninflated(model),
            "if calls and other work joined one queue")
        .figure(
            "inflatedDemand",
            Unit.TIME,
            model.inflatedDemand(0),
            "the demand, stretched by the other work")
        .figure("utilization", Unit.SHARE, model.load(), "how busy the processor is")
        .figure("callLoad", Unit.SHARE, model.callLoad(), "of that, with the calls")
        .figure("otherLoad", Unit.SHARE, model.other().load(), "of that, with the other work")
        .figure("elbowLoad", Unit.SHARE, elbow.other().load(), "the other load at the elbow")
        .figure("elbowRate", Unit.RATE, elbow.other().rate(), "its rate there")
        .figure("elbowDelay", Unit.TIME, elbow.delay(0), "the delay there")
        .figure("maxRate", Unit.RATE, model.maxRate(), "the --rate that fills the processor")
        .figure("maxOtherRate", Unit.RATE, model.maxOtherRate(), "the --other-rate that does");
  }

  private static double uninflated(OpenModel point) {
    return point.service(0) + point.uninflatedWaiting();
  }

  private void curve(Sheet sheet) {
    List<OpenModel> points =
        Stream.concat(
                CURVE.stream()
                    .filter(load -> load == 0 || load + model.callLoad() < 1 - LEAST_ROOM)
                    .map(model::withOtherLoad),
                Stream.of(elbow))
            .sorted(Comparator.comparingDouble(point -> point.other().load()))
            .toList();
    Grid<OpenModel> grid =
        sheet
            .grid("curve", "As the other work grows", points)
            .column("otherLoad", "other load", Unit.SHARE, point -> point.other().load())
            .column("otherRate", "other rate", Unit.RATE, point -> point.other().rate())
            .column("delay", "delay", Unit.TIME, point -> point.delay(0));
    if (two) {
      grid.column("delay2", "second", Unit.TIME, point -> point.delay(1));
    }
    grid.column("delayUninflated", "in one queue", Unit.TIME, OpenSheet::uninflated)
        .words("mark", "", point -> point.equals(elbow) ? "elbow" : "");
  }

  private void notes(Sheet sheet) {
    sheet.note(
        "Calls and other jobs arrive at random. One core serves them in order of arrival, without priorities or time slices, and a server queues for it anew for each call.");
    if (alternates()) {
      sheet.note(
          "The figures leave out the wait for a call on the other entry, and the second caller's wait for the first rendezvous. If the two are called independently, at whatever rates, one of the queues grows without end: use a select statement.");
    }
    sheet.note(
        "This is an approximation; docs/background.md has its error. For other scheduling, put the load under 'background' in rendez.yaml and run rendez analyze.");
  }
}
