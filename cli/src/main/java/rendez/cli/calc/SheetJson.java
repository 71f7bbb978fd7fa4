package rendez.cli.calc;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import rendez.cli.json.Json;
import rendez.cli.json.Rounding;

/** A {@link Sheet} for programs. */
public final class SheetJson {
  private SheetJson() {}

  public static String of(Sheet sheet) {
    return Json.document(
        json -> {
          json.writeStringField("kind", sheet.kind);
          json.writeStringField("model", sheet.model);
          json.writeStringField("verdict", sheet.verdict);
          for (Sheet.Figure figure : sheet.figures) {
            write(json, figure.field(), figure.unit(), figure.value());
          }
          for (Grid<?> grid : sheet.grids) {
            write(json, grid);
          }
          json.writeFieldName("notes");
          json.writeArray(sheet.notes.toArray(String[]::new), 0, sheet.notes.size());
        });
  }

  private static void write(JsonGenerator json, Grid<?> grid) throws IOException {
    json.writeArrayFieldStart(grid.field);
    for (int row = 0; row < grid.size(); row++) {
      json.writeStartObject();
      for (Grid.Words column : grid.words) {
        json.writeStringField(column.field(), column.values().get(row));
      }
      for (Grid.Figures column : grid.figures) {
        write(json, column.field(), column.unit(), column.values().get(row));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(JsonGenerator json, String field, Unit unit, @Nullable Double value)
      throws IOException {
    if (value == null || !Double.isFinite(value)) {
      json.writeNullField(field);
    } else if (unit == Unit.COUNT) {
      json.writeNumberField(field, Math.round(value));
    } else {
      json.writeNumberField(field, Rounding.round(value));
    }
  }
}
