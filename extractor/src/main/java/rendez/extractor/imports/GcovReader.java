package rendez.extractor.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the annotated source that gcov writes, of one file or of several in a row. */
final class GcovReader {
  private static final Pattern LINE =
      Pattern.compile("\\s*(-|#####|=====|\\d+(?:\\.\\d+)?[kMGTPEZY]?)\\*?:\\s*(\\d{1,9}):(.*)");
  private static final Pattern FUNCTION = Pattern.compile("function (.+) called (\\d+) .*");
  private static final Pattern SOURCE = Pattern.compile("\\s*-:\\s*0:Source:.*");

  private GcovReader() {}

  static boolean recognises(List<String> lines) {
    return lines.stream().anyMatch(line -> SOURCE.matcher(line).matches());
  }

  static Recording read(String file, List<String> lines) {
    Recording recording = new Recording(Recording.Format.GCOV, file);
    String source = "";
    int reached = 0;
    Map<String, Double> starting = new LinkedHashMap<>();
    for (String text : lines) {
      Matcher function = FUNCTION.matcher(text);
      Matcher line = LINE.matcher(text);
      if (function.matches()) {
        starting.put(function.group(1), Double.parseDouble(function.group(2)));
      } else if (line.matches()) {
        int number = Integer.parseInt(line.group(2));
        if (number == 0 && line.group(3).startsWith("Source:")) {
          source = line.group(3).substring("Source:".length()).strip();
          reached = 0;
        }
        for (Map.Entry<String, Double> called : starting.entrySet()) {
          recording.addCount(new Spot(called.getKey(), source, number), called.getValue());
        }
        starting.clear();
        // After the sums for a generic body, its lines come again for each instance.
        if (number > reached && !line.group(1).equals("-")) {
          recording.addCount(new Spot("", source, number), count(line.group(1)));
          recording.addText(new Spot("", source, number), line.group(3));
        }
        reached = Math.max(reached, number);
      }
    }
    return recording;
  }

  private static double count(String text) {
    if (!Character.isDigit(text.charAt(0))) {
      return 0;
    }
    int thousands = "kMGTPEZY".indexOf(text.charAt(text.length() - 1)) + 1;
    return Double.parseDouble(thousands == 0 ? text : text.substring(0, text.length() - 1))
        * StrictMath.pow(1000, thousands);
  }
}
