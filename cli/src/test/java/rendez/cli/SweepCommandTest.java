package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/** Sweeps against the closed forms of the machine-repair model and the M/M/1 queue. */
class SweepCommandTest {
  private static final String REPAIR =
      """
      with Outside; use Outside;
      procedure Main is
         Size : constant := 3;
         task Shop is
            entry Mend;
         end Shop;
         task type Machine;
         task body Shop is
         begin
            loop
               accept Mend do
                  Work;
               end Mend;
            end loop;
         end Shop;
         task body Machine is
         begin
            loop
               delay Uptime; -- rendez: time exp(50ms)
               if Broken then -- rendez: probability 1
                  Shop.Mend;
               end if;
            end loop;
         end Machine;
         Pool : array (1 .. Size) of Machine;
      begin
         null;
      end Main;
      """;

  private static final String OPEN = REPAIR.replace("Pool : array (1 .. Size) of Machine;", "");
  private static final String SERVICE = "times:\n  Shop.Mend: exp(10ms)\n";

  private Project project = new Project(Path.of(""));

  @BeforeEach
  void write(@TempDir Path directory) throws IOException {
    project = new Project(directory).source(REPAIR).config(SERVICE);
  }

  /** The mean delay at one exponential server, by mean value analysis. */
  private static double repair(int machines, double uptime, double service) {
    double queue = 0;
    double delay = 0;
    for (int n = 1; n <= machines; n++) {
      delay = service * (1 + queue);
      queue = n * delay / (uptime + delay);
    }
    return delay;
  }

  private Run sweep(String options) {
    return project.run("sweep", (Object[]) (options + " --max-calls 1e5").split(" +"));
  }

  private List<JsonNode> points(String options) throws IOException {
    return sweep(options + " --format json").json("sweep").get("points").valueStream().toList();
  }

  private static void hasDelay(JsonNode point, double expected) {
    assertThat(Project.figure(point, "Shop.Mend", "delay"))
        .as(point.get("labels").toString())
        .isCloseTo(expected, withinPercentage(7));
  }

  private static double value(JsonNode point, int parameter) {
    return point.get("values").get(parameter).asDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Pool", "size", "instances:Machine"})
  void moreMachinesFollowTheRepairModel(String name) throws IOException {
    List<JsonNode> points = points("--vary " + name + "=1,3,6,12,18");
    assertThat(points).hasSize(5);
    points.forEach(point -> hasDelay(point, repair((int) value(point, 0), 0.05, 0.01)));
    // The asymptotes cross at (uptime + service) / service machines.
    assertThat(points.stream().filter(point -> point.get("knee").asBoolean()))
        .extracting(point -> value(point, 0))
        .containsExactly(6.0);
  }

  @Test
  void twoParametersMakeAGrid() throws IOException {
    List<JsonNode> points =
        points("--vary Shop.Mend=exp(5..15ms:10ms) --vary Machine/Broken=50%,100%");
    assertThat(points).hasSize(4);
    points.forEach(point -> hasDelay(point, repair(3, 0.05 / value(point, 1), value(point, 0))));
  }

  @Test
  void aRateFollowsTheOpenQueueUntilItSaturates() throws IOException {
    project.source(OPEN);
    List<JsonNode> points = points("--vary Shop.Mend=20/s,40/s,60/s,150/s");
    points.subList(0, 3).forEach(point -> hasDelay(point, 1 / (100 - value(point, 0))));
    assertThat(points.get(3).get("state").asText()).isEqualTo("saturated");
    assertThat(points.get(3).get("calls").get(0).get("delay").isNull()).isTrue();
  }

  @Test
  void clientsAndThinkTimeReplaceTheirHalfOfAStatedLoad() throws IOException {
    project.source(OPEN).config(SERVICE + "load:\n  Shop.Mend: {clients: 9, think: 1s}\n");
    points("--vary clients:Mend=2,5 --vary think:Mend=exp(30ms)")
        .forEach(point -> hasDelay(point, repair((int) value(point, 0), 0.03, 0.01)));
  }

  @Test
  void oneCoreIsSharedWithTheWorkOfTheCallers() throws IOException {
    project.source(REPAIR.replace("delay Uptime;", "Spin;"));
    List<JsonNode> points = points("--vary cores=1,4");
    // One core does all 60 ms of a round; with four, it is the repair model.
    assertThat(Project.figure(points.get(0), "Shop.Mend", "throughput"))
        .isCloseTo(1 / 0.06, withinPercentage(4));
    hasDelay(points.get(1), repair(3, 0.05, 0.01));
  }

  @Test
  void aStraightLineHasNoKnee() throws IOException {
    project.config(SERVICE + "instances:\n  Pool: 1\n");
    assertThat(sweep("--vary Shop.Mend=1ms..16ms:x2").out())
        .contains("No knee in this range.", "taken as constant")
        .doesNotContain("<- knee");
  }

  @Test
  void aDeadlockIsShownAsSuch() throws IOException {
    project.source(
        REPAIR
            .replace(
                "Size :", "Back : constant Boolean := False; task Other is entry Ask; end; Size :")
            .replace("Work;", "Work;\nif Back then Other.Ask; end if;")
            .replace(
                "Pool :",
                "task body Other is begin Shop.Mend; loop accept Ask; end loop; end; Pool :"));
    assertThat(sweep("--vary Back=false,true").out()).contains("Deadlock at true.", "| deadlock");
  }

  @Test
  void everyFormatMarksTheKneeAndKeepsNamesAsText() throws Exception {
    Path at = project.directory();
    Files.move(at.resolve("main.adb"), at.resolve("=<b>&.adb"));
    Run run =
        sweep(
            "--vary Pool=1,3,6,12,18 --also csv=%1$s/s.csv --also svg=%1$s/s.svg --also html=%1$s/s.html"
                .formatted(at));
    assertThat(run.out()).contains("Knee at Pool = 6", "<- knee");
    assertThat(Files.readAllLines(at.resolve("s.csv")))
        .hasSize(6)
        .anyMatch(row -> row.startsWith("6,ok,true,Main.Pool,,Main.Shop,Mend,'=<b>&.adb,21,"));
    Document plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Files.readString(at.resolve("s.svg")))));
    assertThat(plot.getDocumentElement().getTextContent()).contains("knee at 6", "=<b>&.adb:21");
    assertThat(Files.readString(at.resolve("s.html"))).contains("knee at 6").doesNotContain("<b>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --vary Pol=1..3                  | The nearest is 'Main.Pool'
          --vary time:Nothing=1ms,2ms      | 'Nothing' matches no
          --vary Nothing=10/s              | 'Nothing' matches no
          --vary Pool                      | write NAME=VALUES
          --vary Pool=4..1                 | write the low end first
          --vary instances:Pool=0..2       | a whole number from 1, not 0
          --vary Size=1.5,2                | takes a whole number
          --vary tiem:Mend=1ms             | 'time'
          --vary clients:Mend=1..3         | has no clients to vary
          --vary cores=1,2 --cores 2       | leave out --cores
          --vary Pool=1,2 --vary pool=3    | varied twice
          --vary Pool=1..30:1 --vary cores=1..20 | 600 points
          --vary Pool=1,2 --call Fix       | matches no call
          """)
  void aMistakeIsRefused(String options, String message) {
    assertThat(sweep(options).refusal()).contains(message);
  }
}
