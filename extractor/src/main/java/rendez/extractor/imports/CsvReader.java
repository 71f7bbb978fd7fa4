package rendez.extractor.imports;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.imports.CsvColumns.Role;
import rendez.extractor.imports.CsvTable.Row;

/** Reads a table of names or lines with their times and counts. */
final class CsvReader {
  private static final String HEADINGS =
      "The headings are name (or file and line), time (for each execution) or total, unit, count.";

  private final String file;
  private final char separator;
  private final CsvColumns columns;
  private final List<Row> rows;
  private final Recording recording;

  /** The decimal marks that some time of the file cannot be read without. */
  private final Set<Character> marks = new HashSet<>();

  private CsvReader(String file, char separator, CsvColumns columns, List<Row> rows) {
    this.file = file;
    this.separator = separator;
    this.columns = columns;
    this.rows = rows;
    recording = new Recording(Recording.Format.CSV, file);
  }

  static Recording read(String file, String text) throws ProfileException {
    CsvTable table = CsvTable.parse(file, text);
    List<Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      CsvColumns columns = CsvColumns.named(row);
      if (!row.hasNumber() && columns.known() > 1) {
        checkHeader(file, row, columns);
        boolean units = i + 1 < rows.size() && columns.takeUnits(rows.get(i + 1));
        List<Row> data =
            rows.stream()
                .skip(i + (units ? 2L : 1L))
                .filter(next -> !next.cells().equals(row.cells()))
                .toList();
        return new CsvReader(file, table.separator(), columns, data).read();
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.filled() > 1 && row.hasNumber()) {
        if (i > 0 && rows.get(i - 1).filled() >= row.filled()) {
          throw new ProfileException(
              file,
              rows.get(i - 1).line(),
              "this row is neither a known header nor a name with a time. " + HEADINGS);
        }
        return new CsvReader(
                file, table.separator(), CsvColumns.inOrder(row), rows.subList(i, rows.size()))
            .read();
      }
    }
    throw new ProfileException(
        file,
        "this is not a profile that rendez knows. It reads its own, gprof, perf script, folded"
            + " stacks, callgrind, gcov, and CSV with rows such as 'Decode,120,us'.");
  }

  private static void checkHeader(String file, Row row, CsvColumns columns)
      throws ProfileException {
    String fault = null;
    if (!columns.has(Role.NAME) && !(columns.has(Role.FILE) && columns.has(Role.LINE))) {
      fault = "no column holds the name or the line. ";
    } else if (!columns.hasTimes()
        && (!columns.has(Role.COUNT) || columns.has(Role.UNIT) || columns.known() < row.filled())) {
      // Beside counts, a column that is not understood may be the times.
      fault = "no column holds the time. ";
    } else if (!columns.repeated().isEmpty()) {
      fault = "two columns hold the " + word(columns.repeated().iterator().next()) + ". ";
    }
    if (fault != null) {
      throw new ProfileException(file, row.line(), fault + HEADINGS);
    }
  }

  private Recording read() throws ProfileException {
    if (rows.isEmpty()) {
      throw new ProfileException(file, "the table has a header and no rows.");
    }
    for (Row row : rows) {
      Quantity time =
          columns.timeIn(row).map(role -> Quantity.parse(columns.cell(row, role))).orElse(null);
      Stream.of('.', ',').filter(mark -> time != null && time.needs(mark)).forEach(marks::add);
    }
    for (Row row : rows) {
      add(row);
    }
    return recording;
  }

  private void add(Row row) throws ProfileException {
    if (row.cells().stream().skip(columns.width()).anyMatch(cell -> !cell.isEmpty())) {
      throw fault(
          row,
          "this row has more than "
              + columns.width()
              + " cells. Put a number with a comma in quotation marks, and name other columns in"
              + " a header.");
    }
    Spot spot = spot(row);
    Role role = columns.timeIn(row).orElse(null);
    double count = count(row);
    if (spot.label().matches("(?i)(grand )?(totals?|sum):?")
        && row.equals(rows.get(rows.size() - 1))) {
      return;
    } else if (role == null && Double.isNaN(count)) {
      if (row.filled() == 1
          && row.equals(rows.get(rows.size() - 1))
          && spot.label().contains(" ")) {
        return; // a footnote
      }
      throw fault(row, "this row has neither a time nor a count.");
    } else if (spot.label().isEmpty()) {
      throw fault(row, "this row has neither a name nor a line.");
    }
    if (!Double.isNaN(count)) {
      recording.addCount(spot, count);
    }
    String origin = file + ":" + row.line();
    if (role == Role.SELF) {
      recording.addTime(spot, seconds(row, role));
    } else if (role == Role.TIME) {
      recording.addStated(
          new Recording.Stated(spot, seconds(row, role), count > 0 ? count : 1, origin));
    } else if (role == Role.TOTAL && count > 0) {
      recording.addStated(new Recording.Stated(spot, seconds(row, role) / count, count, origin));
    } else if (role == Role.TOTAL && seconds(row, role) > 0) {
      throw fault(row, "a total needs a count above 0 to be divided by.");
    }
  }

  /** A name goes before a line, since it outlasts edits. */
  private Spot spot(Row row) throws ProfileException {
    Spot named = Spot.parse(columns.cell(row, Role.NAME));
    String source = columns.cell(row, Role.FILE);
    String line = columns.cell(row, Role.LINE);
    if (source.isEmpty() || line.isEmpty()) {
      return named.label().isEmpty() ? Spot.parse(source) : named;
    }
    double number = whole(line);
    if (!(number >= 1 && number <= Integer.MAX_VALUE)) {
      throw fault(row, "'" + line + "' is not a line number.");
    }
    return new Spot(named.symbol(), source, (int) number);
  }

  private double count(Row row) throws ProfileException {
    String cell = columns.cell(row, Role.COUNT);
    if (!cell.isEmpty() && Double.isNaN(whole(cell))) {
      throw fault(row, "the count '" + cell + "' is not a whole number from 0.");
    }
    return whole(cell);
  }

  /** In a whole number, a mark before three digits sets off thousands. */
  private double whole(String cell) {
    Quantity number = Quantity.parse(cell);
    if (number == null || !number.unit().isEmpty()) {
      return Double.NaN;
    }
    return Stream.of(number.value('.'), number.value(','))
        .filter(value -> value == Math.rint(value))
        .max(Double::compare)
        .orElse(Double.NaN);
  }

  private double seconds(Row row, Role role) throws ProfileException {
    String cell = columns.cell(row, role);
    Quantity time = Quantity.parse(cell);
    double value = time == null ? Double.NaN : time.value(mark(row, cell, time));
    if (time == null || Double.isNaN(value)) {
      throw fault(row, "'" + cell + "' is not a time such as 120 or 1.5 ms.");
    }
    List<String> units =
        Stream.of(time.unit(), columns.cell(row, Role.UNIT), columns.unit(role))
            .filter(unit -> !unit.isEmpty())
            .toList();
    if (units.isEmpty()) {
      throw fault(
          row,
          "the time '"
              + cell
              + "' has no unit. Put ns, us, ms or s after it, in a column 'unit', or in the"
              + " heading: 'time (us)'.");
    }
    for (String unit : units) {
      if (!TimeUnits.isUnit(unit)) {
        throw fault(row, "'" + unit + "' is not a unit of time: ns, us, ms or s.");
      } else if (TimeUnits.seconds(unit) != TimeUnits.seconds(units.get(0))) {
        throw fault(row, "the time is in both " + units.get(0) + " and " + unit + ".");
      }
    }
    return value * TimeUnits.seconds(units.get(0));
  }

  /** The decimal mark of a time: by its own form, the other times, or else the separator. */
  private char mark(Row row, String cell, Quantity time) throws ProfileException {
    if (!time.isAmbiguous()) {
      return time.needs(',') ? ',' : '.';
    } else if (marks.size() == 1) {
      return marks.iterator().next();
    }
    char usual = separator == ';' ? ',' : '.';
    if (marks.isEmpty() && time.digits().indexOf(usual) >= 0) {
      return usual;
    }
    throw fault(
        row,
        "the mark in '"
            + cell
            + "' may start decimals or set off thousands. Leave it out, or add a 0 at the end.");
  }

  private ProfileException fault(Row row, String cause) {
    return new ProfileException(file, row.line(), cause);
  }

  private static String word(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}
