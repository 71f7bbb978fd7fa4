package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sampler calls for 12 ms in each period of 20 ms, and nobody else calls. */
class SolveCommandTest {
  @TempDir Path directory;

  private Path sampler(String from, String to) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("sampler.json")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertThat(text).contains(from);
      return file(text.replace(from, to));
    }
  }

  private Path file(String text) throws IOException {
    return Files.writeString(directory.resolve("model"), text);
  }

  @Test
  void theTextOpensWithTheAnswer() throws IOException {
    assertThat(rendez("solve", sampler("", ""), "--method", "srn"))
        .isEqualTo(
            new Run(
                0,
                """
                Bottleneck: Zähler (a.adb:2) is busy 60 % of the time.

                Calls that block longest
                    delay  wait  service  calls/s  at        call
                  12.0 ms     0  12.0 ms     50.0  a.adb:20  Sampler -> Zähler.Add

                What makes up the 12.0 ms of Sampler -> Zähler.Add (a.adb:20)
                   12.0 ms   100 %  service  computing (a.adb:9)

                Capacity under the present mix of calls
                  load  calls/s  at most/s  headroom/s  at       server
                  60 %     50.0       83.3        33.3  a.adb:2  Zähler

                Tasks
                  busy  per s  count  kind       name
                  60 %   50.0      1  protected  Zähler
                  60 %   50.0      1  task       Sampler

                Method: srn, an approximation of the means.
                """,
                ""));
  }

  @Test
  void jsonHasTheFigures() throws IOException {
    JsonNode call =
        rendez("solve", sampler("", ""), "--method", "srn", "--format", "json")
            .json("report")
            .at("/calls/0");
    assertThat(call.get("line").asInt()).isEqualTo(20);
    assertThat(call.get("throughput").asDouble()).isEqualTo(50);
    assertThat(call.get("delay").asDouble()).isEqualTo(0.012);
  }

  @Test
  void aCallOverItsBudgetFailsTheGate() throws IOException {
    Run run = rendez("solve", sampler("0.015", "0.005"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("Over budget: 1 call", "!  12.0 ms", "error over-budget");
  }

  @Test
  void estimatesAreMarked() throws IOException {
    assertThat(rendez("solve", sampler("annotation", "estimate")).out())
        .contains("Estimated:", "~  12.0 ms");
  }

  @Test
  void longNamesStayWithinTheWidth() throws IOException {
    Run run =
        rendez(
            "solve",
            sampler("Sampler", "Flight.Sensors.Air_Data.Redundant_Channels.Pitot_Static_Sampler"));
    assertThat(run.out().lines())
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
  }

  @Test
  void lqnTextIsRecognisedByContent() throws IOException {
    Path model = file(Files.readString(Run.ROOT.resolve("corpus/figure3/A01.lqn")));
    JsonNode json = rendez("solve", model, "--format", "json").json("report");
    assertThat(json.get("tasks").findValuesAsText("name"))
        .containsExactly("t1", "t2", "t3", "t4", "t5");
    assertThat(json.get("calls").findValuesAsText("from"))
        .containsExactly("e1", "e1", "e1", "e2", "e2", "e2", "e5");
  }

  @Test
  void aNetworkWithNoAnswerIsRefused() throws IOException {
    Path saturated =
        file(
            """
            {"schemaVersion": 1, "network": {"processors": [], "tasks": [
              {"name": "Disk", "role": {"node": "server", "queueing": "fifo"}, "copies": 1,
               "priority": 0, "entries": [{"name": "Read", "priority": 0, "arrivalRate": 2,
                 "phases": [{"demand": 1, "demandScv": 1, "sleep": 0, "sleepScv": 0,
                             "structure": "markov", "calls": []}]}]}]}}
            """);
    assertThat(rendez("solve", saturated).refusal()).contains("Disk");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"schemaVersion\": 1|\"schemaVersion\": 2|schemaVersion is 2",
        "\"program\"|\"programme\"|holds either a \"program\" or a \"network\"",
        "\"routines\": [],|\"routines\": [|model:26:16: this is not valid JSON",
        "\"routines\": [],|''|program.routines is missing",
        "\"routines\": []|\"routines\": [null]|program.routines[0] is missing",
        "\"routines\": []|\"routines\": 3|program.routines must be an array",
        "\"ceiling\": 97,|''|program.actors[0].ceiling must be a whole number",
        "\"budget\"|\"bugdet\"|body[0].body[1].bugdet is not a known field",
        "\"compute\"|\"think\"|body[0] must be an object whose \"node\" is one of",
        "\"preemptive\"|\"fair\"|dispatching must be one of fifo, sharing, preemptive,",
        "a.adb:2:4-2:9|a.adb|program.actors[0].span must be a span",
        "0.012|-1|distribution.mean must be finite and not negative",
        "\"entry\": \"Add\"|\"entry\": \"Sub\"|a.adb:20 names \"Sub\", but there is no such entry",
        "\"name\": \"Sampler\"|\"name\": \"Zähler\"|two actors are named \"Zähler\"",
      })
  void aFaultInAModelIsNamed(String from, String to, String message) throws IOException {
    assertThat(rendez("solve", sampler(from, to)).refusal()).contains(message);
  }

  @Test
  void whatIsNoModelIsRefused() throws IOException {
    assertThat(rendez("solve", directory).refusal()).contains("is a directory");
    assertThat(rendez("solve", directory.resolve("none")).refusal()).contains("no such file");
    assertThat(rendez("solve", file(" \n")).refusal()).contains("is empty");
    assertThat(rendez("solve", file("procedure P is")).refusal()).contains("model:1");
  }

  @Test
  void outputIsWrittenWholeOrNotAtAll() throws IOException {
    Path report = Files.writeString(directory.resolve("report"), "old");
    rendez("solve", sampler("0.012", "-1"), "-o", report).refusal();
    assertThat(report).hasContent("old");

    Path model = sampler("", "");
    assertThat(rendez("solve", model, "-o", report)).isEqualTo(new Run(0, "", ""));
    assertThat(Files.readString(report)).isEqualTo(rendez("solve", model).out());
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("model", "report");
    assertThat(rendez("solve", model, "-o", directory.resolve("no/report")).refusal())
        .contains("cannot write");
  }
}
