package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.SHOP;
import static rendez.cli.Project.complaints;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of value in rendez.yaml has its effect. Expected figures are closed forms. */
class StatedValuesTest {
  private static final String SERVICE =
      """
      procedure Main is
         task type Server is
            entry Get;
         end Server;
         task body Server is
         begin
            loop
               select
                  accept Get;
               or
                  terminate;
               end select;
            end loop;
         end Server;
         Fast, Slow : Server;
         procedure Handle is
         begin
            Slow.Get;
         end Handle;
      begin
         null;
      end Main;
      """;

  @TempDir private Path directory = Path.of("");

  private JsonNode report(String source, String config, Object... options) throws IOException {
    JsonNode report = new Project(directory).source(source).config(config).report(options);
    assertThat(complaints(report)).isEmpty();
    return report;
  }

  @Test
  void timesProbabilitiesCountsAndInstancesGoByName() throws IOException {
    JsonNode report =
        report(
            SHOP,
            """
        version: 1
        times:
          store.get: 2ms
          Counter.Add: 1 ms
          Client/delay: 93ms
        probabilities:
          Client/Cache_Miss: 25%
        counts:
          Client/for I: 5
        instances:
          Pool: 1
        """);
    assertThat(report.get("configuration").asText()).isEqualTo("rendez.yaml");
    assertThat(figure(report, "Get", "delay")).isCloseTo(0.002, withinPercentage(0.1));
    assertThat(figure(report, "Get", "throughput")).isCloseTo(10, withinPercentage(1));
    assertThat(figure(report, "Put", "throughput")).isCloseTo(2.5, withinPercentage(5));
    assertThat(figure(report, "Add", "throughput")).isCloseTo(50, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Get",
        "Main.Server.Get",
        "Main.Store.Get",
        "main.adb:5",
        "main.adb:17",
        "Server/accept Get",
        "Server.Get/look_up(key)",
        "main.adb:18"
      })
  void everyWayToNameAnEntryGivesItsTime(String name) throws IOException {
    JsonNode report = report(SHOP, "times:\n  " + name + ": 2ms", "--method", "srn");
    assertThat(figure(report, "Get", "service")).isCloseTo(0.002, withinPercentage(0.1));
  }

  @Test
  void instancesOfAGenericAllocatorsFunctionsAndLibraryPackagesHaveNames() throws IOException {
    JsonNode report =
        report(
"""
generic
package Locks is
   protected Lock is
      procedure Hold;
   end Lock;
end Locks;
package body Locks is
   protected body Lock is
      procedure Hold is begin null; end Hold;
   end Lock;
end Locks;
package Service is
   procedure Serve;
end Service;
with Locks, Outside;
package body Service is
   package Small is new Locks;
   package Large is new Locks;
   function Hit return Boolean is begin Outside.Look; return Outside.Found; end Hit;
   procedure Serve is begin if Hit then Small.Lock.Hold; else Large.Lock.Hold; end if; end Serve;
end Service;
with Service, Outside;
procedure Main is
   task type Worker;
   task body Worker is begin loop delay 1.0; end loop; end Worker;
   Last : access Worker;
begin
   while Outside.More loop
      Last := new Worker;
   end loop;
end Main;
""",
"""
times: {Lock.Hold: 1ms, Large.Lock.Hold: 3ms}
probabilities: {Hit: 0.9}
instances: {Worker: 7}
load: {Serve: 100/s}
""",
            "--method",
            "srn");
    assertThat(figure(report, "Small.Lock.Hold", "service")).isEqualTo(0.001);
    assertThat(figure(report, "Large.Lock.Hold", "service")).isEqualTo(0.003);
    assertThat(figure(report, "Large.Lock.Hold", "throughput")).isCloseTo(10, withinPercentage(1));
    assertThat(report.get("tasks").findValuesAsText("multiplicity")).contains("7");
  }

  @Test
  void aStatedProbabilitySparesTheLoopsBehindItsCondition() throws IOException {
    Path config =
        Files.writeString(
            directory.resolve("other.yaml"),
            "probabilities: {Planner/if: 0.25, Train/if Granted: 1}");
    JsonNode report =
        Run.rendez(
                "analyze",
                Run.ROOT.resolve("corpus/computing/route_setting"),
                "--config",
                config,
                "--format",
                "json",
                "--max-calls",
                "1e5")
            .json("report");

    assertThat(figure(report, "Prove", "throughput") / figure(report, "Request", "throughput"))
        .isCloseTo(0.25, withinPercentage(5));
  }

  @Test
  void theFileGoesBeforeAComment() throws IOException {
    String source = SHOP.replace("Integer) do", "Integer) do -- rendez: time 9ms");
    assertThat(figure(report(source, "times: {Get: 2ms}", "--method", "srn"), "Get", "service"))
        .isEqualTo(0.002);
    assertThat(
            figure(
                new Project(directory).report("--no-config", "--method", "srn"), "Get", "service"))
        .isEqualTo(0.009);
  }

  @Test
  void theRunTimeCostsComeOnTop() throws IOException {
    JsonNode report =
        report(
            SHOP,
            "times: {Get: 2ms, Add: 1us}\nruntime: {rendezvous: 50us, protected_call: 3us}",
            "--method",
            "srn");
    assertThat(figure(report, "Get", "service")).isEqualTo(0.00205);
    assertThat(figure(report, "Add", "service")).isEqualTo(4e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void openArrivalsMakeAnMm1QueueOfOneObject(String method) throws IOException {
    JsonNode report =
        report(
            SERVICE,
            """
        times: {Fast.Get: exp(1ms), Slow.Get: exp(5ms)}
        load: {Slow.Get: 100/s}
        """,
            "--method",
            method);
    assertThat(figure(report, "Callers of Main.Slow.Get -> Main.Slow.Get", "delay"))
        .isCloseTo(1 / (200.0 - 100), withinPercentage(5));
    assertThat(report.get("calls").findValuesAsText("server")).doesNotContain("Main.Fast");
  }

  @Test
  void arrivalsThatCannotBeServedAreFlagged() throws IOException {
    String config = "times: {Get: exp(5ms)}\nload: {Slow.Get: %d/s}";
    assertThat(report(SERVICE, config.formatted(300)).get("diagnostics").findValuesAsText("id"))
        .contains("overload");

    JsonNode heavy = report(SERVICE, config.formatted(180), "--method", "srn");
    assertThat(heavy.get("diagnostics").findValuesAsText("id")).doesNotContain("overload");
    assertThat(figure(heavy, "Get", "delay")).isCloseTo(1 / (200.0 - 180), withinPercentage(5));
  }

  @Test
  void clientsOfASubprogramMakeAMachineRepairModel() throws IOException {
    JsonNode report =
        report(
            SERVICE,
            """
        times: {Server.Get: exp(10ms)}
        load:
          Handle: {clients: 2, think: exp(10ms)}
        """);
    // Mean value analysis: R(2) = S (1 + Q(1)), with Q(1) = S / (S + Z).
    assertThat(figure(report, "Handle -> Main.Slow.Get", "delay"))
        .isCloseTo(0.015, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void speedDividesProcessorTimeButNotSleep(String method) throws IOException {
    JsonNode report =
        report(
            SHOP,
            """
        times: {Get: 2ms, Add: 1ms, Client/delay: 91ms}
        counts: {Client/for: 2}
        constants: {Clients: 1}
        processors:
          slow: {speed: 0.25}
          fast: {speed: 2, cores: 2, scheduling: fifo}
        placement: {Server: slow, others: fast}
        """,
            "--method",
            method);
    assertThat(figure(report, "Get", "service")).isCloseTo(0.008, withinPercentage(0.1));
    assertThat(figure(report, "Add", "service")).isCloseTo(0.0005, withinPercentage(0.1));
    assertThat(figure(report, "Get", "throughput")).isCloseTo(10, withinPercentage(1));
  }

  @Test
  void aPriorityDecidesWhoGetsASharedProcessor() throws IOException {
    String source = SERVICE.replace("   null;", "   loop Crunch; delay 0.0; end loop;");
    String config =
        "times: {Get: 1ms, Main/Crunch: 1s}\nload: {Fast.Get: {clients: 1, think: exp(1s)}}\nprocessors: {cpu: {}}\npriorities: {Main: %d, Server: 48}";
    assertThat(figure(report(source, config.formatted(40)), "Fast.Get", "service"))
        .isCloseTo(0.001, withinPercentage(1));
    assertThat(figure(report(source, config.formatted(48)), "Fast.Get", "service"))
        .isCloseTo(0.002, withinPercentage(1));
    assertThat(figure(report(source, config.formatted(48), "--cores", 2), "Fast.Get", "service"))
        .isCloseTo(0.001, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2",
    "Size: 5, 5",
    "Main.Buffer.Room: 6, 6",
    "Bounded.Room: 7, 7",
    "Sizes.N: 3, 3"
  })
  void aConstantOrDiscriminantSetsACapacity(String value, int room) throws IOException {
    JsonNode report =
        report(
            """
        procedure Main is
           generic
              N : Positive;
           package Sized is
              Value : constant Positive := N;
           end Sized;
           package Sizes is new Sized (2);
           Size : constant Positive := Sizes.Value;
           protected type Bounded (Room : Positive) is
              entry Put;
           private
              Used : Natural := 0;
           end Bounded;
           protected body Bounded is
              entry Put when Used < Room is
              begin
                 Used := Used + 1;
              end Put;
           end Bounded;
           Buffer : Bounded (Size);
        begin
           loop
              select
                 Buffer.Put;
              else
                 exit;
              end select;
              delay 1.0;
           end loop;
        end Main;
        """,
            "constants: {" + value + "}");
    assertThat(report.get("completionTime").asDouble()).isCloseTo(room, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Slow.Get: 11ms                    | 0
      Slow.Get: 9ms                     | 1
      Server.Get: {mean: 11ms, p50: 8ms} | 0
      Handle/Slow.Get: p99 52ms         | 0
      main.adb:18: {p99: 40ms}          | 1
      """)
  void budgetsLimitTheMeanOrAPercentile(String budget, int status) throws IOException {
    // The delay of this M/M/1 queue is exponential with mean 10 ms: p50 6.9 ms, p99 46 ms.
    Project project =
        new Project(directory)
            .source(SERVICE)
            .config("times: {Get: exp(5ms)}\nload: {Handle: 100/s}\nbudgets:\n  " + budget);
    assertThat(project.run("analyze", "--max-calls", "1e5").status()).isEqualTo(status);
  }

  @Test
  void aPercentileBudgetSurvivesInASavedModel() throws IOException {
    Project project =
        new Project(directory)
            .source(SHOP.replace("Get (1);", "Get (1); -- rendez: budget p99 1ms, budget 1s"))
            .config("times: {Get: 1ms}\nprocessors: {cpu: {speed: 0.5}}");
    Path model =
        Files.writeString(
            directory.resolve("model.json"),
            project.run("extract", "--format", "json").json("model").toString());

    Run solved = Run.rendez("solve", model, "--format", "json", "--max-calls", "1e4");
    assertThat(solved.status()).isEqualTo(1);
    assertThat(figure(solved.json("report"), "Get", "service")).isGreaterThanOrEqualTo(0.002);
    assertThat(complaints(project.report("--method", "srn")))
        .singleElement()
        .asString()
        .startsWith("35 budget-unchecked: ");
  }
}
