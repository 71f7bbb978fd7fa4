package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With default options, predictions match what GNAT's build of each corpus program measured. */
class MeasuredProgramsTest {
  private static final Path MEASURED = Run.ROOT.resolve("corpus/measured");

  static List<String> programs() throws IOException {
    try (Stream<Path> folders = Files.list(MEASURED)) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("measured.json")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("programs")
  void everyCallIsWithinTenPercentAndItsRateWithinFive(String name) throws IOException {
    Path folder = MEASURED.resolve(name);
    Path support = Files.exists(folder.resolve("dice.ads")) ? folder : MEASURED.resolve("support");
    JsonNode report = Run.rendez("analyze", folder, support, "--format", "json").json("report");
    JsonNode measured = new ObjectMapper().readTree(folder.resolve("measured.json").toFile());
    assertThat(measured.get("calls")).isNotEmpty();
    for (JsonNode call : measured.get("calls")) {
      String place = call.get("file").asText() + ":" + call.get("line");
      double rate = sum(report, place, row -> 1);
      double delay = call.get("delay").asDouble();
      assertThat(rate)
          .as("rate at %s", place)
          .isCloseTo(call.get("throughput").asDouble(), withinPercentage(5));
      assertThat(sum(report, place, row -> row.get("delay").asDouble()) / rate)
          .as("delay at %s", place)
          .isCloseTo(delay, within(Math.max(0.1 * delay, 0.0002)));
      assertThat(sum(report, place, row -> row.get("gaveUp").asDouble()) / rate)
          .as("share that gives up at %s", place)
          .isCloseTo(call.path("gaveUp").asDouble(), within(0.03));
    }
    if (measured.has("completionTime")) {
      assertThat(report.get("completionTime").asDouble())
          .isCloseTo(measured.get("completionTime").asDouble(), withinPercentage(5));
    }
  }

  /** Over the rows of one line, each weighted by its rate. */
  private static double sum(JsonNode report, String place, ToDoubleFunction<JsonNode> figure) {
    double sum = 0;
    for (JsonNode row : report.get("calls")) {
      if (("/" + row.get("file").asText() + ":" + row.get("line")).endsWith("/" + place)) {
        sum += row.get("throughput").asDouble() * figure.applyAsDouble(row);
      }
    }
    return sum;
  }
}
