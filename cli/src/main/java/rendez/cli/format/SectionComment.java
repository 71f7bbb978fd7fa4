package rendez.cli.format;

import java.util.List;
import rendez.cli.report.Report;
import rendez.cli.report.SectionTable;
import rendez.solver.Durations;

/** The table of parallel sections, for a comment. */
final class SectionComment {
  private static final List<String> HEADINGS =
      List.of("Section", "Method", "Takes", "Parallelism", "Tasks", "By graph");

  private SectionComment() {}

  static void add(Comment comment, Report report) {
    comment.table(
        HEADINGS,
        SectionTable.rows(report).stream().map(SectionComment::row).toList(),
        Markdown.ROWS_SHOWN);
    SectionTable.notes(report).forEach(comment::paragraph);
  }

  private static List<String> row(SectionTable.Row row) {
    return List.of(
        Comment.place(row.span()) + " in " + Comment.code(row.owner()),
        row.method(),
        (row.estimated() ? "\\~" : "") + Durations.format(row.time()),
        Durations.digits(row.parallelism()),
        row.taskCount(),
        row.graph() == null ? "-" : Durations.format(row.graph()));
  }
}
