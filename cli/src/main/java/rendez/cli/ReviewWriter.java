package rendez.cli;

import rendez.cli.diff.DiffText;
import rendez.cli.format.CallsCsv;
import rendez.cli.format.CodeQuality;
import rendez.cli.format.Dot;
import rendez.cli.format.Markdown;
import rendez.cli.format.Mermaid;
import rendez.cli.format.Sarif;
import rendez.cli.format.WorkflowCommands;
import rendez.cli.html.HtmlReport;
import rendez.cli.json.DiffJson;
import rendez.cli.json.JsonReport;
import rendez.cli.report.Comparison;
import rendez.cli.report.Review;
import rendez.cli.report.TextReport;

/** Knows the writer of each format of a review. */
final class ReviewWriter {
  private ReviewWriter() {}

  static String write(Review review, Format format, boolean verbose) throws CommandException {
    Comparison comparison = review.comparison();
    if (comparison != null && format == Format.TEXT) {
      return DiffText.of(review.report(), comparison, verbose);
    } else if (comparison != null && format == Format.JSON) {
      return DiffJson.of(review.report(), comparison);
    }
    return switch (format) {
      case TEXT -> TextReport.of(review, verbose);

      case JSON -> JsonReport.prediction(review);

      case HTML -> HtmlReport.of(review);

      case MARKDOWN -> Markdown.of(review);
      case SARIF -> Sarif.of(review, Rendez.version());
      case GITLAB -> CodeQuality.of(review);
      case GITHUB -> WorkflowCommands.of(review);
      case CSV -> CallsCsv.of(review);
      case DOT -> Dot.of(review);
      case MERMAID -> Mermaid.of(review);
      case SVG, LQN, LQNX ->
          throw new CommandException("a review cannot be written as " + format.word() + ".");
    };
  }
}
