package rendez.extractor.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads folded stacks: the callers and the running code with semicolons between, and a weight. */
final class FoldedReader {
  private static final Pattern ROW = Pattern.compile("(.*[^\\s;,])\\s+(\\d+(?:\\.\\d+)?)\\s*");
  private static final Pattern NUMERIC_CELL = Pattern.compile("[;,]\\s*\"?\\d|\\t");
  private static final Pattern WITH_LINE = Pattern.compile("([^:\\s]+)[: ]\\(?(\\S+:\\d+)\\)?");

  /** Stacks with a mean weight above this were weighted by their periods. */
  private static final double MOST_SAMPLES = 100_000;

  private FoldedReader() {}

  static boolean recognises(List<String> lines) {
    List<String> stacks =
        lines.stream()
            .filter(line -> ROW.matcher(line).matches() && !NUMERIC_CELL.matcher(line).find())
            .toList();
    return 2 * stacks.size() > lines.size()
        && stacks.stream().anyMatch(line -> line.contains(";") || line.contains("__"));
  }

  static Recording read(String file, List<String> lines, Scales scales) throws ProfileException {
    Map<Recording.Chain, Double> weights = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        weights.merge(chain(row.group(1)), Double.parseDouble(row.group(2)), Double::sum);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw ProfileException.unexpected(file, i + 1, line, "a folded stack with its weight");
      }
    }
    Recording recording = new Recording(Recording.Format.FOLDED, file);
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    boolean periods = total > MOST_SAMPLES * weights.size();
    boolean nanoseconds = periods && scales.sample() == null;
    if (nanoseconds) {
      recording.assume(
          "The weights are too large to be samples, so they are taken as nanoseconds."
              + " Set the time of a weight of 1 with --sample-period.");
    }
    double scale = nanoseconds ? 1e-9 : scales.secondsPerSample(recording);
    weights.forEach((chain, weight) -> recording.addTime(chain, weight * scale));
    recording.addSamples(periods ? 0 : total);
    return recording;
  }

  /** The tools that fold perf's output put the name of the thread first. */
  private static Recording.Chain chain(String stack) {
    List<String> names = List.of(stack.strip().split(";", -1));
    boolean thread = names.size() > 1 && !names.get(0).matches("_ada_.*|.*(__|\\.).*");
    List<Spot> spots = new ArrayList<>();
    for (int i = names.size() - 1; i >= (thread ? 1 : 0); i--) {
      // A module may stand before a backquote, and a kind of code in brackets at the end.
      String name = names.get(i).replaceAll("^.*`|_\\[\\w]$", "").strip();
      Matcher line = WITH_LINE.matcher(name);
      spots.add(
          line.matches()
              ? Spot.named(line.group(1)).at(Spot.parse(line.group(2)))
              : Spot.parse(name));
    }
    return new Recording.Chain(thread ? names.get(0) : "", spots);
  }
}
