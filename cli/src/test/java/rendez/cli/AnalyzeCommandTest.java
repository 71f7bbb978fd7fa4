package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeCommandTest {
  /** One call of 25 ms in each round of 100 ms. */
  private static final String ONE_CLIENT =
      """
      procedure Main is
         task Radio is
            entry Send;
         end Radio;
         task body Radio is
         begin
            loop
               accept Send do
                  delay 0.025;
               end Send;
            end loop;
         end Radio;
      begin
         loop
            delay 0.075;
            Radio.Send;
         end loop;
      end Main;
      """;

  private static final Path VARIED = Run.ROOT.resolve("cli/src/main/dist/lib/warm-up");

  @TempDir Path directory;

  private Path source(String text) throws IOException {
    Files.writeString(directory.resolve("main.adb"), text);
    return directory;
  }

  @Test
  void predictsTheDelayOfACall() throws IOException {
    JsonNode json = rendez("analyze", source(ONE_CLIENT), "--format", "json").json("report");
    JsonNode call = json.at("/calls/0");
    assertThat(call.get("server").asText()).isEqualTo("Main.Radio");
    assertThat(call.get("line").asInt()).isEqualTo(16);
    assertThat(call.get("throughput").asDouble()).isCloseTo(10, withinPercentage(0.1));
    assertThat(call.get("delay").asDouble()).isCloseTo(0.025, withinPercentage(0.1));
    assertThat(json.get("estimated").asBoolean()).isFalse();
  }

  @Test
  void theSrnMethodMatchesTheMeasuredRatesOfALayeredProgram() throws IOException {
    Path layered = Run.ROOT.resolve("corpus/measured/layered");
    JsonNode measured = new ObjectMapper().readTree(layered.resolve("measured.json").toFile());
    JsonNode json =
        rendez("analyze", layered, "--method", "srn", "--format", "json").json("report");

    assertThat(json.get("estimated").asBoolean()).isFalse();
    assertThat(json.get("calls").valueStream().map(call -> call.get("line")))
        .isEqualTo(measured.findValues("line"));
    for (int i = 0; i < measured.get("calls").size(); i++) {
      JsonNode call = json.get("calls").get(i);
      assertThat(call.get("delay").asDouble()).isPositive();
      assertThat(call.get("throughput").asDouble())
          .isCloseTo(
              measured.get("calls").get(i).get("throughput").asDouble(), withinPercentage(15));
    }
  }

  @Test
  void aTreeWithNoTimesIsMarkedAsEstimated() throws IOException {
    Run run = rendez("analyze", source(ONE_CLIENT.replaceAll("delay 0.0.5", "Unknown_Work")));
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Estimated: the figures marked ~ (1 of 1 call)");
  }

  @Test
  void aCallOverItsBudgetFailsTheGate() throws IOException {
    Run run =
        rendez(
            "analyze",
            source(ONE_CLIENT.replace("Radio.Send;", "Radio.Send; -- rendez: budget 5ms")));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("main.adb:16: error over-budget", "The call from Main");
  }

  @Test
  void aRingOfCallsIsReportedByAnalyzeAndRefusedBySolve() throws IOException {
    Path ring = source(ONE_CLIENT.replace("delay 0.025", "Radio.Send"));
    Run run = rendez("analyze", ring, "--method", "srn");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("No figures: These calls form a ring").contains("main.adb:16");
    assertThat(
            rendez("analyze", ring, "--method", "srn", "--format", "json")
                .json("report")
                .at("/calls/1/delay")
                .isNull())
        .isTrue();

    Path model = directory.resolve("model.json");
    rendez("extract", ring, "--format", "json", "-o", model);
    assertThat(rendez("solve", model, "--method", "srn").refusal()).contains("form a ring");
  }

  @Test
  void solvingTheExtractedModelGivesTheSameReport() throws IOException {
    Run extracted = rendez("extract", VARIED, "--format", "json");
    assertThat(extracted.json("model").get("calls")).hasSize(3);
    Path model = Files.writeString(directory.resolve("model.json"), extracted.out());

    assertThat(rendez("solve", model, "--cores", "2", "--format", "json").json("report"))
        .isEqualTo(rendez("analyze", VARIED, "--cores", "2", "--format", "json").json("report"));
  }

  @Test
  void theNetworkOfAProgramCanBeSolvedToo() throws IOException {
    Run extracted = rendez("extract", source(ONE_CLIENT), "--format", "json", "--network");
    assertThat(extracted.json("model").at("/network/tasks")).hasSize(2);
    Path model = Files.writeString(directory.resolve("model.json"), extracted.out());

    assertThat(
            rendez("solve", model, "--format", "json")
                .json("report")
                .at("/calls/0/delay")
                .asDouble())
        .isCloseTo(0.025, withinPercentage(0.1));
  }

  @Test
  void extractListsTasksAndCalls() throws IOException {
    assertThat(rendez("extract", source(ONE_CLIENT)).out())
        .contains("main.adb:2  Main.Radio", "-> Main.Radio.Send", "1 of 1 tasking call resolved");
  }
}
