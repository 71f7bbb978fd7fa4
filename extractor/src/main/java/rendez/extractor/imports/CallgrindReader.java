package rendez.extractor.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the files of callgrind, with any number of parts in each. */
final class CallgrindReader {
  private static final Pattern HEADER = Pattern.compile("([a-z]+):\\s*(.*)");
  private static final Pattern SETTING = Pattern.compile("([a-z]+)=\\s*(.*)");
  private static final Pattern COMPRESSED = Pattern.compile("\\((\\d+)\\)\\s*(.*)");
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final Recording recording;
  private final Scales scales;
  private final Map<String, String> files = new HashMap<>();
  private final Map<String, String> functions = new HashMap<>();
  private int positions = 1;
  private int lineColumn;
  private int costColumn;
  private double scale;
  private String functionFile = "";
  private String file = "";
  private String function = "";
  private String callee = "";
  private @Nullable String calleeFile;
  private long line;

  /** The count of the call whose inclusive cost is on the next line; negative if there is none. */
  private double calls = -1;

  private CallgrindReader(String name, Scales scales) {
    recording = new Recording(Recording.Format.CALLGRIND, name);
    this.scales = scales;
  }

  static boolean recognises(List<String> lines) {
    return lines.stream().anyMatch(line -> line.startsWith("events:"));
  }

  static Recording read(String file, List<String> lines, Scales scales) throws ProfileException {
    CallgrindReader reader = new CallgrindReader(file, scales);
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.accept(lines.get(i).strip());
      } catch (NumberFormatException e) {
        throw ProfileException.unexpected(file, i + 1, lines.get(i), "a line of a callgrind file");
      }
    }
    return reader.recording;
  }

  private void accept(String text) {
    Matcher setting = SETTING.matcher(text);
    Matcher header = HEADER.matcher(text);
    if (setting.matches()) {
      set(setting.group(1), setting.group(2));
    } else if (header.matches()) {
      declare(header.group(1), words(header.group(2)));
    } else if (!text.isEmpty() && !text.startsWith("#")) {
      cost(words(text));
    }
  }

  private void declare(String key, List<String> words) {
    if (key.equals("positions")) {
      positions = words.size();
      lineColumn = words.indexOf("line");
    } else if (key.equals("events") && !words.isEmpty()) {
      costColumn = Math.max(0, words.indexOf("Ir"));
      scale =
          scales.secondsPerEvent(
              recording, words.contains("Ir") ? "instruction" : "'" + words.get(0) + "'");
    }
  }

  private void set(String key, String value) {
    switch (key) {
      case "fl" -> {
        functionFile = expand(files, value);
        file = functionFile;
      }
      case "fi", "fe" -> file = expand(files, value);
      case "fn" -> {
        function = symbol(value);
        file = functionFile;
      }
      case "cfi", "cfl" -> calleeFile = expand(files, value);
      case "cfn" -> callee = symbol(value);
      case "jfi" -> expand(files, value);
      case "jfn" -> expand(functions, value);
      case "calls" -> call(words(value));
      default -> {}
    }
  }

  /** The position of the callee is relative to the last one, and does not become the last one. */
  private void call(List<String> words) {
    calls = number(words.isEmpty() ? "" : words.get(0));
    int start = (int) position(words.subList(1, words.size()));
    if (calls > 0) {
      recording.addCount(
          new Spot(callee, Objects.requireNonNullElse(calleeFile, file), start), calls);
    }
    calleeFile = null;
  }

  private void cost(List<String> words) {
    line = position(words);
    Spot spot = new Spot(function, file, (int) line);
    int column = positions + costColumn;
    double seconds = column < words.size() ? number(words.get(column)) * scale : 0;
    if (calls >= 0) {
      recording.addArc(new Recording.Arc(spot, callee), new Recording.Crossings(calls, seconds));
    } else if (seconds > 0) {
      recording.addTime(spot, seconds);
    }
    calls = -1;
  }

  private long position(List<String> words) {
    if (lineColumn < 0 || lineColumn >= words.size()) {
      return 0;
    }
    String word = words.get(lineColumn);
    return switch (word.charAt(0)) {
      case '*' -> line;
      case '+' -> line + number(word.substring(1));
      case '-' -> line - number(word.substring(1));
      default -> number(word);
    };
  }

  /** What follows an apostrophe is the depth of recursion, or the callers. */
  private String symbol(String value) {
    String name = expand(functions, value);
    return name.indexOf('\'') > 0 ? name.substring(0, name.indexOf('\'')) : name;
  }

  private static String expand(Map<String, String> names, String value) {
    Matcher compressed = COMPRESSED.matcher(value);
    if (!compressed.matches()) {
      return value;
    } else if (!compressed.group(2).isEmpty()) {
      names.put(compressed.group(1), compressed.group(2));
    }
    return names.getOrDefault(compressed.group(1), value);
  }

  private static long number(String word) {
    return word.startsWith("0x") ? Long.parseLong(word.substring(2), 16) : Long.parseLong(word);
  }

  private static List<String> words(String text) {
    return SPACES.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }
}
