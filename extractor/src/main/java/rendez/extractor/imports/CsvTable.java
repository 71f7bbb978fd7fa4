package rendez.extractor.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rows of a CSV file that hold anything, and what separates their cells. */
record CsvTable(char separator, List<Row> rows) {
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[^\\n]*");

  /** A row, with the line on which it starts. */
  record Row(int line, List<String> cells) {
    /** Nothing if the row is shorter, or the index negative. */
    String cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(cell -> Quantity.parse(cell) != null);
    }
  }

  /** Takes the separator that divides the most rows. A comma may be in a number, so it is last. */
  static CsvTable parse(String file, String text) throws ProfileException {
    Matcher declared = DECLARED.matcher(text);
    boolean told = declared.lookingAt();
    CsvTable best = new CsvTable(',', List.of());
    for (char separator : (told ? declared.group(1) : "\t;|,").toCharArray()) {
      CsvTable table = split(told ? text.substring(declared.end()) : text, separator);
      best = table.divided() > best.divided() ? table : best;
    }
    for (Row row : best.rows) {
      if (row.cells.stream().anyMatch(cell -> cell.endsWith("\0"))) {
        throw new ProfileException(file, row.line, "a quotation mark is never closed.");
      }
    }
    return best;
  }

  private long divided() {
    // A title or a remark may hold any mark, and says nothing of the separator.
    return rows.stream()
            .filter(row -> row.filled() > 1)
            .mapToInt(row -> row.hasNumber() ? 1000 : 1)
            .sum()
        * (separator == ',' ? 1L : 2L);
  }

  /** A cell whose quotation is not closed is marked with a final NUL. */
  private static CsvTable split(String text, char separator) {
    List<Row> rows = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    int line = 1;
    int start = 1;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '\n';
      line += c == '\n' ? 1 : 0;
      if (quoted && text.startsWith("\"\"", i)) {
        cell.append(c);
        i++;
      } else if (c == '"' && (quoted || cell.toString().matches("\\h*=?"))) {
        cell.setLength(quoted ? cell.length() : 0);
        quoted = !quoted;
      } else if ((quoted && i < text.length()) || (c != separator && c != '\n')) {
        cell.append(c);
      } else {
        cells.add(cell.toString().replaceAll("^[\\h\\v]+|[\\h\\v]+$", "") + (quoted ? "\0" : ""));
        cell.setLength(0);
        if (c == '\n') {
          Row row = new Row(start, List.copyOf(cells));
          if (row.filled() > 0 && !row.cell(0).matches("(#|--).+")) {
            rows.add(row);
          }
          cells.clear();
          start = line;
        }
      }
    }
    return new CsvTable(separator, rows);
  }
}
