package rendez.cli.calc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of one calculation. Text and JSON show the same figures, in the order given. */
public final class Sheet {
  /** {@code field} is its name in JSON, and {@code meaning} says what it is in a few words. */
  record Figure(String field, Unit unit, @Nullable Double value, String meaning) {}

  final String kind;
  final String model;
  final String verdict;
  final List<Figure> figures = new ArrayList<>();
  final List<Grid<?>> grids = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /**
   * An empty sheet.
   *
   * @param kind the word after {@code calc}
   * @param model a short, stable name of the model that was solved
   * @param verdict the answer in a sentence or two
   */
  public Sheet(String kind, String model, String verdict) {
    this.kind = kind;
    this.model = model;
    this.verdict = verdict;
  }

  /** A figure that is null is null in JSON and left out of the text. */
  public Sheet figure(String field, Unit unit, @Nullable Number value, String meaning) {
    figures.add(new Figure(field, unit, value == null ? null : value.doubleValue(), meaning));
    return this;
  }

  /** Adds a table, and returns it to be given its columns. */
  public <R> Grid<R> grid(String field, String title, List<R> rows) {
    Grid<R> grid = new Grid<>(field, title, rows);
    grids.add(grid);
    return grid;
  }

  /** What the figures assume, and when not to trust them. */
  public Sheet note(String note) {
    notes.add(note);
    return this;
  }
}
