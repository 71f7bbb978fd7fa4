package rendez.cli.html;

import java.util.List;
import java.util.stream.Collectors;
import rendez.cli.report.Review;
import rendez.cli.report.TextReport;

/** The page of {@code --format html}. Its scripts draw it from the data that it holds. */
public final class HtmlReport {
  /** In the order in which they build on each other. */
  private static final List<String> SCRIPTS =
      List.of(
          "elements",
          "model",
          "overview",
          "layout",
          "viewport",
          "diagram",
          "tables",
          "breakdown",
          "timeline",
          "source",
          "page");

  private HtmlReport() {}

  public static String of(Review review) {
    String body =
        Markup.resource("report.html")
            + "<noscript>"
            + Markup.element("pre", TextReport.of(review, false))
            + "</noscript>\n<script type=\"application/json\" id=\"data\">"
            // Nothing in the data can then end the script, or start a comment.
            + ReportData.of(review).replace("<", "\\u003c")
            + "</script>\n";
    String script =
        SCRIPTS.stream()
            .map(name -> Markup.resource(name + ".js"))
            .collect(Collectors.joining("\n", "\n'use strict';\n", ""));
    return Markup.document(
        review.comparison() == null ? "rendez report" : "rendez diff", body, script);
  }
}
