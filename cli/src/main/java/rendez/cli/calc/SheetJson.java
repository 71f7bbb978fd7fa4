package rendez.cli.calc;

import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rendez.cli.json.Json;
import rendez.cli.json.JsonFields;

/** A {@link Sheet} for programs. */
public final class SheetJson {
  private final JsonFields json;

  private SheetJson(JsonFields json) {
    this.json = json;
  }

  public static String of(Sheet sheet) {
    return Json.document(json -> new SheetJson(new JsonFields(json)).sheet(sheet));
  }

  private void sheet(Sheet sheet) throws IOException {
    json.text("kind", sheet.kind);
    json.text("model", sheet.model);
    json.text("verdict", sheet.verdict);
    for (Sheet.Figure figure : sheet.figures) {
      figure(figure.field(), figure.unit(), figure.value());
    }
    for (Grid<?> grid : sheet.grids) {
      json.array(
          grid.field, IntStream.range(0, grid.size()).boxed().toList(), row -> row(grid, row));
    }
    json.texts("notes", sheet.notes);
  }

  private void row(Grid<?> grid, int row) throws IOException {
    for (Grid.Words column : grid.words) {
      json.text(column.field(), column.values().get(row));
    }
    for (Grid.Figures column : grid.figures) {
      figure(column.field(), column.unit(), column.values().get(row));
    }
  }

  private void figure(String field, Unit unit, @Nullable Double value) throws IOException {
    if (unit == Unit.COUNT && value != null && Double.isFinite(value)) {
      json.count(field, Math.round(value));
    } else {
      json.figure(field, value);
    }
  }
}
