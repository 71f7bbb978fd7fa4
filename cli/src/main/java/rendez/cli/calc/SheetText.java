package rendez.cli.calc;

import java.util.stream.Stream;
import rendez.cli.report.Page;
import rendez.cli.report.Table;

/** A {@link Sheet} for people. */
public final class SheetText {
  private static final int ROWS_SHOWN = 25;

  private SheetText() {}

  /** With {@code verbose}, no table is cut short. */
  public static String of(Sheet sheet, boolean verbose) {
    Page page = new Page().prose(sheet.verdict);
    Table figures = new Table(1, "value", "figure", "meaning");
    sheet.figures.stream()
        .filter(figure -> figure.value() != null)
        .forEach(f -> figures.row(f.unit().show(f.value()), f.field(), f.meaning()));
    figures.print(page.gap());
    sheet.grids.stream()
        .filter(grid -> grid.size() > 0)
        .forEach(grid -> print(page, grid, verbose ? grid.size() : ROWS_SHOWN));
    if (!sheet.notes.isEmpty()) {
      sheet.notes.forEach(page.gap()::prose);
    }
    return page.toString();
  }

  private static void print(Page page, Grid<?> grid, int shown) {
    Table table =
        new Table(
            grid.figures.size(),
            Stream.concat(
                    grid.figures.stream().map(Grid.Figures::heading),
                    grid.words.stream().map(Grid.Words::heading))
                .toArray(String[]::new));
    for (int i = 0; i < Math.min(shown, grid.size()); i++) {
      int row = i;
      table.row(
          Stream.concat(
                  grid.figures.stream().map(column -> column.unit().show(column.values().get(row))),
                  grid.words.stream().map(column -> column.values().get(row)))
              .toArray(String[]::new));
    }
    table.print(page.gap().line(grid.title));
    page.more("  ", grid.size() - shown);
  }
}
