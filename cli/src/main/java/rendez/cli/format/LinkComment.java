package rendez.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import rendez.cli.report.LinkTables;
import rendez.cli.report.Report;

/** The links of a report, in Markdown. */
final class LinkComment {
  private LinkComment() {}

  static void add(Comment comment, Report report) {
    for (LinkTables.Listing listing : LinkTables.of(report.prediction())) {
      List<List<String>> rows = new ArrayList<>();
      for (List<String> row : listing.rows()) {
        rows.add(
            IntStream.range(0, row.size())
                .mapToObj(
                    i ->
                        i < listing.words()
                            ? Comment.code(row.get(i))
                            : row.get(i).replace("<", "&lt;"))
                .toList());
      }
      comment
          .paragraph("**" + listing.title() + "**")
          .table(listing.headings(), rows, Markdown.ITEMS_SHOWN);
    }
  }
}
