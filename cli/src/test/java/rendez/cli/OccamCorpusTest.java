package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The programs of corpus/occam, against the figures that their READMEs work out. */
class OccamCorpusTest {
  /** The estimates of untimed statements and of each communication come to less than this. */
  private static final double OVERHEAD = 20e-6;

  static Project program(String name) {
    return new Project(Run.ROOT.resolve("corpus/occam").resolve(name));
  }

  /** Each process row as {@code PROC count}. */
  static List<String> processes(JsonNode report) {
    return report
        .get("tasks")
        .valueStream()
        .filter(row -> row.get("kind").asText().equals("process"))
        .map(row -> row.get("type").asText() + " " + row.get("multiplicity"))
        .toList();
  }

  /** Each output as {@code line channel}. */
  private static List<String> outputs(JsonNode report) {
    return report
        .get("calls")
        .valueStream()
        .map(row -> row.get("line") + " " + row.get("entry").asText())
        .toList();
  }

  static double busy(JsonNode report, String table, String field, String value) {
    return report
        .get(table)
        .valueStream()
        .filter(row -> row.get(field).asText().equals(value))
        .findFirst()
        .orElseThrow()
        .get("utilization")
        .asDouble();
  }

  @Test
  void aPipelineRunsAtTheRateOfItsSlowestStage() throws IOException {
    JsonNode report = program("pipeline").report();

    assertThat(processes(report))
        .containsExactlyInAnyOrder("capture 1", "smooth 1", "pack 1", "store 1");
    assertThat(outputs(report)).containsExactlyInAnyOrder("13 raw", "23 smoothed", "44 packed");
    assertThat(figure(report, ".packed", "throughput")).isCloseTo(200, withinPercentage(0.5));
    assertThat(figure(report, ".raw", "delay")).isCloseTo(3e-3, within(OVERHEAD));
    assertThat(figure(report, ".smoothed", "delay")).isLessThan(OVERHEAD);
    assertThat(busy(report, "tasks", "type", "pack")).isCloseTo(0.6, within(0.01));
    assertThat(Project.complaints(report)).isEmpty();
  }

  @Test
  void aServerAndItsAdaTwinHaveTheSameDelays() throws IOException {
    JsonNode occam = program("server").report();
    JsonNode ada = program("server-ada").report();

    assertThat(processes(occam)).containsExactlyInAnyOrder("catalogue 1", "till 3");
    Map.of("throughput", 117.6, "wait", 1.513e-3, "service", 4e-3, "delay", 5.513e-3)
        .forEach(
            (field, expected) -> {
              assertThat(figure(occam, ".ask", field))
                  .as(field)
                  .isCloseTo(expected, withinPercentage(4));
              assertThat(figure(ada, ".Ask", field))
                  .as(field)
                  .isCloseTo(expected, withinPercentage(4));
            });
    assertThat(figure(occam, ".answer", "delay")).isLessThan(OVERHEAD);
  }

  @Test
  void theTwinsReduceToTheSameNetwork() throws IOException {
    double ada = figure(program("server-ada").report("--method", "srn"), ".Ask", "delay");

    assertThat(figure(program("server").report("--method", "srn"), ".ask", "delay"))
        .isCloseTo(ada, within(OVERHEAD));
  }

  @Test
  void aFarmRunsAtTheRateOfItsWorkers() throws IOException {
    JsonNode report = program("farm").report();

    assertThat(processes(report)).containsExactlyInAnyOrder("farmer 1", "worker 4", "painter 1");
    assertThat(figure(report, ".done", "throughput")).isCloseTo(200, withinPercentage(0.5));
    assertThat(figure(report, ".idle", "delay")).isLessThan(OVERHEAD);
    assertThat(busy(report, "tasks", "type", "farmer")).isCloseTo(0.2, within(0.01));
  }

  @Test
  void aTokenGoesRoundInTheSumOfItsStops() throws IOException {
    JsonNode report = program("ring").report();

    assertThat(report.get("method").asText()).isEqualTo("simulate");
    assertThat(processes(report)).containsExactlyInAnyOrder("monitor 1", "station 4");
    assertThat(1 / figure(report, "monitor.hop", "throughput"))
        .isCloseTo(11e-3, withinPercentage(2));
    assertThat(figure(report, "monitor.hop", "delay")).isLessThan(OVERHEAD);
  }

  @Test
  void philosophersDeadlockOnlyWithoutTheDoorman() throws IOException {
    Project philosophers = program("philosophers");
    JsonNode guarded = philosophers.report();
    Run open = philosophers.run("analyze", "--main", "open.college", "--format", "json");

    assertThat(new Found(guarded).ids()).noneMatch(id -> id.contains("deadlock"));
    assertThat(figure(guarded, ".leave", "throughput")).isBetween(40.0, 200.0);
    assertThat(open.status()).isEqualTo(1);
    assertThat(new Found(open.json("report")).ids()).contains("deadlock");
  }

  @Test
  void linksHoldProcessesButNoProcessor() throws IOException {
    JsonNode report = program("placed").report();

    assertThat(processes(report)).containsExactlyInAnyOrder("sample 1", "filter 2", "display 1");
    assertThat(figure(report, "display.blocks", "throughput"))
        .isCloseTo(100, withinPercentage(0.5));
    assertThat(figure(report, "display.blocks", "service")).isCloseTo(2e-3, within(OVERHEAD));
    assertThat(figure(report, "sample -> sonar.filter.blocks", "delay"))
        .isCloseTo(9e-3, within(OVERHEAD));
    assertThat(busy(report, "processors", "name", "board[1]")).isCloseTo(0.6, within(0.01));
    assertThat(busy(report, "processors", "name", "root")).isCloseTo(0.2, within(0.01));
  }

  /** The sender waits as in M/M/1, for rho / (mu - lambda), and is then released at once. */
  @Test
  void poissonSendsWaitAsInTheQueueWithOnlyASecondPhase(@TempDir Path directory)
      throws IOException {
    Files.writeString(
        directory.resolve("logger.occ"),
        """
        PROC logger (CHAN OF INT events)  -- rendez: rate 100/s
          INT event, total:
          WHILE TRUE
            SEQ
              events ? event
              total := total PLUS event  -- rendez: time exp(5ms)
        :
        """);

    JsonNode report = new Project(directory).report();

    assertThat(figure(report, ".events", "throughput")).isCloseTo(100, withinPercentage(3));
    assertThat(figure(report, ".events", "wait")).isCloseTo(0.5 / (200 - 100), withinPercentage(7));
    assertThat(figure(report, ".events", "service")).isLessThan(OVERHEAD);
  }

  @Test
  void aPipelineOfThreeThousandIsOneRow(@TempDir Path directory) throws IOException {
    Files.writeString(
        directory.resolve("long.occ"),
        """
        PROC stage (CHAN OF INT in, out)
          WHILE TRUE
            INT x:
            SEQ
              in ? x
              out ! x + 1
        :
        PROC source (CHAN OF INT out)
          WHILE TRUE
            out ! 0
        :
        PROC sink (CHAN OF INT in)
          WHILE TRUE
            INT x:
            in ? x
        :
        PROC main ()
          VAL INT n IS 3000:
          [n + 1]CHAN OF INT c:
          PAR
            source (c[0])
            PAR i = 0 FOR n
              stage (c[i], c[i + 1])
            sink (c[n])
        :
        """);

    JsonNode model = new Project(directory).run("extract", "--format", "json").json("model");

    assertThat(processes(model)).containsExactlyInAnyOrder("source 1", "stage 3000", "sink 1");
    assertThat(outputs(model)).containsExactlyInAnyOrder("10 c", "6 c", "6 c");
  }
}
