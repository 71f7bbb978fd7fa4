package rendez.extractor.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the output of {@code perf script}, with or without call chains and source lines. */
final class PerfReader {
  /** The thread, its number, processor and time, the period, the event, and perhaps a frame. */
  private static final Pattern SAMPLE =
      Pattern.compile(
          "\\s*(\\S.*?)??(?:\\s*(?<!\\S)-?\\d+(?:/-?\\d+)?\\s+(?:\\[\\d+]\\s+)?)??"
              + "(?:\\s*(?<!\\S)\\d+\\.\\d+:)?(?:\\s*(?<!\\S)(\\d+))?"
              + "\\s*(?<!\\S)([a-zA-Z][\\w\\-/=,.:]*):(?:\\s+(.*))?");

  private static final Pattern FRAME =
      Pattern.compile("\\s*\\p{XDigit}+\\s+(\\S.*?)(?:\\+0x\\p{XDigit}+)?(?: \\((.*)\\))?\\s*");
  private static final Pattern SOURCE_LINE = Pattern.compile("  (\\S*|\\S.*:\\d+)(?: \\(.*\\))?");
  private static final Pattern TIMESTAMP = Pattern.compile("\\d\\.\\d{6,9}:\\s");

  /** The events that measure time, the best first. */
  private static final List<String> EVENTS =
      List.of("cpu-clock", "task-clock", "cycles", "instructions");

  private final Map<String, Event> events = new LinkedHashMap<>();
  private final List<Spot> spots = new ArrayList<>();
  private @Nullable Matcher sample;

  /** The samples of one event. */
  private static final class Event {
    final Map<Recording.Chain, Double> weights = new LinkedHashMap<>();
    boolean hasPeriods;
    int samples;
  }

  private PerfReader() {}

  static boolean recognises(List<String> lines) {
    String first = lines.get(0);
    return TIMESTAMP.matcher(first).find()
        || (EVENTS.stream().anyMatch(first::contains) && SAMPLE.matcher(first).matches())
        || lines.stream().anyMatch(line -> line.matches("\\s+\\p{XDigit}{4,16} [a-z_\\[]\\S+.*"));
  }

  static Recording read(String file, List<String> lines, Scales scales) throws ProfileException {
    PerfReader reader = new PerfReader();
    for (int i = 0; i < lines.size(); i++) {
      if (!reader.accept(lines.get(i))) {
        throw ProfileException.unexpected(
            file,
            i + 1,
            lines.get(i),
            "a sample with its event. Run 'perf script' with its default fields, or -F +srcline");
      }
    }
    reader.endSample();
    for (String kind : EVENTS) {
      // A processor with two kinds of core has an event for each.
      List<Event> found =
          reader.events.entrySet().stream()
              .filter(event -> event.getKey().matches("(.*/|cpu-|ref-)?" + kind + "([:/].*)?"))
              .map(Map.Entry::getValue)
              .toList();
      if (!found.isEmpty()) {
        return recording(file, kind, found, scales);
      }
    }
    throw new ProfileException(
        file,
        "its events ("
            + String.join(", ", reader.events.keySet())
            + ") do not measure time. Record with 'perf record -e cpu-clock'.");
  }

  private static Recording recording(String file, String kind, List<Event> events, Scales scales) {
    Recording recording = new Recording(Recording.Format.PERF, file);
    for (Event event : events) {
      double scale =
          !event.hasPeriods
              ? scales.secondsPerSample(recording)
              : kind.endsWith("clock")
                  ? 1e-9
                  : scales.secondsPerEvent(recording, kind.substring(0, kind.length() - 1));
      event.weights.forEach((chain, weight) -> recording.addTime(chain, weight * scale));
      recording.addSamples(event.samples);
    }
    return recording;
  }

  private boolean accept(String line) {
    if (line.isBlank() || line.startsWith("#")) {
      return true;
    }
    Matcher header = line.startsWith("\t") || !line.contains(":") ? null : SAMPLE.matcher(line);
    Matcher source = SOURCE_LINE.matcher(line.stripTrailing());
    if (header != null && header.matches()) {
      endSample();
      sample = header;
      if (header.group(4) != null) {
        addFrame(header.group(4));
      }
      return true;
    } else if (!spots.isEmpty() && source.matches()) {
      int last = spots.size() - 1;
      spots.set(last, spots.get(last).at(Spot.parse(source.group(1))));
      return true;
    }
    return sample != null && addFrame(line);
  }

  private boolean addFrame(String text) {
    Matcher frame = FRAME.matcher(text);
    if (!frame.matches()) {
      return false;
    }
    // Code with no symbol goes by its library, and all of the kernel by one name.
    String module = Objects.requireNonNullElse(frame.group(2), "").replaceAll(".*/|[\\[\\]]", "");
    boolean nameless = frame.group(1).equals("[unknown]") && !module.isEmpty();
    spots.add(
        Spot.named(
            module.startsWith("kernel.") || module.startsWith("vmlinux")
                ? "[kernel]"
                : nameless ? "[" + module + "]" : frame.group(1)));
    return true;
  }

  private void endSample() {
    if (sample != null) {
      Event event = events.computeIfAbsent(sample.group(3), unused -> new Event());
      String period = sample.group(2);
      event.hasPeriods |= period != null;
      event.samples++;
      event.weights.merge(
          new Recording.Chain(
              Objects.requireNonNullElse(sample.group(1), ""),
              spots.isEmpty() ? List.of(Spot.named("[unknown]")) : List.copyOf(spots)),
          period == null ? 1 : Double.parseDouble(period),
          Double::sum);
    }
    spots.clear();
  }
}
