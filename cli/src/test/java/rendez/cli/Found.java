package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The findings of one analysis of a main subprogram. */
record Found(JsonNode report) {
  static Found in(Path directory, String source, Object... options) throws IOException {
    return new Found(new Project(directory).source(source).report(options));
  }

  /** Each as {@code line id}. */
  List<String> all() {
    return report
        .get("findings")
        .valueStream()
        .map(one -> one.get("line") + " " + one.get("id").asText())
        .toList();
  }

  List<String> ids() {
    return report.get("findings").valueStream().map(one -> one.get("id").asText()).toList();
  }

  JsonNode only(String id) {
    List<JsonNode> found =
        report
            .get("findings")
            .valueStream()
            .filter(one -> one.get("id").asText().equals(id))
            .toList();
    assertThat(found).as("%s among %s", id, all()).hasSize(1);
    return found.get(0);
  }

  String change(String id) {
    return only(id).at("/remedy/change").asText();
  }

  double delay(String call) {
    return Project.figure(report, call, "delay");
  }

  /** The delay that the remedy of a finding promises to the calls of one task. */
  double promised(String id, String caller) {
    return only(id)
        .at("/remedy/gains")
        .valueStream()
        .filter(gain -> gain.get("caller").asText().equals(caller))
        .findFirst()
        .orElseThrow()
        .get("after")
        .asDouble();
  }
}
