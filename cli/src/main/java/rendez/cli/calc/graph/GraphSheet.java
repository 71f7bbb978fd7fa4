package rendez.cli.calc.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.cli.calc.Sheet;
import rendez.cli.calc.Unit;
import rendez.cli.report.Page;
import rendez.solver.Durations;
import rendez.solver.graph.Answers;
import rendez.solver.graph.Computation;
import rendez.solver.graph.Estimate;
import rendez.solver.graph.Station;
import rendez.solver.model.Section;
import rendez.solver.model.Section.Way;

/** How long a computation takes, and how parallel it is. */
public final class GraphSheet {
  private GraphSheet() {}

  public static Sheet of(Computation computation, Answers answers) {
    Estimate best = answers.best();
    Section.Timing timing = best.timing(answers.chosen(), best.tasks());
    Estimate markov = answers.estimates().get(Way.MARKOV);
    // The simulation counts neither tasks nor operands.
    Estimate counted =
        Stream.of(Way.MARKOV, Way.SEGMENTS)
            .map(answers.estimates()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    double stranded = counted == null ? 0 : counted.trust().stranded();
    Sheet sheet =
        new Sheet("graph", answers.chosen().id(), verdict(answers, timing, stranded))
            .figure("completionTime", Unit.TIME, timing.time(), "the mean time from start to end")
            .figure(
                "halfWidth",
                Unit.TIME,
                answers.chosen() == Way.SIMULATE ? best.trust().halfWidth() : null,
                "half its 95 % interval")
            .figure(
                "serialTime", Unit.TIME, timing.work(), "the same with one thing done at a time")
            .figure(
                "parallelism", Unit.NUMBER, timing.parallelism(), "tasks being served, on average")
            .figure(
                "active",
                Unit.NUMBER,
                timing.meanActive(),
                "tasks being served or waiting for the machine")
            .figure(
                "tasks",
                Unit.NUMBER,
                counted == null ? null : counted.tasks(),
                "tasks run, on average")
            .figure(
                "markovTime",
                Unit.TIME,
                time(answers, Way.MARKOV),
                "by the Markov process, as if all times were exponential")
            .figure(
                "segmentsTime", Unit.TIME, time(answers, Way.SEGMENTS), "by the segment heuristics")
            .figure("simulatedTime", Unit.TIME, time(answers, Way.SIMULATE), "by simulation")
            .figure(
                "states",
                Unit.COUNT,
                markov == null ? null : markov.trust().states(),
                "states of the Markov process")
            .figure(
                "mergedStates",
                Unit.COUNT,
                markov == null ? null : markov.trust().mergedStates(),
                "the same after merging")
            .figure(
                "stranded",
                Unit.SHARE,
                stranded > 0 ? stranded : null,
                "the chance that a node is left with a part of its operands");
    sheet
        .grid(
            "distribution", "Distribution of parallelism", List.copyOf(timing.active().entrySet()))
        .column("active", "active", Unit.COUNT, Map.Entry::getKey)
        .column("share", "share of time", Unit.SHARE, Map.Entry::getValue);
    stations(sheet, best);
    GraphNotes.of(computation, answers).forEach(sheet::note);
    return sheet;
  }

  private static String verdict(Answers answers, Section.Timing timing, double stranded) {
    String hedge =
        answers.best().isExact() && answers.best().trust().halfWidth() <= 1e-9 * timing.time()
            ? ""
            : answers.chosen() == Way.SEGMENTS ? "roughly " : "about ";
    return "The computation takes %s%s, with a parallelism of %s: one thing at a time would take %s.%s"
        .formatted(
            hedge,
            Durations.format(timing.time()),
            Durations.digits(timing.parallelism()),
            Durations.format(timing.work()),
            stranded < 1e-9
                ? ""
                : " In "
                    + Page.percent(stranded)
                    + " of the runs of a graph, a node gets only a part of its operands and does not start.");
  }

  private static @Nullable Double time(Answers answers, Way way) {
    Estimate estimate = answers.estimates().get(way);
    return estimate == null ? null : estimate.time();
  }

  private static void stations(Sheet sheet, Estimate best) {
    List<Map.Entry<Station, Double>> loads = new ArrayList<>(best.work().entrySet());
    loads.sort(
        Comparator.comparingDouble(
                (Map.Entry<Station, Double> load) ->
                    (float) (-load.getValue() / load.getKey().servers()))
            .thenComparing(load -> load.getKey().name()));
    sheet
        .grid("stations", "Stations", loads)
        .column(
            "utilization",
            "busy",
            Unit.SHARE,
            load ->
                isLimited(load.getKey())
                    ? load.getValue() / best.time() / load.getKey().servers()
                    : null)
        .column(
            "servers",
            "servers",
            Unit.COUNT,
            load -> isLimited(load.getKey()) ? load.getKey().servers() : null)
        .column("work", "work", Unit.TIME, Map.Entry::getValue)
        .words("name", "name", load -> load.getKey().name());
  }

  private static boolean isLimited(Station station) {
    return station.servers() != Station.UNLIMITED;
  }
}
