package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Background load from {@code rendez.yaml} to each command. */
class BackgroundLoadTest {
  /** One client, whose 1 ms call lasts 1 / (1 - U) as long beside shared open load of U. */
  private static final String LONE =
      """
      procedure Main is
         task Server is entry Get; end Server;
         task Client;
         task body Server is
         begin
            loop  -- rendez: time 0us
               accept Get do
                  null;  -- rendez: time exp(1ms)
               end Get;
            end loop;
         end Server;
         task body Client is
         begin
            loop  -- rendez: time 0us
               delay 0.004;  -- rendez: time exp(4ms)
               Server.Get;  -- rendez: time 0us
            end loop;
         end Client;
      begin
         null;
      end Main;
      """;

  private static final String HALF = "{rate: 500/s, demand: exp(1ms)}";

  @TempDir Path directory;

  private Project project(String background) throws IOException {
    return new Project(directory)
        .source(LONE)
        .config(
            "processors:\n  board:\n    background: "
                + background
                + "\nruntime: {rendezvous: 0us}\n");
  }

  private static JsonNode analyze(Project project, Object... options) throws IOException {
    Stream<Object> usual = Stream.of("--format", "json", "--max-calls", "2e4");
    return project
        .run("analyze", Stream.concat(usual, Stream.of(options)).toArray())
        .json("report");
  }

  private static double delay(JsonNode report) {
    return Project.figure(report, "Get", "delay");
  }

  @Test
  void theCorpusExampleGivesThePapersSimulatedDelay() throws IOException {
    JsonNode report = new Project(Run.ROOT.resolve("corpus/sizing/shared_board")).report();

    assertThat(Project.figure(report, "Update", "delay")).isCloseTo(17.53e-3, withinPercentage(3));
    assertThat(report.at("/processors/0/utilization").asDouble()).isCloseTo(0.4, within(0.01));
    assertThat(report.at("/processors/0/background/0/name").asText()).isEqualTo("board.weather");
    assertThat(report.get("findings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"simulate, 5", "exact, 0.1", "srn, 12"})
  void aSavedModelKeepsTheLoad(String method, double percent) throws IOException {
    Path model = directory.resolve("model.json");
    Run extracted = project(HALF).run("extract", "--format", "json");
    extracted.json("model");
    Files.writeString(model, extracted.out());

    Run solved =
        Run.rendez("solve", model, "--method", method, "--format", "json", "--max-calls", "2e4");
    assertThat(delay(solved.json("report"))).isCloseTo(2e-3, withinPercentage(percent));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{rate: 200/s, demand: exp(1ms)}, {rate: 100/s, demand: exp(3ms)}]",
        "{a: {rate: 200/s, demand: exp(1ms)}, b: {rate: 100/s, demand: exp(3ms), priority: 48}}"
      })
  void severalLoadsAddUp(String loads) throws IOException {
    JsonNode report = analyze(project(loads), "--method", "exact");

    assertThat(delay(report)).isCloseTo(2e-3, withinPercentage(0.1));
    assertThat(report.at("/processors/0/background/1/utilization").asDouble())
        .isCloseTo(0.3, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"others", "CPU"})
  void theProcessorOfCoresCanHaveIt(String name) throws IOException {
    Project project =
        project(HALF)
            .config(
                "processors:\n  host:\n  %s: {background: %s}\nplacement: {Client: host}\n"
                    .formatted(name, HALF));
    JsonNode report = analyze(project, "--cores", 2);

    assertThat(Project.complaints(report)).isEmpty();
    assertThat(report.get("processors")).hasSize(2);
    assertThat(report.findValues("background").stream().flatMap(JsonNode::valueStream))
        .singleElement()
        .satisfies(
            load -> assertThat(load.get("utilization").asDouble()).isCloseTo(0.25, within(0.01)));
  }

  @Test
  void theBottleneckIsTheLoadAndNotAStatement() throws IOException {
    Run run = project("{rate: 700/s, demand: exp(1ms)}").run("analyze", "--max-calls", "1e4");

    assertThat(run.out().replaceAll("\\s+", " "))
        .contains("Background load takes 70 % of processor board.", "This background load is");
  }

  @Test
  void loadThatGivesWayIsNoBottleneck() throws IOException {
    Run run =
        project("{clients: 1, think: 0s, demand: 1ms, priority: 1}")
            .run("analyze", "--max-calls", "1e4");

    assertThat(run.out())
        .startsWith("Bottleneck: none found.")
        .doesNotContain("warning bottleneck");
  }

  @Test
  void sweepVariesItUntilTheProcessorIsFull() throws IOException {
    Run run =
        project(HALF)
            .run("sweep", "--vary", "board.background=200/s,600/s,1000/s", "--method", "exact");

    assertThat(run.out()).contains("1.25 ms", "2.50 ms", "saturated");
    assertThat(project(HALF).run("sweep", "--vary", "board=200/s").refusal())
        .contains("board.background");
  }

  @Test
  void diffNamesItAsTheCause(@TempDir Path base) throws IOException {
    Files.writeString(base.resolve("main.adb"), LONE);
    project("{rate: 100/s, demand: exp(1ms)}");
    Files.move(directory.resolve("rendez.yaml"), base.resolve("rendez.yaml"));

    assertThat(Run.rendez("diff", base, project(HALF).directory(), "--method", "exact").out())
        .contains("changes the value for processor board");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30% | is written as {rate:",
        "{rate: 5/s} | needs a demand",
        "{rate: 5/s, demand: 0ms} | needs a demand from 1ns",
        "{rate: 5, demand: 1ms} | 5/s",
        "{rate: 5/s, demnad: 1ms} | 'demand'",
        "{irq: {clients: 2, demand: 1ms}} | the load 'irq' needs either a rate, or both",
        "{clients: 5000, think: 1s, demand: 1ms} | from 1 to 1000 clients",
        "{rate: 5/s, demand: 1ms, priority: high} | a priority is a whole number"
      })
  void aMistakeIsNamedWithItsLine(String load, String cause) throws IOException {
    assertThat(project(load).run("analyze").refusal()).contains("rendez.yaml:3: ", cause);
  }
}
