package rendez.cli;

import rendez.cli.json.JsonReport;
import rendez.cli.report.Review;
import rendez.cli.report.TextReport;

/** Knows the writer of each format of a review. */
final class ReviewWriter {
  private ReviewWriter() {}

  static String write(Review review, Format format, boolean verbose) throws CommandException {
    return switch (format) {
      case TEXT -> TextReport.of(review.report(), verbose);

      case JSON -> JsonReport.prediction(review.report());

      case HTML -> throw new CommandException("there is no writer for html.");

      default -> throw new CommandException("a review cannot be written as " + format.word() + ".");
    };
  }
}
