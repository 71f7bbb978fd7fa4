package rendez.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import rendez.solver.Durations;
import rendez.solver.link.LinkDiagnostic;
import rendez.solver.link.LinkWords;
import rendez.solver.model.Batching;
import rendez.solver.model.CallSite;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.LinkLoad;
import rendez.solver.model.Prediction;

/** A report's links and the calls that cross them, in words that every format shares. */
public final class LinkTables {
  private static final int ROWS_SHOWN = 10;

  /** A link that takes this share of a call's delay is told of in the verdict. */
  private static final double MUCH = 0.25;

  /** A table whose first {@code words} columns are words, and the rest figures. */
  public record Listing(String title, int words, List<String> headings, List<List<String>> rows) {}

  private LinkTables() {}

  /** Empty for a program with no links. */
  public static List<Listing> of(Prediction prediction) {
    Listing links =
        new Listing(
            "Links, each way",
            2,
            List.of("link", "state", "delay", "loss", "messages/s", "others/s", "at most/s"),
            prediction.links().stream().map(LinkTables::row).toList());
    Listing calls =
        new Listing(
            "What calls pay on links",
            2,
            List.of("call", "at", "request", "reply", "of delay"),
            payers(prediction).entrySet().stream()
                .map(payer -> row(payer.getKey(), payer.getValue()))
                .toList());
    return Stream.of(links, calls).filter(table -> !table.rows().isEmpty()).toList();
  }

  /** A sentence for each link that has a better setting. */
  public static List<String> advice(Prediction prediction) {
    List<String> advice = new ArrayList<>();
    for (LinkLoad load : prediction.links()) {
      LinkLoad.Better better = load.better();
      if (better != null) {
        advice.add(
            "With %s, a crossing of %s would take about %s%s."
                .formatted(
                    LinkWords.setting(better.setting()),
                    load.link().name(),
                    Durations.format(requireNonNull(better.crossings().delay())),
                    better.setting().blocking()
                        ? ", and " + Page.percent(better.crossings().loss()) + " would be lost"
                        : ""));
      }
    }
    return advice;
  }

  static void print(Page page, Prediction prediction, boolean verbose) {
    for (Listing listing : of(prediction)) {
      int shown = verbose ? listing.rows().size() : ROWS_SHOWN;
      int figures = listing.headings().size() - listing.words();
      Table table = new Table(figures, figuresFirst(listing.headings(), listing.words()));
      listing.rows().stream()
          .limit(shown)
          .forEach(row -> table.row(figuresFirst(row, listing.words())));
      table.print(page.gap().line(listing.title()));
      page.more("  ", listing.rows().size() - shown);
    }
  }

  /** What the opening of a report says of links. */
  static void verdict(Page page, Prediction prediction) {
    payers(prediction).entrySet().stream()
        .filter(payer -> payer.getKey().isSteady())
        .filter(payer -> share(payer.getKey(), payer.getValue()) >= MUCH)
        .findFirst()
        .ifPresent(
            payer ->
                page.prose(
                    "Links: %s spends %s of its delay crossing them."
                        .formatted(
                            SourceText.call(payer.getKey().site()),
                            Page.percent(share(payer.getKey(), payer.getValue())))));
    prediction.diagnostics().stream()
        .filter(
            found ->
                Stream.of(LinkDiagnostic.LINK_SATURATED, LinkDiagnostic.LINK_LOSS)
                    .anyMatch(kind -> kind.id().equals(found.id())))
        .limit(ROWS_SHOWN)
        .forEach(found -> page.prose("Caution: " + found.message()));
    advice(prediction).forEach(page::prose);
  }

  /** The calls of the steady state first, and among equals those that pay most. */
  private static Map<Prediction.Call, LinkFigures.Toll> payers(Prediction prediction) {
    Map<CallSite, LinkFigures.Toll> tolls = LinkLoad.tolls(prediction.links());
    Function<Prediction.Call, LinkFigures.Toll> toll =
        call -> requireNonNull(tolls.get(call.site()));
    Map<Prediction.Call, LinkFigures.Toll> payers = new LinkedHashMap<>();
    prediction.calls().stream()
        .filter(call -> tolls.containsKey(call.site()))
        .sorted(
            Comparator.comparing(Prediction.Call::isSteady)
                .thenComparingDouble(call -> (float) toll.apply(call).total())
                .reversed())
        .forEach(call -> payers.put(call, toll.apply(call)));
    return payers;
  }

  private static List<String> row(LinkLoad load) {
    Link link = load.link();
    Batching batching = link.batching();
    LinkFigures.Crossings crossings = load.crossings();
    String setting =
        batching == null
            ? "a fixed delay"
            : (batching.blocking() ? "blocking, " : "") + LinkWords.setting(batching);
    return List.of(
        "%s (%s - %s), %s".formatted(link.name(), link.one(), link.other(), setting),
        Page.word(load.state()),
        crossings == null || crossings.delay() == null ? "-" : Durations.format(crossings.delay()),
        crossings == null ? "-" : Page.percent(crossings.loss()),
        crossings == null ? "-" : Durations.digits(crossings.traffic()),
        link.otherTraffic() > 0 ? Durations.digits(link.otherTraffic()) : "",
        Double.isFinite(load.maxTraffic()) ? Durations.digits(load.maxTraffic()) : "");
  }

  private static List<String> row(Prediction.Call call, LinkFigures.Toll toll) {
    return List.of(
        SourceText.call(call.site()),
        requireNonNull(call.site().span()).location(),
        Durations.format(toll.request()),
        Durations.format(toll.reply()),
        Page.percent(share(call, toll)));
  }

  private static double share(Prediction.Call call, LinkFigures.Toll toll) {
    return toll.total() > 0 ? toll.total() / requireNonNull(call.blocking()).delay() : 0;
  }

  /** Text has the figures on the left, and the longest words last. */
  private static String[] figuresFirst(List<String> cells, int words) {
    List<String> moved = new ArrayList<>(cells.subList(words, cells.size()));
    for (int i = words - 1; i >= 0; i--) {
      moved.add(cells.get(i));
    }
    return moved.toArray(String[]::new);
  }
}
