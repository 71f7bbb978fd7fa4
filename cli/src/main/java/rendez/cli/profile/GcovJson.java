package rendez.cli.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Spot;

/** Reads what {@code gcov --json-format} writes. */
final class GcovJson {
  private GcovJson() {}

  static boolean recognises(JsonNode document) {
    return document.has("gcc_version") && document.path("files").isArray();
  }

  /** A line of a generic body comes once for each instance, and adds up. */
  static Recording read(String file, List<JsonNode> documents) {
    Recording recording = new Recording(Recording.Format.GCOV_JSON, file);
    for (JsonNode document : documents) {
      for (JsonNode source : document.path("files")) {
        String path = source.path("file").asText();
        for (JsonNode function : source.path("functions")) {
          recording.addCount(
              new Spot(function.path("name").asText(), path, function.path("start_line").asInt()),
              function.path("execution_count").asDouble());
        }
        for (JsonNode line : source.path("lines")) {
          recording.addCount(
              new Spot("", path, line.path("line_number").asInt()), line.path("count").asDouble());
        }
      }
    }
    return recording;
  }
}
