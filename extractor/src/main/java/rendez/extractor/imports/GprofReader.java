package rendez.extractor.imports;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads gprof's flat profile and call graph. Only self seconds and counts are taken: the other
 * columns, whose units vary, follow from those.
 */
final class GprofReader {
  private static final String DECIMAL = "\\d+[.,]\\d+";
  private static final Pattern FLAT_HEADER =
      Pattern.compile("\\s*time\\s+seconds\\s+seconds\\s+calls\\s.*");
  private static final Pattern GRAPH_HEADER = Pattern.compile("\\s*index\\s+% time\\s+self\\s.*");
  private static final Pattern PERIOD =
      Pattern.compile("Each sample counts as (" + DECIMAL + ") seconds.*");
  private static final Pattern FLAT =
      pattern("\\s*D\\s+D\\s+(D)\\s+(?:(\\d+)\\s+(?:D\\s+D\\s+)?)?([^\\s\\d].*)");
  private static final Pattern PRIMARY =
      pattern("\\[\\d+]\\s+D\\s+(D)\\s+D\\s+(?:(\\d+)(?:\\+\\d+)?\\s+)?(\\S.*)");
  private static final Pattern RELATIVE =
      pattern("\\s+(?:D\\s+D\\s+)?(\\d+)(?:/\\d+)?\\s+(\\S.*[\\])])\\s*");
  private static final Pattern NAME =
      Pattern.compile(
          "(.*?)(?: \\((\\S+:\\d+)(?: @ \\w+)?\\))?(?: <cycle \\d+>)?(?: [\\[(]\\d+[\\])])?\\s*");

  private final Recording recording;

  private GprofReader(String file) {
    recording = new Recording(Recording.Format.GPROF, file);
  }

  static boolean recognises(List<String> lines) {
    return indexOf(FLAT_HEADER, lines) >= 0 || indexOf(GRAPH_HEADER, lines) >= 0;
  }

  static Recording read(String file, List<String> lines) throws ProfileException {
    GprofReader reader = new GprofReader(file);
    int flat = indexOf(FLAT_HEADER, lines);
    int graph = indexOf(GRAPH_HEADER, lines);
    Set<Spot> listed = new HashSet<>();
    for (int i = flat + 1; flat >= 0 && i < lines.size() && !lines.get(i).isBlank(); i++) {
      Matcher row = FLAT.matcher(lines.get(i));
      if (!row.matches()) {
        throw ProfileException.unexpected(file, i + 1, lines.get(i), "a row of a flat profile");
      }
      Spot spot = spot(row.group(3));
      if (!listed.add(spot) && spot.line() == 0 && spot.symbol().matches("\\w+\\.[a-z\"].*")) {
        throw new ProfileException(
            file,
            i + 1,
            "'" + spot.symbol() + "' stands for several functions. Run gprof without --demangle.");
      }
      reader.add(row);
    }
    if (graph >= 0) {
      reader.graph(lines.subList(graph + 1, lines.size()), flat < 0);
    }
    Matcher period = PERIOD.matcher(lines.get(Math.max(0, indexOf(PERIOD, lines))));
    if (period.matches() && decimal(period.group(1)) > 0) {
      reader.recording.addSamples(reader.recording.seconds() / decimal(period.group(1)));
    }
    return reader.recording;
  }

  /** Each entry lists the callers, then the function itself, then its callees. */
  private void graph(List<String> lines, boolean withTimes) {
    Map<Spot, Double> callers = new LinkedHashMap<>();
    for (String line : lines) {
      Matcher primary = PRIMARY.matcher(line);
      Matcher relative = RELATIVE.matcher(line);
      if (line.startsWith("-----")) {
        callers.clear();
      } else if (primary.matches() && !primary.group(3).startsWith("<cycle")) {
        String callee = spot(primary.group(3)).symbol();
        callers.forEach(
            (caller, count) ->
                recording.addArc(
                    new Recording.Arc(caller, callee), new Recording.Crossings(count, 0)));
        if (withTimes) {
          add(primary);
        }
      } else if (relative.matches()) {
        // gprof knows the address of a call only to within a line or so.
        callers.merge(
            spot(relative.group(2)).withoutLine(), decimal(relative.group(1)), Double::sum);
      }
    }
  }

  private void add(Matcher row) {
    Spot spot = spot(row.group(3));
    if (decimal(row.group(1)) > 0) {
      recording.addTime(spot, decimal(row.group(1)));
    }
    // A function that only a library calls, such as a task body, has no count.
    if (row.group(2) != null && decimal(row.group(2)) > 0) {
      recording.addCount(spot.withoutLine(), decimal(row.group(2)));
    }
  }

  private static Spot spot(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      return Spot.named(text);
    }
    Spot spot = Spot.named(name.group(1));
    return name.group(2) == null ? spot : spot.at(Spot.parse(name.group(2)));
  }

  private static int indexOf(Pattern pattern, List<String> lines) {
    return IntStream.range(0, lines.size())
        .filter(i -> pattern.matcher(lines.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  private static double decimal(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }

  private static Pattern pattern(String withDecimals) {
    return Pattern.compile(withDecimals.replace("D", DECIMAL));
  }
}
