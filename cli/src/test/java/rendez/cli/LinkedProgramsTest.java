package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.link.Tuning;
import rendez.solver.model.Batching;

/** Calls over the links of {@code rendez.yaml}. */
class LinkedProgramsTest {
  /** The times take out the constant estimates, which the exact method refuses. */
  private static final String PLACES =
      """
      processors: {near: {cores: 100}, middle: , far: }
      placement: {Pool: near, Server: far, Table: far, Mirror: middle}
      runtime: {rendezvous: 0s, protected_call: 0s}
      times: {Client/loop: 0s, Client/Server.Get: 0s, Client/Table.Put: 0s, Server/select: 0s, Server/loop: 0s}
      """;

  @TempDir Path directory;

  /** Clients that think and then make {@code call}. Get and Put take 1 ms, and Pass requeues. */
  private Project project(int clients, String think, String call, String links) throws IOException {
    return new Project(directory)
        .config(PLACES + "links:\n" + links.indent(2))
        .source(
            """
            procedure Main is
               task Server is entry Get; entry Pass; entry Never; end Server;
               task Mirror is entry Echo; end Mirror;
               protected Table is procedure Put; end Table;
               task type Client;
               Pool : array (1 .. %d) of Client;
               task body Server is
               begin
                  loop
                     select
                        accept Get do
                           delay 0.0;  -- rendez: time exp(1ms)
                        end Get;
                     or
                        accept Pass do requeue Mirror.Echo; end Pass;
                     or
                        terminate;
                     end select;
                  end loop;
               end Server;
               task body Mirror is
               begin
                  loop select accept Echo; or terminate; end select; end loop;
               end Mirror;
               protected body Table is
                  procedure Put is
                  begin
                     null;  -- rendez: time exp(1ms)
                  end Put;
               end Table;
               task body Client is
               begin
                  loop
                     delay 0.0;  -- rendez: time %s
                     %s
                  end loop;
               end Client;
            begin
               null;
            end Main;
            """
                .formatted(clients, think, call));
  }

  private static String link(String keys) {
    return "bus: {between: [near, far], " + keys + "}\n";
  }

  private static List<String> ids(JsonNode report) {
    return report.get("diagnostics").valueStream().map(found -> found.get("id").asText()).toList();
  }

  private static double onLink(JsonNode report, String field) {
    return report.get("links").get(0).get(field).asDouble();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn", "exact"})
  void aCallPaysAFixedDelayInItsWaitAndAgainInItsService(String method) throws IOException {
    JsonNode report =
        project(1, "exp(6ms)", "Server.Get; Table.Put;", link("delay: 3ms"))
            .report("--method", method);

    for (String call : List.of("Server.Get", "Table.Put")) {
      assertThat(figure(report, call, "wait")).isCloseTo(0.003, withinPercentage(1));
      assertThat(figure(report, call, "service")).isCloseTo(0.004, withinPercentage(1));
    }
    assertThat(onLink(report, "traffic")).isCloseTo(2 / 0.020, withinPercentage(1));
    assertThat(report.findValues("what").toString())
        .contains("the request crossing the link bus", "the reply crossing the link bus");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Server.Get; | Server.Get | 11",
        "Server.Pass; | Server.Pass | 10",
        "select Server.Never; else null; end select; | Server.Never | 10",
        "select Server.Never; or delay 0.020; end select; | Server.Never | 25",
        "select Server.Get; then abort delay 1.0; end select; | Server.Get | 11"
      })
  void everyKindOfCallTakesTheShortestWayAndComesBack(String call, String entry, double delay)
      throws IOException {
    JsonNode report =
        project(
                1,
                "exp(6ms)",
                call,
                """
                first: {between: [near, middle], delay: 2ms}
                second: {between: "FAR, middle", delay: 3ms}
                """)
            .report();

    assertThat(figure(report, entry, "delay")).isCloseTo(delay / 1000, withinPercentage(1));
    assertThat(ids(report)).doesNotContain("deadlock", "never-accepted");
  }

  /** It comes at any phase of either clock, and can never fill a batch. */
  @ParameterizedTest
  @ValueSource(strings = {"period: 10ms", "batch: 4, timeout: 10ms"})
  void aLoneRareCallerWaitsHalfAPeriodEachWay(String keys) throws IOException {
    Project project = project(1, "exp(1s)", "Server.Get;", link(keys));

    for (String method : List.of("simulate", "srn", "exact")) {
      assertThat(figure(project.report("--method", method), "Server.Get", "delay"))
          .isCloseTo(0.011, withinPercentage(2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void theCorpusExampleHasTheFiguresOfItsReadme(String method) throws IOException {
    JsonNode report =
        new Project(Run.ROOT.resolve("corpus/sizing/line_cards")).report("--method", method);

    assertThat(onLink(report, "traffic")).isCloseTo(49.5, withinPercentage(2));
    assertThat(onLink(report, "delay")).isCloseTo(0.0066, withinPercentage(2));
    assertThat(figure(report, "Charge", "delay")).isCloseTo(0.0132, withinPercentage(2));
    assertThat(figure(report, "Route", "delay")).isCloseTo(0.0152, withinPercentage(2));
    assertThat(report.at("/links/0/better/period").asDouble()).isBetween(0.002, 0.0035);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void aFullLinkSetsThePaceOfItsCallers(String method) throws IOException {
    JsonNode report =
        project(20, "exp(1ms)", "Server.Get;", link("period: 10ms, overhead: 1ms, capacity: 2"))
            .report("--method", method);

    assertThat(figure(report, "Server.Get", "throughput")).isCloseTo(200, withinPercentage(1));
    assertThat(report.at("/links/0/state").asText()).isEqualTo("saturated");
    assertThat(ids(report)).contains("link-saturated");
  }

  /** With one other message in a period on average, a new one is first with chance 1 - 1 / e. */
  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void aLostMessageIsSentAgain(String method) throws IOException {
    String keys = "period: 1ms, capacity: 1, blocking: true, retry: 100.5ms, other_traffic: 1000/s";
    JsonNode report = project(1, "exp(5ms)", "Server.Get;", link(keys)).report("--method", method);

    double loss = onLink(report, "loss");
    assertThat(loss).isCloseTo(1 / Math.E, withinPercentage(method.equals("srn") ? 0.1 : 10));
    assertThat(onLink(report, "delay")).isCloseTo(0.1005 * loss / (1 - loss), withinPercentage(3));
    assertThat(ids(report)).contains("link-loss");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn", "exact"})
  void aLinkThatOthersOverloadHasNoFiguresButABetterPeriod(String method) throws IOException {
    String keys = "period: 25ms, service: 1ms, overhead: 500us, capacity: 10, other_traffic: 500/s";
    JsonNode report = project(1, "exp(1s)", "Server.Get;", link(keys)).report("--method", method);

    assertThat(report.get("failure").asText()).contains("bus is unstable", "below 20.0 ms");
    assertThat(report.at("/links/0/state").asText()).isEqualTo("unstable");
    assertThat(report.at("/links/0/better/period").asDouble()).isBetween(0.001, 0.02);
  }

  @Test
  void theClockOfALinkDoesNotKeepAProgramFromEnding() throws IOException {
    JsonNode report =
        project(1, "5ms", "Server.Get; exit;", link("period: 10ms, other_traffic: 100/s")).report();

    assertThat(report.get("completionTime").asDouble()).isCloseTo(0.016, withinPercentage(3));
  }

  @Test
  void aSavedModelKeepsItsLinks() throws IOException {
    Project project =
        project(3, "exp(9ms)", "Table.Put;", link("batch: 2, timeout: 4ms, overhead: 1ms"));
    Path model = directory.resolve("model.json");
    Files.writeString(model, project.run("extract", "--format", "json").json("model").toString());

    JsonNode solved =
        Run.rendez("solve", model, "--format", "json", "--max-calls", "1e5").json("report");

    JsonNode analyzed = project.report();
    assertThat(solved.get("links")).isEqualTo(analyzed.get("links")).hasSize(1);
    assertThat(solved.get("calls")).isEqualTo(analyzed.get("calls"));
    Files.writeString(
        model, Files.readString(model).replace("\"other\":\"far\"", "\"other\":\"x\""));
    assertThat(Run.rendez("solve", model).refusal()).contains("no such processor");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "markdown", "html"})
  void eachFormatShowsTheLinkAndItsCalls(String format) throws IOException {
    Run run =
        project(1, "exp(6ms)", "Server.Get;", link("delay: 3ms"))
            .run("analyze", "--format", format, "--max-calls", "1e4");

    assertThat(run.out()).contains("bus (near - far), a fixed delay", "What calls pay on links");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void anOccamRequestAndItsReplyEachCrossOnce(String method) throws IOException {
    Files.writeString(
        directory.resolve("main.occ"),
        """
        PROC client (CHAN OF INT ask, answer)
          INT x:
          WHILE TRUE
            SEQ
              SKIP  -- rendez: time 10ms
              ask ! 1
              answer ? x
        :
        PROC server (CHAN OF INT ask, answer)
          INT x:
          WHILE TRUE
            SEQ
              ask ? x
              SKIP  -- rendez: time 1ms
              answer ! x
        :
        PROC main ()
          CHAN OF INT ask, answer:
          PAR
            client (ask, answer)
            server (ask, answer)
        :
        """);
    JsonNode report =
        new Project(directory)
            .config(
                "processors: {near: , far: }\nplacement: {client: near, server: far}\nlinks:\n  "
                    + link("delay: 2ms"))
            .report("--method", method);

    assertThat(figure(report, "ask", "delay"))
        .isCloseTo(0.005, withinPercentage(method.equals("srn") ? 6 : 1));
    assertThat(figure(report, "answer", "delay")).isCloseTo(0.004, withinPercentage(1));
  }

  @Test
  void whatIsUnknownOrGuessedIsSaid() throws IOException {
    Project project =
        project(
            1,
            "exp(6ms)",
            "Server.Get; Mirror.Echo;",
            link("delay: 1ms") + "wan: {between: [near, fra], delay: 1s}");
    assertThat(project.report("--method", "srn").get("diagnostics").toString())
        .contains("'fra' matches no processor, so 'wan' is ignored. The nearest is 'far'.")
        .contains("No link leads from near to middle");

    Path main = directory.resolve("main.adb");
    project
        .source(
            Files.readString(main)
                .replace("end Get;", "end Get; Table.Put;")
                .replace("Server.Get;", "Server.Get; Table.Put;"))
        .config(PLACES.replace("Table: far, ", "") + "links:\n  " + link("delay: 1ms"));
    assertThat(ids(project.report("--method", "srn"))).contains("guessed-home");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "service: 1ms | needs a period, or a batch",
        "batch: 4 | a batch needs a timeout",
        "period: 1ms, batch: 4 | either a period, or a batch",
        "period: 1ms, overhead: 1ms | longer than the overhead",
        "period: 1ms, blocking: true | needs a capacity",
        "period: 1ms, retry: 1s | goes only with",
        "delay: 1ms, other_traffic: 5/s | does not change a fixed delay",
        "perod: 1ms | period"
      })
  void aSenselessLinkIsRefusedAtItsLine(String keys, String cause) throws IOException {
    assertThat(project(1, "1s", "Server.Get;", link(keys)).run("analyze").refusal())
        .contains("rendez.yaml:6", cause);
  }

  /** Prints the table of docs/links.md. */
  @Test
  @EnabledIfSystemProperty(named = "rendez.measure", matches = "true")
  void measuresTheFormulasAgainstTheRealBatching() throws IOException {
    Batching clocked = new Batching(0.001, 0.0005, 10, 0.004, null, false);
    Batching eventDriven = clocked.withBatch(4).withPeriod(0.040);
    for (Batching link : List.of(clocked, clocked.withPeriod(0.012), eventDriven)) {
      String keys =
          (link.batch() == null ? "period: " : "batch: 4, timeout: ") + link.period() + "s";
      for (int[] callers : new int[][] {{1, 2}, {2, 2}, {4, 2}, {16, 2}, {4, 40}, {64, 160}}) {
        Project project =
            project(
                callers[0],
                "exp(" + callers[1] + "ms)",
                "Mirror.Echo;",
                "bus: {between: [near, middle], service: 1ms, overhead: 500us, capacity: 10, "
                    + keys
                    + "}");
        JsonNode simulated = project.report();
        double real = onLink(simulated, "delay");
        double paper = new Tuning(onLink(simulated, "traffic")).at(link).delay();
        double srn = onLink(project.report("--method", "srn"), "delay");
        System.out.printf(
            "%s | %s | %.2f ms | %+.0f %% | %+.1f %%%n",
            keys,
            Arrays.toString(callers),
            1000 * real,
            100 * (paper / real - 1),
            100 * (srn / real - 1));
        assertThat(srn).isBetween(real / 5, real * 5);
      }
    }
  }
}
