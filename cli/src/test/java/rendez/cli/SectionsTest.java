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

/** The parallel sections that {@code analyze} reports, against figures worked out by hand. */
class SectionsTest {
  private static final Path RENDERER = Run.ROOT.resolve("corpus/sizing/frame_renderer");

  @TempDir Path directory;

  /** A main subprogram whose block, on line 9, has four workers with this body. */
  private Project workers(String body, String statements) throws IOException {
    return new Project(directory)
        .source(
            """
            with Outside; use Outside;
            procedure Main is
               task type Worker;
               task body Worker is begin
                  %s
               end Worker;
            begin
               delay 1.0;
               declare
                  Pool : array (1 .. 4) of Worker;
               begin
                  %s
               end;
            end Main;
            """
                .formatted(body, statements));
  }

  @Test
  void theLifeOfALibraryIsNoSection() {
    assertThat(Run.rendez("analyze", Run.ROOT.resolve("corpus/sizing/journal")).out())
        .contains("This is a library")
        .doesNotContain("Parallel sections");
  }

  private JsonNode occam(String text, Object... options) throws IOException {
    Files.writeString(directory.resolve("main.occ"), text);
    return new Project(directory).report(options);
  }

  private static JsonNode at(JsonNode report, int line) {
    return report
        .get("sections")
        .valueStream()
        .filter(section -> section.get("line").asInt() == line)
        .findFirst()
        .orElseThrow();
  }

  private static void assertFigures(
      JsonNode section, double time, double parallelism, double percent) {
    assertThat(section.get("completionTime").asDouble()).isCloseTo(time, withinPercentage(percent));
    assertThat(section.get("parallelism").asDouble())
        .isCloseTo(parallelism, withinPercentage(percent));
  }

  @Test
  void theRendererTakesWhatItsDelaysAddUpTo() throws IOException {
    JsonNode report = rendez("analyze", RENDERER, "--format", "json").json("report");

    assertFigures(at(report, 28), 0.060, (6 * 40 + 60) / 60.0, 0.1);
    assertFigures(at(report, 28).get("graph"), 0.060, 5, 0.1);
    assertThat(at(report, 28).get("tasks").asInt()).isEqualTo(7);
    // Four writers compress at once, and then take turns at the disk.
    assertFigures(at(report, 49), 0.050 + 4 * 0.030, 4 * 80 / 170.0, 0.1);
    assertThat(at(report, 49).get("graph").isNull()).isTrue();
    assertThat(at(report, 6).get("completionTime").asDouble())
        .isCloseTo(1.37, withinPercentage(0.1));
  }

  @Test
  void everyFormatShowsThem() {
    assertThat(rendez("analyze", RENDERER).out())
        .contains("The longest parallel section (", "Parallel sections\n", "simulate, segments");
    assertThat(rendez("analyze", RENDERER, "--format", "markdown").out())
        .contains("| simulate | 170 ms | 1.88 | 4 |");
    assertThat(rendez("analyze", RENDERER, "--format", "html").out()).contains("\"sections\":[{");
  }

  @Test
  void withoutSimulationTasksThatCommunicateGetAReason() throws IOException {
    JsonNode report =
        rendez("analyze", RENDERER, "--format", "json", "--method", "srn").json("report");

    assertThat(report.get("sections")).hasSize(1);
    assertThat(at(report, 28).get("method").asText()).isEqualTo("segments");
    assertThat(report.get("diagnostics").toString())
        .contains("section-not-timed", "its tasks communicate");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn", "exact"})
  void timesAndCoresAreHonoured(String method) throws IOException {
    Project constant = workers("Crunch; -- rendez: time 10ms", "null;");
    assertFigures(at(constant.report("--method", method), 9), 0.010, 4, 0.1);
    assertFigures(at(constant.report("--method", method, "--cores", 2), 9), 0.020, 2, 0.1);

    Project random = workers("Crunch; -- rendez: time exp(10ms)", "null;");
    JsonNode section = at(random.report("--method", method, "--cores", 2), 9);
    assertFigures(section, 0.025, 1.6, 3);
    assertFigures(section.get("graph"), 0.025, 1.6, 0.1);
    assertThat(section.get("active").asDouble())
        .isCloseTo((4 * 5 + 3 * 5 + 2 * 5 + 10) / 25.0, withinPercentage(3));
    assertThat(section.get("estimated").asBoolean()).isFalse();
  }

  @Test
  void aProcessorsSpeedAndTheOwnersWorkCount() throws IOException {
    Project project =
        workers("Crunch; -- rendez: time 10ms", "delay 0.1;")
            .config("processors:\n  slow: {cores: 1, speed: 0.5}\nplacement:\n  Pool: slow\n");

    assertFigures(at(project.report(), 9), 0.1, 1.8, 0.1);
    assertFigures(at(project.report("--method", "srn"), 9), 0.1, 1.8, 0.1);
  }

  @Test
  void otherDistributionsAreOnlySimulated() throws IOException {
    JsonNode section =
        at(workers("Crunch; -- rendez: time uniform(0ms, 10ms)", "null;").report(), 9);

    assertFigures(section, 0.008, 2.5, 2);
    assertThat(section.get("graph").isNull()).isTrue();
  }

  @Test
  void workThatIsAbortedDoesNotCount() throws IOException {
    assertFigures(
        at(workers("delay 100.0;", "delay 0.5; for W of Pool loop abort W; end loop;").report(), 9),
        0.5,
        5,
        0.1);
  }

  @Test
  void aGuessIsMarkedAndAnEndlessSectionIsLeftOut() throws IOException {
    assertThat(at(workers("Crunch;", "null;").report(), 9).get("estimated").asBoolean()).isTrue();

    JsonNode endless = workers("loop delay 1.0; end loop;", "null;").report("--method", "srn");
    assertThat(endless.get("sections")).isEmpty();
    assertThat(endless.get("diagnostics").toString()).doesNotContain("section-not-timed");
  }

  @Test
  void aSectionWithNoWorkIsLeftOut() throws IOException {
    assertThat(workers("null;", "null;").report().get("sections")).isEmpty();
    assertThat(workers("null;", "null;").report("--method", "srn").get("sections")).isEmpty();
    assertFigures(at(workers("Crunch; -- rendez: time 1us", "null;").report(), 9), 1e-6, 4, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void aLibrarysEnvironmentIsNoSection(String method) {
    assertThat(rendez("analyze", RENDERER.resolveSibling("journal"), "--method", method).out())
        .contains("Journal.Writer")
        .doesNotContain("section");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void nothingIsSaidOfASectionAroundOneThatNeverEnds(String method) {
    Path program = Run.ROOT.resolve("corpus/measured/timer_credits");
    assertThat(rendez("analyze", program, "--method", method, "--max-calls", 2000).out())
        .contains("Main.Senders")
        .doesNotContain("section");
  }

  @Test
  void allocatedTasksBelongToTheirAccessTypesBlock() throws IOException {
    Project project =
        workers(
            "Crunch; -- rendez: time exp(10ms)",
            """
            declare type Ref is access Worker; R : Ref;
            begin for I in 1 .. 3 loop R := new Worker; end loop; end;""");
    JsonNode report = project.report();

    assertFigures(at(report, 12).get("graph"), 0.010 * 11 / 6, 18 / 11.0, 0.1);
    assertThat(at(report, 9).get("tasks").asInt()).isEqualTo(7);
    assertThat(at(report, 9).get("completionTime").asDouble())
        .isCloseTo(0.02593, withinPercentage(3));
  }

  @Test
  void aTopParAndOneInsideItAreBothTimedAndSaved() throws IOException {
    JsonNode report =
        occam(
            """
            PROC work (VAL INT i)
              INT x:
              x := i -- rendez: time 10ms
            :
            PROC farm ()
              PAR i = 0 FOR 4
                work (i)
            :
            PROC main ()
              INT a:
              PAR
                farm ()
                a := 1 -- rendez: time 40ms
            :
            """);
    Path model = directory.resolve("model.json");
    rendez("extract", directory, "--format", "json", "-o", model);

    assertFigures(at(report, 6), 0.010, 4, 0.1);
    assertFigures(at(report, 11), 0.040, 2, 0.1);
    assertThat(
            rendez("solve", model, "--format", "json", "--max-calls", "1e5")
                .json("report")
                .get("sections"))
        .isEqualTo(report.get("sections"));
  }

  @Test
  void aParInAnEndlessLoopIsTimedWithItsChannels() throws IOException {
    JsonNode report =
        occam(
            """
            PROC main ()
              CHAN OF INT c:
              INT a, b:
              WHILE TRUE
                PAR
                  SEQ
                    a := 1 -- rendez: time 3ms
                    c ! a
                  SEQ
                    c ? b
                    b := 2 -- rendez: time 5ms
            :
            """);

    assertThat(report.get("sections")).hasSize(1);
    assertFigures(at(report, 5), 0.008, 1, 0.5);
  }
}
