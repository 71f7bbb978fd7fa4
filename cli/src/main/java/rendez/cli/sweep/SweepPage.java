package rendez.cli.sweep;

import java.util.List;
import java.util.stream.Collectors;
import rendez.cli.html.Markup;

/** A sweep as one HTML page: the plot, and a table for each series. */
public final class SweepPage {
  private SweepPage() {}

  public static String of(Sweep sweep) {
    StringBuilder body = new StringBuilder("<main class='sweep'>\n");
    body.append(Markup.element("h1", sweep.title())).append(SweepPlot.of(sweep));
    for (Series series : sweep.series()) {
      body.append(Markup.element("p", sweep.summary(series))).append("<table>\n");
      body.append(row("th", SweepTable.headings(sweep), false));
      for (Point point : series.points()) {
        body.append(row("td", SweepTable.row(sweep, series, point), series.isKnee(point)));
      }
      body.append("</table>\n");
    }
    sweep.remarks().forEach(remark -> body.append(Markup.element("p", remark)));
    body.append(Markup.element("p", SweepTable.method(sweep)));
    return Markup.document("rendez sweep", body + "</main>\n", "");
  }

  private static String row(String tag, List<String> cells, boolean knee) {
    return cells.stream()
        .map(cell -> Markup.element(tag, cell))
        .collect(Collectors.joining("", knee ? "<tr class='chosen'>" : "<tr>", "</tr>\n"));
  }
}
