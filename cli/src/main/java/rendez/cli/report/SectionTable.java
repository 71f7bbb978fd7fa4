package rendez.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.Durations;
import rendez.solver.model.Prediction;
import rendez.solver.model.Section;
import rendez.solver.model.Span;
import rendez.solver.model.TaskRow;

/** What each format says of a program's parallel sections. */
public final class SectionTable {
  private static final int SHOWN = 10;

  /**
   * One section.
   *
   * @param graph the graph method's time, where that stands beside a simulated one
   */
  public record Row(
      Span span,
      String owner,
      double time,
      @Nullable Double halfWidth,
      @Nullable Double p95,
      double parallelism,
      double tasks,
      @Nullable Double graph,
      String method,
      boolean estimated) {
    /** The number of tasks, which is a mean if it varies. */
    public String taskCount() {
      return tasks == Math.rint(tasks)
          ? String.format(Locale.ROOT, "%,.0f", tasks)
          : Durations.digits(tasks);
    }
  }

  private SectionTable() {}

  /** The life of a library's environment task is no section that anybody waits for. */
  private static List<Section> shown(Report report) {
    List<String> idle =
        report.prediction().tasks().stream()
            .map(Prediction.Task::row)
            .filter(row -> row.kind() == TaskRow.Kind.ENVIRONMENT && report.isLibrary())
            .flatMap(row -> Stream.ofNullable(row.span()))
            .map(Span::location)
            .toList();
    return report.prediction().sections().stream()
        .filter(section -> !idle.contains(section.site().span().location()))
        .toList();
  }

  /** Longest first. */
  public static List<Row> rows(Report report) {
    return shown(report).stream()
        .map(SectionTable::row)
        .sorted(Comparator.comparingDouble(row -> (float) -row.time()))
        .toList();
  }

  /** What the figures mean, how they were obtained and what they assume. */
  public static List<String> notes(Report report) {
    Set<Section.Way> ways = EnumSet.noneOf(Section.Way.class);
    for (Section section : shown(report)) {
      ways.add(section.timing().way());
      Stream.ofNullable(section.graph()).forEach(graph -> ways.add(graph.way()));
    }
    List<String> notes = new ArrayList<>();
    if (!ways.isEmpty()) {
      notes.add(
          "A section lasts from its start until its last task has ended. Parallelism is the mean number of tasks that are computing or in a delay."
              + (ways.contains(Section.Way.SIMULATE)
                  ? " The simulation follows the times as given, and every call."
                  : "")
              + (ways.contains(Section.Way.SEGMENTS)
                  ? " The graph method 'segments' takes the tasks as independent and their times as constant."
                  : "")
              + (ways.contains(Section.Way.MARKOV)
                  ? " The graph method 'markov' takes the tasks as independent and their times as exponential."
                  : ""));
    }
    return notes;
  }

  static Optional<String> headline(Report report) {
    List<Row> rows = rows(report);
    return rows.stream()
        .findFirst()
        .filter(row -> row.tasks() > 1 && !report.isLibrary())
        .map(
            row ->
                "The %sparallel section (%s) takes %s%s, with a parallelism of %s."
                    .formatted(
                        rows.size() > 1 ? "longest " : "",
                        row.span().location(),
                        row.estimated() ? "an estimated " : "",
                        Durations.format(row.time()),
                        Durations.digits(row.parallelism())));
  }

  static void print(Page page, Report report, boolean verbose) {
    List<Row> rows = rows(report);
    if (rows.isEmpty()) {
      return;
    }
    int shown = verbose ? rows.size() : SHOWN;
    Table table =
        new Table(
            7, "", "takes", "+-", "p95", "parallelism", "tasks", "by graph", "method", "at", "in");
    for (Row row : rows.subList(0, Math.min(shown, rows.size()))) {
      table.row(
          row.estimated() ? "~" : "",
          Durations.format(row.time()),
          row.halfWidth() == null || row.halfWidth() <= 1e-9 * row.time()
              ? ""
              : Page.percent(row.halfWidth() / row.time()),
          row.p95() == null ? "" : Durations.format(row.p95()),
          Durations.digits(row.parallelism()),
          row.taskCount(),
          row.graph() == null ? "" : Durations.format(row.graph()),
          row.method(),
          row.span().location(),
          row.owner());
    }
    table.print(page.gap().line("Parallel sections"));
    page.more("  ", rows.size() - shown);
    notes(report).forEach(note -> page.prose("  ", "  ", note));
  }

  private static Row row(Section section) {
    Section.Timing timing = section.timing();
    Section.Sample sample = timing.sample();
    Section.Timing graph = section.graph();
    return new Row(
        section.site().span(),
        section.site().owner(),
        timing.time(),
        sample == null ? null : sample.halfWidth(),
        sample == null ? null : sample.p95(),
        timing.parallelism(),
        timing.tasks(),
        sample == null || graph == null ? null : graph.time(),
        timing.way().id() + (sample == null || graph == null ? "" : ", " + graph.way().id()),
        section.estimated());
  }
}
