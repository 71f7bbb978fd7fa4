package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs without chance that use predefined units. The first line of each says when it ends. */
class PredefinedUnitsTest {
  private static final Path PROGRAMS = Run.ROOT.resolve("cli/src/test/resources/predefined");

  static List<String> programs() throws IOException {
    try (Stream<Path> files = Files.list(PROGRAMS)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void endsOnTimeWithEveryCallUnderstood(String name) throws IOException {
    Path program = PROGRAMS.resolve(name);
    String seconds =
        Files.readAllLines(program).get(0).replaceAll(".*Ends after (\\S+) s:.*", "$1");
    JsonNode report = Run.rendez("analyze", program, "--format", "json").json("report");
    assertThat(report.get("completionTime").asDouble())
        .isCloseTo(Double.parseDouble(seconds), within(0.001));
    assertThat(report.get("diagnostics").findValuesAsText("id"))
        .allMatch(id -> id.startsWith("assumed-"));
  }
}
