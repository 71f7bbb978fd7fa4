package rendez.cli.report;

import java.util.List;

/** The verdict of the text report, for other formats. */
public final class Opening {
  private Opening() {}

  /** Its paragraphs, each on one line. */
  public static List<String> of(Review review) {
    Page page = new Page(Integer.MAX_VALUE);
    new Verdict(review.report(), page).print();
    return page.toString().lines().filter(line -> !line.isBlank()).toList();
  }
}
