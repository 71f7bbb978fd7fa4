package rendez.cli.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table of a {@link Sheet}: in JSON, an array with one object for each row.
 *
 * @param <R> what a row is made from
 */
public final class Grid<R> {
  /** A column of figures. {@code field} is its name in JSON. */
  record Figures(String field, String heading, Unit unit, List<@Nullable Double> values) {}

  /** A column of words. */
  record Words(String field, String heading, List<String> values) {}

  final String field;
  final String title;
  final List<Figures> figures = new ArrayList<>();
  final List<Words> words = new ArrayList<>();
  private final List<R> rows;

  Grid(String field, String title, List<R> rows) {
    this.field = field;
    this.title = title;
    this.rows = rows;
  }

  /** Reads a figure off a row; null where the row has none. */
  public interface Reader<R> {
    @Nullable Number of(R row);
  }

  public Grid<R> column(String name, String heading, Unit unit, Reader<R> reader) {
    List<@Nullable Double> values = new ArrayList<>();
    for (R row : rows) {
      Number value = reader.of(row);
      values.add(value == null ? null : value.doubleValue());
    }
    figures.add(new Figures(name, heading, unit, values));
    return this;
  }

  /** Text shows these to the right of the figures. */
  public Grid<R> words(String name, String heading, Function<R, String> reader) {
    words.add(new Words(name, heading, rows.stream().map(reader).toList()));
    return this;
  }

  int size() {
    return rows.size();
  }
}
