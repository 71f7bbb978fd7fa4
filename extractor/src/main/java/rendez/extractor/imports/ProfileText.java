package rendez.extractor.imports;

import java.util.List;

/** Recognises the format of a profile from its text, and reads it. */
public final class ProfileText {
  /** Enough to get past the longest header that perf writes. */
  private static final int LINES_TO_JUDGE = 2000;

  private ProfileText() {}

  /** {@code file} is the name for messages. */
  public static Recording read(String file, String text, Scales scales) throws ProfileException {
    // Text that was pasted from a page has no-break spaces.
    List<String> lines = text.replace('\u00a0', ' ').lines().toList();
    List<String> head =
        lines.stream().filter(line -> !line.isBlank()).limit(LINES_TO_JUDGE).toList();
    List<String> data = head.stream().filter(line -> !line.startsWith("#")).toList();
    if (data.isEmpty()) {
      throw new ProfileException(file, "the file holds no data.");
    } else if (GcovReader.recognises(data)) {
      return GcovReader.read(file, lines);
    } else if (GprofReader.recognises(data)) {
      return GprofReader.read(file, lines);
    } else if (CallgrindReader.recognises(data)) {
      return CallgrindReader.read(file, lines, scales);
    } else if (head.stream().anyMatch(line -> line.matches("#.*\\bOverhead\\s+\\w.*"))) {
      throw new ProfileException(
          file, "this is the output of 'perf report'. Give that of 'perf script'.");
    } else if (data.stream().anyMatch(line -> line.startsWith("Profile data file '"))) {
      throw new ProfileException(
          file, "this is the output of callgrind_annotate. Give the callgrind.out file itself.");
    } else if (PerfReader.recognises(data)) {
      return PerfReader.read(file, lines, scales);
    } else if (FoldedReader.recognises(data)) {
      return FoldedReader.read(file, lines, scales);
    }
    return CsvReader.read(file, text);
  }

  /** The seconds in a time such as {@code 250us}; NaN if it is not one. */
  public static double seconds(String time) {
    Quantity quantity = Quantity.parse(time);
    return quantity == null ? Double.NaN : quantity.value('.') * TimeUnits.seconds(quantity.unit());
  }
}
