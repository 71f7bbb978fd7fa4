package rendez.extractor.imports;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which column of a CSV file holds what. */
final class CsvColumns {
  /** What a column can hold, with the headings that say so. */
  enum Role {
    NAME(
        "((function|subprogram|procedure|routine|symbol|entry|operation|method|full) ?)?(name)?"
            + "|location|file ?line|name (or )?file line|where|what|statement"),
    FILE("(source ?)?(file ?(name)?|path)|source"),
    LINE("line ?(number|no)?"),
    TIME(
        "((mean|average|avg) ?)?((cpu|processor|execution|exec|run) ?)?(time|duration|cost)?"
            + "( ?(per ?)?(call|execution|run))?( mean| average| avg)?"),
    TOTAL("(total|sum|inclusive) ?(cpu )?(time|duration)?|(time|duration) (total|sum)"),
    SELF("(total )?(self|exclusive) ?(time|total)?"),
    UNIT("(time ?)?units?"),
    COUNT(
        "(total |number of |num ?)?(counts?|calls|executions|runs|hits|invocations)|n|(call|execution) ?count");

    private final String headings;

    Role(String headings) {
      this.headings = headings;
    }
  }

  /** The columns of times, in the order of preference. */
  private static final List<Role> TIMES = List.of(Role.TIME, Role.TOTAL, Role.SELF);

  private final Map<Role, Integer> indices = new EnumMap<>(Role.class);
  private final Map<Role, String> units = new EnumMap<>(Role.class);
  private final Set<Role> repeated = EnumSet.noneOf(Role.class);
  private final int width;

  private CsvColumns(int width) {
    this.width = width;
  }

  /** The columns that {@code row} names. It need not be a header. */
  static CsvColumns named(CsvTable.Row row) {
    CsvColumns columns = new CsvColumns(row.cells().size());
    for (int i = 0; i < row.cells().size(); i++) {
      String heading = row.cell(i).replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ");
      List<String> words =
          Pattern.compile("\\P{L}+")
              .splitAsStream(heading.toLowerCase(Locale.ROOT))
              .filter(word -> !word.isEmpty() && !word.equals("in"))
              .toList();
      String unit = words.stream().filter(TimeUnits::isUnit).findFirst().orElse("");
      String rest = String.join(" ", words.stream().filter(word -> !word.equals(unit)).toList());
      for (Role role : unit.isEmpty() ? List.of(Role.values()) : TIMES) {
        if (!words.isEmpty() && !heading.contains("%") && rest.matches(role.headings)) {
          columns.add(role, i, unit);
          break;
        }
      }
    }
    return columns;
  }

  /** Without a header: the name, the time, its unit unless the time has it, and the count. */
  static CsvColumns inOrder(CsvTable.Row row) {
    int first = 0;
    while (row.cell(first).isEmpty()) {
      first++;
    }
    Quantity time = Quantity.parse(row.cell(first + 1));
    List<Role> order =
        time != null && !time.unit().isEmpty() && !row.cell(first + 2).isEmpty()
            ? List.of(Role.NAME, Role.TIME, Role.COUNT)
            : List.of(Role.NAME, Role.TIME, Role.UNIT, Role.COUNT);
    CsvColumns columns = new CsvColumns(first + order.size());
    for (int i = 0; i < order.size(); i++) {
      columns.add(order.get(i), first + i, "");
    }
    return columns;
  }

  private void add(Role role, int index, String unit) {
    if (indices.putIfAbsent(role, index) != null && role != Role.NAME) {
      repeated.add(role);
    }
    units.putIfAbsent(role, unit);
  }

  boolean has(Role role) {
    return indices.containsKey(role);
  }

  /** How many columns were recognised. */
  int known() {
    return indices.size();
  }

  int width() {
    return width;
  }

  /** What more than one heading stands for. */
  Set<Role> repeated() {
    return repeated;
  }

  /** The first kind of time that the row gives. */
  Optional<Role> timeIn(CsvTable.Row row) {
    return TIMES.stream().filter(role -> !cell(row, role).isEmpty()).findFirst();
  }

  /** Takes the units from a row below the header, and says whether it is such a row. */
  boolean takeUnits(CsvTable.Row row) {
    boolean found = false;
    for (Role role : row.hasNumber() ? List.<Role>of() : TIMES) {
      String unit = cell(row, role).replaceAll("[()\\[\\]]", "");
      if (TimeUnits.isUnit(unit)) {
        units.put(role, unit);
        found = true;
      }
    }
    return found;
  }

  boolean hasTimes() {
    return TIMES.stream().anyMatch(this::has);
  }

  String cell(CsvTable.Row row, Role role) {
    return row.cell(indices.getOrDefault(role, -1));
  }

  /** The unit in the heading, or nothing. */
  String unit(Role role) {
    return units.getOrDefault(role, "");
  }
}
