package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code auto} chooses, and how close it comes to the reference results. */
class MethodChoiceTest {
  private static JsonNode solve(String model) throws IOException {
    return Run.rendez("solve", Run.ROOT.resolve("corpus/" + model + ".lqn"), "--format", "json")
        .json("report");
  }

  private static double throughput(JsonNode report, String task) {
    for (JsonNode row : report.get("tasks")) {
      if (row.get("name").asText().equals(task)) {
        return row.get("throughput").asDouble();
      }
    }
    throw new AssertionError(task);
  }

  @Test
  void autoIsWithinThreePercentOnEveryCaseOfFigure3() throws IOException {
    List<String> lines = Files.readAllLines(Run.ROOT.resolve("corpus/figure3/expected.csv"));
    assertThat(lines).hasSize(21);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      JsonNode report = solve("figure3/" + cells[0]);
      assertThat(report.get("method").asText())
          .isEqualTo(cells[5].equals("exact") ? "exact" : "simulate");
      assertThat(throughput(report, "t1"))
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[3]), withinPercentage(3));
      assertThat(throughput(report, "t2"))
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[4]), withinPercentage(3));
      assertThat(report.at("/tasks/0/srn/throughput").asDouble())
          .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(5));
    }
  }

  @Test
  void autoAgreesWithLqsimOnTheLayeredModels() throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(Run.ROOT.resolve("corpus/layered/expected.json").toFile());
    List<Double> rateErrors = new ArrayList<>();
    List<Double> delayErrors = new ArrayList<>();
    for (Map.Entry<String, JsonNode> model : expected.properties()) {
      JsonNode report = solve("layered/" + model.getKey());
      JsonNode lqsim = model.getValue().get("lqsim");
      lqsim
          .get("throughput")
          .properties()
          .forEach(
              task ->
                  rateErrors.add(
                      throughput(report, task.getKey()) / task.getValue().asDouble() - 1));
      for (JsonNode call : report.get("calls")) {
        JsonNode delay =
            lqsim.get("delay").get(call.get("from").asText() + ">" + call.get("entry").asText());
        if (delay != null) {
          delayErrors.add(call.get("delay").asDouble() / delay.asDouble() - 1);
        }
      }
    }
    assertThat(rateErrors.stream().mapToDouble(Math::abs).average().orElseThrow())
        .isLessThan(0.015);
    assertThat(delayErrors.stream().mapToDouble(Math::abs).average().orElseThrow())
        .isLessThan(0.03);
  }

  @ParameterizedTest
  @CsvSource({
    "--precision, 2",
    "--precision, -0.1",
    "--max-calls, 0",
    "--max-calls, 1.5",
    "--seed, x"
  })
  void aSenselessOptionIsRefused(String option, String value) {
    assertThat(Run.rendez("solve", "model.lqn", option, value).refusal()).contains(option);
  }
}
