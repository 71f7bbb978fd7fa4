package rendez.cli.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import rendez.extractor.imports.ProfileException;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;
import rendez.solver.model.Magnitude;

/** Reads what {@code gcov --json-format} writes. */
final class GcovJson {
  private GcovJson() {}

  static boolean recognises(JsonNode document) {
    return document.has("gcc_version") && document.path("files").isArray();
  }

  /** A line of a generic body comes once for each instance, and adds up. */
  static Recording read(String file, List<JsonNode> documents) throws ProfileException {
    Recording recording = new Recording(Recording.Format.GCOV_JSON, file);
    for (JsonNode document : documents) {
      for (JsonNode source : document.path("files")) {
        String path = source.path("file").asText();
        for (JsonNode function : source.path("functions")) {
          recording.addCount(
              new Spot(function.path("name").asText(), path, function.path("start_line").asInt()),
              count(file, function.path("execution_count")));
        }
        for (JsonNode line : source.path("lines")) {
          recording.addCount(
              new Spot("", path, line.path("line_number").asInt()),
              count(file, line.path("count")));
        }
      }
    }
    return recording;
  }

  /** Where tasks race for a counter, gcov can work out a count below 0. */
  private static double count(String file, JsonNode count) throws ProfileException {
    if (!Magnitude.fits(Math.abs(count.asDouble()))) {
      throw new ProfileException(file, "the count " + count.asText() + " is out of range.");
    }
    return Math.max(0, count.asDouble());
  }
}
