package rendez.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.Durations;
import rendez.solver.model.Capacity;
import rendez.solver.model.Caveat;
import rendez.solver.model.ServerCapacity;
import rendez.solver.model.Span;
import rendez.solver.queue.OpenQueue;

/** How much the servers and entries can take, as the tables that the formats share. */
public final class CapacityTables {
  private static final int SHOWN = 5;
  private static final int LIBRARY_ENTRIES_SHOWN = 15;

  /** A server or entry, and its figures as they are shown. An empty one does not apply. */
  public record Row(
      String name, Span span, boolean estimated, List<String> figures, List<Caveat> caveats) {
    public String assumes() {
      return caveats.stream().map(Caveat::id).collect(Collectors.joining(", "));
    }
  }

  /** One table, of which the text report has room for {@code shown} rows. */
  public record Listing(
      String title, String subject, List<String> headings, List<Row> rows, int shown) {}

  private CapacityTables() {}

  /** The tables that have rows. */
  public static List<Listing> of(Report report) {
    return Stream.of(servers(report), entries(report))
        .filter(listing -> !listing.rows().isEmpty())
        .toList();
  }

  /** All of a library's entries, or those of a program that nothing calls. */
  public static List<Capacity> listedEntries(Report report) {
    boolean library = report.isLibrary();
    return report.prediction().capacities().stream()
        .filter(entry -> library || (!entry.called() && awaitsLoad(entry)))
        .sorted(Comparator.comparingDouble(Capacity::callsPerSecond))
        .toList();
  }

  /** An entry for start-up or shutdown has neither. */
  private static boolean awaitsLoad(Capacity entry) {
    return !entry.delays().isEmpty() || !entry.caveats().isEmpty();
  }

  /** The most loaded first and, of equals, the one that can take least. */
  public static List<ServerCapacity> listedServers(Report report) {
    return report.prediction().servers().stream()
        .sorted(
            Comparator.<ServerCapacity>comparingDouble(
                    s -> s.load() == null ? 0 : (float) -s.load())
                .thenComparingDouble(server -> (float) server.capacity()))
        .toList();
  }

  static void print(Page page, Report report, boolean verbose) {
    Set<Caveat> used = EnumSet.noneOf(Caveat.class);
    for (Listing listing : of(report)) {
      int shown = verbose ? listing.rows().size() : listing.shown();
      Table table =
          new Table(
              1 + listing.headings().size(),
              cells("", listing.headings(), "assumes", "at", listing.subject()));
      for (Row row : listing.rows().stream().limit(shown).toList()) {
        String mark = row.estimated() ? "~" : "";
        table.row(cells(mark, row.figures(), row.assumes(), row.span().location(), row.name()));
        used.addAll(row.caveats());
      }
      table.print(page.gap().line(listing.title()));
      page.more("  ", listing.rows().size() - shown);
    }
    used.forEach(caveat -> page.prose("  ", "    ", caveat.id() + ": " + caveat.meaning()));
  }

  private static String[] cells(String mark, List<String> figures, String... words) {
    return Stream.of(List.of(mark), figures, List.of(words))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private static Listing servers(Report report) {
    boolean loaded = !report.isUnloadedLibrary();
    return new Listing(
        loaded ? "Capacity under the present mix of calls" : "Capacity of each server",
        "server",
        loaded ? List.of("load", "calls/s", "at most/s", "headroom/s") : List.of("at most/s"),
        listedServers(report).stream().map(server -> row(server, loaded)).toList(),
        SHOWN);
  }

  private static Row row(ServerCapacity server, boolean loaded) {
    String load = server.load() == null ? Table.NO_FIGURE : Page.percent(server.load());
    String capacity = rate(server.capacity());
    return new Row(
        server.server(),
        server.span(),
        server.estimated(),
        loaded
            ? List.of(load, rate(server.throughput()), capacity, rate(server.headroom()))
            : List.of(capacity),
        server.caveats());
  }

  private static Listing entries(Report report) {
    List<String> headings = new ArrayList<>(List.of("service", "occupies", "at most/s"));
    OpenQueue.TYPICAL_LOADS.forEach(load -> headings.add("at " + Page.percent(load)));
    return new Listing(
        report.isLibrary()
            ? "Servers, slowest entry first, with the delay at each load if it has none now"
            : "Entries that nothing calls, with the delay at each load",
        "entry",
        headings,
        listedEntries(report).stream().map(CapacityTables::row).toList(),
        report.isLibrary() ? LIBRARY_ENTRIES_SHOWN : SHOWN);
  }

  private static Row row(Capacity entry) {
    List<String> figures = new ArrayList<>();
    figures.add(Durations.format(entry.service()));
    figures.add(Durations.format(entry.occupancy()));
    figures.add(rate(entry.callsPerSecond()));
    for (double load : OpenQueue.TYPICAL_LOADS) {
      figures.add(
          entry.delays().stream()
              .filter(at -> at.load() == load)
              .map(at -> Durations.format(at.delay()))
              .findFirst()
              .orElse(awaitsLoad(entry) ? Table.NO_FIGURE : ""));
    }
    String name = entry.server() + "." + entry.entry();
    return new Row(name, entry.span(), entry.estimated(), figures, entry.caveats());
  }

  private static String rate(@Nullable Double rate) {
    return rate == null || !Double.isFinite(rate) ? Table.NO_FIGURE : Durations.digits(rate);
  }
}
