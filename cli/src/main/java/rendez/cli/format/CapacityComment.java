package rendez.cli.format;

import java.util.ArrayList;
import java.util.List;
import rendez.cli.report.CapacityTables;
import rendez.cli.report.Report;
import rendez.solver.model.Caveat;

/** The tables of capacity, for a comment. */
final class CapacityComment {
  private CapacityComment() {}

  static void add(Comment comment, Report report) {
    for (CapacityTables.Listing listing : CapacityTables.of(report)) {
      table(comment.paragraph("**" + listing.title() + "**"), listing);
    }
  }

  private static void table(Comment comment, CapacityTables.Listing listing) {
    List<String> headings = new ArrayList<>(List.of(listing.subject(), "assumes"));
    headings.addAll(listing.headings());
    List<String> caveats =
        listing.rows().stream()
            .limit(listing.shown())
            .flatMap(row -> row.caveats().stream())
            .distinct()
            .sorted()
            .map(CapacityComment::legend)
            .toList();
    comment
        .table(
            headings, listing.rows().stream().map(CapacityComment::row).toList(), listing.shown())
        .list("", caveats, caveats.size());
  }

  private static List<String> row(CapacityTables.Row row) {
    String name = (row.estimated() ? "\\~" : "") + Comment.code(row.name());
    List<String> cells = new ArrayList<>(List.of(name, row.assumes()));
    row.figures().forEach(figure -> cells.add(Comment.prose(figure)));
    return cells;
  }

  private static String legend(Caveat caveat) {
    return caveat.id() + ": " + caveat.meaning();
  }
}
