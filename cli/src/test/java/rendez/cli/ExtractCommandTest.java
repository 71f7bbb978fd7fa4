package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing LQN files, and converting models. */
class ExtractCommandTest {
  private static final Path A01 = Run.ROOT.resolve("corpus/figure3/A01.lqn");
  private static final Path BUFFER = Run.ROOT.resolve("corpus/measured/guarded_buffer");

  @TempDir Path directory;

  private Path extract(Path input, String format) throws IOException {
    Path output = Files.createTempFile(directory, "model", "");
    assertThat(rendez("extract", input, "--format", format, "-o", output).status()).isZero();
    return output;
  }

  private static JsonNode solved(Path model) throws IOException {
    return rendez("solve", model, "--method", "srn", "--format", "json").json("report");
  }

  @Test
  void aModelKeepsItsFiguresThroughEveryFormat() throws IOException {
    Path json = extract(A01, "json");
    assertThat(new Run(0, Files.readString(json), "").json("model").get("calls")).hasSize(7);
    assertThat(solved(extract(json, "lqnx")).get("calls"))
        .containsExactlyInAnyOrderElementsOf(solved(A01).get("calls"));
    assertThat(solved(extract(json, "lqn"))).isEqualTo(solved(A01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lqn", "lqnx"})
  void aProgramIsWrittenAsItsNetwork(String format) throws IOException {
    Path source =
        Files.writeString(
            directory.resolve("main.adb"),
            """
            procedure Main is
               task Store is entry Get; end Store;
               task body Store is
               begin
                  loop
                     accept Get do
                        null; -- rendez: time 10ms
                     end Get;
                  end loop;
               end Store;
            begin
               loop
                  delay 0.03;
                  Store.Get;
               end loop;
            end Main;
            """);
    JsonNode call = solved(extract(source, format)).at("/calls/0");
    assertThat(call.get("entry").asText()).isEqualTo("Main_Store_Get");
    assertThat(call.get("throughput").asDouble()).isCloseTo(25, withinPercentage(0.1));
    assertThat(call.get("delay").asDouble()).isCloseTo(0.01, withinPercentage(0.1));
  }

  @Test
  void brokenAssumptionsAreWarnedOfAndKeptInTheFile() throws IOException {
    Run run = rendez("extract", BUFFER, "--format", "lqn");
    assertThat(run.err()).containsPattern("main.adb:\\d+: warning srn-guard");
    assertThat(run.out()).contains(run.err().lines().map(line -> "# " + line).toList());
    assertThat(extract(extract(BUFFER, "json"), "lqn")).content().contains("srn-guard");
  }

  @Test
  void whatCannotBeWrittenIsRefused() throws IOException {
    assertThat(rendez("extract", A01).refusal()).contains("is a model", "--format");
    assertThat(rendez("extract", A01, BUFFER, "--format", "lqn").refusal())
        .contains("no other path");
    assertThat(rendez("extract", A01, "--main", "M", "--format", "lqn").refusal())
        .contains("--main");
    assertThat(rendez("solve", A01, "--format", "lqn").refusal()).contains("only extract");
    Path idle = Files.writeString(directory.resolve("p.adb"), "procedure P is begin null; end P;");
    assertThat(rendez("extract", idle, "--format", "lqn").refusal()).contains("no network");
  }
}
