package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One case of each kind of fault that mutants have shown. */
class DamagedInputTest {
  private static final Path FIXTURES = Run.ROOT.resolve("cli/src/test/resources");

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.012                         | 1e308                                                | too large or too small
          0.012                         | 1e-320                                               | too large or too small
          {"node": "unknown"}           | {"node": "assumed", "value": 1e999, "origin": "estimate"} | too large or too small
          "count": 1                    | "count": 0                                           | an actor with no instances
          "members": 1                  | "members": 0                                         | an entry with no members
          "parameters": []              | "parameters": ["V"]                                  | no such variable
          {"node": "unknown"}           | {"node": "read", "variable": "V", "index": {"node": "self"}} | no such variable
          {"node": "unknown"}           | {"node": "queued", "entry": "E", "member": {"node": "self"}} | no such entry of Sampler
          {"node": "unknown"}           | {"node": "ended", "task": "Zähler", "instance": {"node": "self"}} | which is no task
          {"node": "sleep"              | {"node": "spawn", "span": "a:1:1-1:1", "task": "Sampler", "first": {"node": "self"}, "count": 2, "master": ""}, {"node": "sleep" | needs more instances
          {"node": "compute"            | {"node": "select", "span": "a:1:1-1:1", "alternatives": []}, {"node": "compute" | is in a protected object
          """)
  void aModelThatCannotBeRunIsRefused(String from, String to, String message) throws IOException {
    assertThat(rendez("solve", changed("rendez/cli/sampler.json", from, to)).refusal())
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource({"0.2 0.1 0.05, 1e308 0.1 0.05, too large", "R 1.5, R 1e-320, too small"})
  void anLqnNumberOutOfRangeIsRefused(String from, String to, String message) throws IOException {
    assertThat(rendez("solve", changed("mutation/full.lqn", from, to)).refusal()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "accept Add;",
        "select accept Add; or accept Get; end select;",
        "select accept Add; or delay 1.0; end select;",
        "select when Ready => accept Add; or terminate; end select;",
        "select accept Add; else null; end select;"
      })
  void anAcceptInAProtectedBodyIsLeftOut(String statement) throws IOException {
    String source =
        Project.SHOP
            .replace("procedure Add;", "entry Add;")
            .replace("procedure Add is", "entry Add when True is")
            .replace("Log;", statement);
    Run run = new Project(directory).source(source).run("analyze", "--max-calls", 100);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("Only the body of a task may accept", "Main.Counter.Add");
  }

  @Test
  void aTaskWithNoInstancesIsNeverBusy() throws IOException {
    Path model = directory.resolve("model.json");
    String saved = Files.readString(FIXTURES.resolve("rendez/cli/sampler.json"));
    Files.writeString(model, saved.replaceFirst("(?s)(.*\"count\": )1", "$10"));
    assertThat(rendez("solve", model, "--method", "simulate").out())
        .containsPattern("0 % +0 +0 +task +Sampler");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0e999", "1.0e308", "1.0e-320"})
  void anExtremeDelayGivesNumbers(String seconds) throws IOException {
    Project project = new Project(directory).source(Project.SHOP.replace("Next_Gap", seconds));
    for (String method : List.of("simulate", "srn")) {
      Run run = project.run("analyze", "--max-calls", 100, "--method", method);
      assertThat(run.status()).isZero();
      assertThat(run.out()).contains("Main.Store").doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void aFractionOfATaskIsNone() throws IOException {
    Project project =
        new Project(directory).source(Project.SHOP.replace("constant := 3", "constant := 0.5"));

    assertThat(project.run("extract").out()).contains("Main.Store").doesNotContain("Main.Pool");
  }

  @Test
  void anEndlessDelayCountsUntilItIsAborted() throws IOException {
    String source =
        """
        procedure Main is
           task Sleeper;
           task body Sleeper is begin delay 2.0e9; end;
        begin
           delay 2.0;
           abort Sleeper;
        end;
        """;

    // Two tasks are in a delay for all of the two seconds.
    assertThat(
            new Project(directory).source(source).report().at("/sections/0/parallelism").asDouble())
        .isEqualTo(2);
  }

  @Test
  void aVeryWideAltUsesUpTheBudget() throws IOException {
    Files.writeString(
        directory.resolve("main.occ"),
        """
        PROC main ()
          CHAN OF INT c:
          INT x:
          PAR
            WHILE TRUE
              c ! 0  -- rendez: time exp(1ms)
            WHILE TRUE
              ALT i = 0 FOR 12000
                c ? x
                  SKIP
        :
        """);

    Run run =
        rendez(
            "analyze", directory, "--max-calls", 5000, "--method", "simulate", "--format", "json");

    assertThat(run.json("report").at("/simulation/calls").asInt()).isBetween(1, 2500);
  }

  @Test
  void anAnnotationOutOfRangeIsReported() throws IOException {
    String source = Project.SHOP.replace("Look_Up (Key);", "Look_Up (Key); -- rendez: time 1e308s");

    assertThat(new Project(directory).source(source).run("extract").out())
        .contains("'1e308' is out of range");
  }

  @Test
  void aLinkGoesOnWhenTheClockDwarfsItsGaps() throws IOException {
    Run run = linked("period: 6ms", "times: {Store.Get: 1e19s}");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Main.Store").doesNotContain("NaN", "Infinity");
  }

  @Test
  void aPeriodWithBillionsOfOtherMessagesIsRefused() throws IOException {
    assertThat(linked("period: 1e9s", "").refusal()).contains("1,000,000 messages in a period");
  }

  @Test
  void aRecordingWithAnImpossibleNumberIsRefused() throws IOException {
    byte[] data = Files.readAllBytes(FIXTURES.resolve("mutation/recordings/rendez.data"));
    ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).putDouble(24, Double.NaN);
    Path file = Files.write(directory.resolve("rendez.data"), data);

    assertThat(
            rendez("profile", FIXTURES.resolve("profiled/counter"), "--data", file, "-o", "-")
                .refusal())
        .contains("is damaged", "byte 24");
  }

  @Test
  void aMissingOccamProgramPointsToTheSyntaxErrors() throws IOException {
    Files.writeString(directory.resolve("main.occ"), "PROC main (\n");
    Files.writeString(directory.resolve("sizes.occ"), "VAL INT size IS 3:\n");

    assertThat(rendez("analyze", directory, "--main", "main").refusal()).contains("syntax errors");
  }

  private Run linked(String period, String more) throws IOException {
    return new Project(directory)
        .source(Project.SHOP)
        .config(
            """
            processors: {front: , back: }
            placement: {Pool: front, Store: back}
            links:
              bus: {between: [front, back], service: 1ms, other_traffic: 50/s, %s}
            %s
            """
                .formatted(period, more))
        .run("analyze", "--max-calls", 100, "--method", "simulate");
  }

  private Path changed(String fixture, String from, String to) throws IOException {
    String text = Files.readString(FIXTURES.resolve(fixture));
    assertThat(text).contains(from);
    return Files.writeString(directory.resolve("input"), text.replace(from, to));
  }
}
