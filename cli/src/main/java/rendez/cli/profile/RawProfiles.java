package rendez.cli.profile;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import rendez.extractor.imports.ProfileException;

/** Knows the binary files that people may give in place of a profile. */
final class RawProfiles {
  private static final String GCOV = "gcov's raw data. Convert it with 'gcov --json-format %s'.";
  private static final String PERF =
      "perf's raw data. Convert it with 'perf script -F +srcline -i %s > perf.txt'.";

  /** By the first bytes, in either byte order. */
  private static final Map<String, String> ADVICE =
      Map.of(
          "gmon[\\x00\\x01].*",
              "gprof's raw data. Convert it with 'gprof -b EXECUTABLE %s > gprof.txt'.",
          "(PERFILE2|2ELIFREP).*", PERF,
          "(adcg|oncg|(gcda|gcno)[A-Z4]\\d\\d).*", GCOV,
          "(PK\\x03\\x04|\\xD0\\xCF\\x11\\xE0).*",
              "a workbook or an archive. Save the sheet as CSV.",
          "\\x7FELF.*", "an executable. Give what a profiler recorded of it.");

  private static final int MAGIC_BYTES = 8;

  private RawProfiles() {}

  static void refuse(String file, byte[] bytes) throws ProfileException {
    String start =
        new String(bytes, 0, Math.min(MAGIC_BYTES, bytes.length), StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> advice : ADVICE.entrySet()) {
      if (start.matches("(?s)" + advice.getKey())) {
        throw new ProfileException(file, "this is " + advice.getValue().replace("%s", file));
      }
    }
  }
}
