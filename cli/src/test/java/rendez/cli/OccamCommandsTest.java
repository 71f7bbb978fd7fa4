package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command and each source of values, on occam. */
class OccamCommandsTest {
  private static final String WORK =
      """
      PROC grind (INT x)
        SEQ i = 0 FOR 100
          x := x * 3
      :
      """;

  /** The feeder always has an item ready, so its delay is the mill's time for one. */
  private static final String MILL =
      """
      #INCLUDE "work.inc"
      PROC feeder (CHAN OF INT out)
        WHILE TRUE
          out ! 1
      :
      PROC mill (CHAN OF INT in)
        INT x:
        WHILE TRUE
          SEQ
            in ? x
            grind (x)
            x := x + 1  -- rendez: time 1ms
      :
      PROC plant ()
        CHAN OF INT grain:
        PAR
          feeder (grain)
          mill (grain)
      :
      """;

  private Path root;
  private Project project;

  @BeforeEach
  void writeTheSources(@TempDir Path directory) throws IOException {
    root = directory;
    new WorkTree(root).write("src/mill.occ", MILL).write("lib/work.inc", WORK);
    project = new Project(root.resolve("src"));
  }

  private JsonNode report(Object... options) throws IOException {
    Stream<Object> usual =
        Stream.of("-I", root.resolve("lib"), "--format", "json", "--max-calls", "1e4");
    return project
        .run("analyze", Stream.concat(usual, Stream.of(options)).toArray())
        .json("report");
  }

  private static void assertDelay(JsonNode report, double seconds) {
    assertThat(figure(report, ".grain", "delay")).isCloseTo(seconds, within(20e-6));
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(root.resolve("times.csv"), "name,time,unit\n" + rows);
  }

  @Test
  void aConfigurationNamesProcsAndChannels() throws IOException {
    project.config("times:\n  grind: 4ms\nbudgets:\n  grain: 2ms\n");

    JsonNode report = report();

    assertDelay(report, 5e-3);
    assertThat(report.at("/calls/0/overBudget").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"grind", "mill.occ:11", "work.inc:2"})
  void aTableTimesAProcOrALine(String name) throws IOException {
    assertDelay(report("--profile", table(name + ",2,ms\n")), 3e-3);
  }

  @Test
  void commentsGoBeforeATableAndItsStrayRowsAreReported() throws IOException {
    JsonNode report = report("--profile", table("mill.occ:12,9,ms\ngrnd,2,ms\n"));

    assertDelay(report, 1e-3);
    assertThat(report.get("diagnostics").toString()).contains("'grnd' matches no PROC", "grind'");
  }

  @Test
  void theBottleneckIsFoundAndToldInOccamsWords() {
    String text = OccamCorpusTest.program("pipeline").run("analyze", "--max-calls", "1e4").out();

    assertThat(text)
        .containsPattern("Bottleneck: \\S*smooth")
        .contains("Outputs that block longest", "Processes", "3 of 3 outputs", "Halve the time at")
        .doesNotContainPattern("(?i)\\b(tasks?|tasking|entry|accept|rendezvous)\\b");
  }

  /** Two presses of 10 ms take an item every 5 ms, and one is ready every 3. */
  @Test
  void tooFewWorkersAreFound() throws IOException {
    new WorkTree(root)
        .write(
            "src/mill.occ",
            """
            VAL INT presses IS 2:
            PROC press (CHAN OF INT in)
              INT x:
              WHILE TRUE
                SEQ
                  in ? x
                  x := x + 1  -- rendez: time 10ms
            :
            PROC plant ()
              [presses]CHAN OF INT grain:
              PAR
                WHILE TRUE
                  SEQ p = 0 FOR presses
                    grain[p] ! p  -- rendez: time 3ms
                PAR p = 0 FOR presses
                  press (grain[p])
            :
            """);

    assertThat(new Found(report()).change("pool-too-small")).isEqualTo("Have 4 of them.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "sarif", "csv", "dot", "mermaid", "html"})
  void everyFormatShowsTheProcesses(String format) {
    Run run = project.run("analyze", "--format", format, "--max-calls", "1e4");

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("mill");
  }

  @Test
  void aSavedModelOfAPlacedProgramSolvesAlike() throws IOException {
    Path model = root.resolve("model.json");
    Run extract = OccamCorpusTest.program("placed").run("extract", "--format", "json");
    extract.json("model");
    Files.writeString(model, extract.out());

    JsonNode report =
        Run.rendez("solve", model, "--format", "json", "--max-calls", "2e4").json("report");

    assertThat(figure(report, "display.blocks", "throughput")).isCloseTo(100, withinPercentage(1));
  }

  @Test
  void initListsTheUntimedProcAndSweepVariesIt() {
    Path lib = root.resolve("lib");

    assertThat(project.run("init", "-I", lib, "-o", "-").out())
        .contains("grind/SEQ", "rendezvous: 100ns")
        .doesNotContain("feeder/");
    assertThat(
            project
                .run("sweep", "-I", lib, "--vary", "time:grind=2ms,7ms", "--max-calls", "1e4")
                .out())
        .contains("3.00 ms", "8.00 ms");
  }

  @Test
  void diffReadsIncludesFromTheRevisionAndNamesTheEdit() throws IOException {
    Installed.program("git", "git");
    WorkTree change = new WorkTree(root);
    change.git("init", "-q");
    change
        .commit()
        .edit("lib/work.inc", "FOR 100", "FOR 100  -- rendez: time 2ms")
        .edit("src/mill.occ", "out ! 1", "-- Any will do.\n    out ! 2");

    Run run =
        change.diff(
            "HEAD", "-I", root.resolve("lib"), "--fail-on-regression", "10%", "--format", "json");

    assertThat(run.status()).isEqualTo(1);
    JsonNode causes = run.json("diff").at("/calls/0/causes");
    assertThat(causes).hasSize(1);
    assertThat(causes.get(0).get("file").asText()).isEqualTo("lib/work.inc");
    assertThat(causes.get(0).get("what").asText()).isEqualTo("states 'time 2ms'");
  }

  @Test
  void mainDecidesBetweenTwoLanguages() throws IOException {
    project.source(Project.SHOP);

    assertThat(project.run("extract").out()).contains("Main.Store", "two-languages");
    assertThat(project.run("extract", "--main", "Main").out()).doesNotContain("two-languages");
    assertDelay(report("--main", "plant"), 1e-3);
    assertDelay(report("--main", "mill.occ"), 1e-3);
  }

  @Test
  void whatCannotBeDoneIsRefused() {
    assertThat(project.run("profile").refusal()).contains("Ada only", "CSV");
    assertThat(project.run("analyze", "-I", root.resolve("none")).refusal())
        .contains("is not a directory");
  }
}
