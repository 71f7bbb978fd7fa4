package rendez.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Aligned columns: figures first and to the right, then words to the left. */
public final class Table {
  static final String NO_FIGURE = "-";

  private static final String GUTTER = "  ";
  private static final String SECOND_LINE = " ".repeat(8);

  private final int figures;
  private final List<List<String>> rows = new ArrayList<>();

  /** A table whose first {@code figures} columns hold numbers. */
  public Table(int figures, String... headings) {
    this.figures = figures;
    row(headings);
  }

  public void row(String... cells) {
    rows.add(Stream.of(cells).map(cell -> cell.replace('\n', ' ')).toList());
  }

  /** Empty columns are left out. If the rows are too wide, the last cell goes on a second line. */
  public void print(Page page) {
    int last = rows.get(0).size() - 1;
    int[] widths = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      int column = i;
      if (rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty())) {
        widths[i] = rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
      }
    }
    boolean split = span(widths) > Page.WIDTH && figures < last;
    for (int r = 0; r < rows.size(); r++) {
      List<String> row = rows.get(r);
      StringBuilder line = new StringBuilder();
      for (int i = 0; i <= (split ? last - 1 : last); i++) {
        if (widths[i] > 0) {
          String padding = " ".repeat(widths[i] - row.get(i).length());
          line.append(GUTTER).append(i < figures ? padding + row.get(i) : row.get(i) + padding);
        }
      }
      page.line(line.toString());
      if (split && r > 0) {
        page.prose(SECOND_LINE, SECOND_LINE + GUTTER, row.get(last));
      }
    }
  }

  private static int span(int[] widths) {
    return Arrays.stream(widths).filter(w -> w > 0).map(w -> w + GUTTER.length()).sum();
  }
}
