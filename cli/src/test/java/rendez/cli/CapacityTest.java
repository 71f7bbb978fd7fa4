package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Capacity, headroom and the delay of entries with no load, from source to report. */
class CapacityTest {
  private static final Path JOURNAL = Run.ROOT.resolve("corpus/sizing/journal");

  /** Every 100 ms, Store is occupied for 2 x 5 + 20 ms, and one of the Shards for 10 ms. */
  private static final String PROGRAM =
      """
      procedure Main is
         task Store is
            entry Start; entry Get; entry Put; entry Audit;
         end Store;
         protected type Shard is
            procedure Add;
         end Shard;
         Shards : array (1 .. 4) of Shard;
         protected Lock is
            entry Seize;
            procedure Release;
         private
            Free : Boolean := True;
         end Lock;
         task Turns is
            entry First; entry Second;
         end Turns;
         task body Store is
         begin
            accept Start;
            loop
               select
                  accept Get do delay 0.005; end Get;
               or
                  accept Put;
                  delay 0.020;
               or
                  accept Audit do
                     for I in 1 .. 3 loop Shards (2).Add; end loop;
                  end Audit;
               end select;
            end loop;
         end Store;
         protected body Shard is
            procedure Add is
            begin
               null; -- rendez: time exp(10ms)
            end Add;
         end Shard;
         protected body Lock is
            entry Seize when Free is begin Free := False; end Seize;
            procedure Release is begin Free := True; end Release;
         end Lock;
         task body Turns is
         begin
            loop accept First; accept Second; end loop;
         end Turns;
      begin
         Store.Start;
         loop
            Store.Get; Store.Get; Store.Put; Shards (1).Add;
            delay 0.080;
         end loop;
      end Main;
      """;

  @TempDir Path directory;

  private static JsonNode row(JsonNode rows, String field, String name) {
    return rows.valueStream()
        .filter(r -> r.get(field).asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static JsonNode entry(JsonNode report, String name) {
    return row(report.get("capacities"), "entry", name);
  }

  private static void assertNear(JsonNode figure, double expected, double percent) {
    assertThat(figure.asDouble()).isCloseTo(expected, withinPercentage(percent));
  }

  /** The example's README works these out. */
  @ParameterizedTest
  @CsvSource({"Append, 100, 11.667, 34.667, 149.667", "Look_Up, 500, 3.5, 8, 30.5"})
  void aLibraryGetsItsDelaysAtThreeLoads(
      String name, double capacity, double half, double high, double full) throws IOException {
    JsonNode entry = entry(new Project(JOURNAL).report(), name);
    assertNear(entry.get("capacity"), capacity, 0.1);
    assertNear(entry.at("/delays/0/delay"), half / 1000, 0.1);
    assertNear(entry.at("/delays/1/delay"), high / 1000, 0.1);
    assertNear(entry.at("/delays/2/delay"), full / 1000, 0.1);
    assertThat(entry.get("assumes")).isEmpty();
    assertThat(entry.get("estimated").asBoolean()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"Append, 0", "Append, 1", "Look_Up, 0", "Look_Up, 1"})
  void aSimulatedLoadMeetsThatDelay(String name, int index) throws IOException {
    Project journal = new Project(JOURNAL);
    JsonNode expected = entry(journal.report(), name).get("delays").get(index);
    Path config =
        Files.writeString(
            directory.resolve("load.yaml"), "load: {" + name + ": " + expected.get("rate") + "/s}");
    JsonNode loaded =
        journal
            .run("analyze", "--config", config, "--format", "json", "--max-calls", "4e5")
            .json("report");
    assertNear(expected.get("delay"), Project.figure(loaded, name, "delay"), 5);
    JsonNode server =
        row(loaded.get("servers"), "server", entry(loaded, name).get("server").asText());
    assertNear(server.get("load"), expected.get("load").asDouble(), 2);
    assertThat(entry(loaded, name).get("delays")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"simulate", "srn"})
  void aServersCapacityFollowsItsMixOfCalls(String method) throws IOException {
    JsonNode servers =
        new Project(directory).source(PROGRAM).report("--method", method).get("servers");
    JsonNode store = row(servers, "server", "Main.Store");
    assertNear(store.get("capacity"), 100, 0.5);
    assertNear(store.get("load"), 0.3, 10);
    assertNear(store.get("headroom"), 70, 5);
    // All calls name one of the four.
    assertNear(row(servers, "server", "Main.Shards").get("capacity"), 100, 2);
  }

  @Test
  void anEntryThatNothingCallsSaysWhatItAssumes() throws IOException {
    Project project = new Project(directory).source(PROGRAM);
    JsonNode report = project.report();
    // Three exponential times of 10 ms have a mean square of 1,200 ms^2, and add 20 % of load.
    double squares = 20 * 25e-6 + 10 * 400e-6 + 0.2 / 0.030 * 1200e-6;
    assertNear(entry(report, "Audit").at("/delays/0/rate"), 0.2 / 0.030, 10);
    assertNear(entry(report, "Audit").at("/delays/0/delay"), 0.030 + squares / (2 * 0.5), 2);
    assertThat(entry(report, "Audit").get("assumes")).hasToString("[\"calls\",\"other-load\"]");
    assertThat(entry(report, "Seize").get("assumes")).hasToString("[\"guard\"]");
    assertThat(entry(report, "Seize").get("estimated").asBoolean()).isTrue();
    assertThat(entry(report, "First").get("assumes")).hasToString("[\"order\"]");
    assertThat(entry(report, "Start").get("delays")).isEmpty();
    for (String format : List.of("text", "markdown")) {
      assertThat(project.run("analyze", "--format", format, "--method", "srn").out())
          .contains(
              "headroom/s", "Entries that nothing calls", "Main.Store.Audit", "guard: Guards and");
    }
  }

  /** Put keeps the server busy 60 % of the time, so Get has no delay at 50 %. */
  @Test
  void aNewLoadMeetsTheCallsThatTheServerHas() throws IOException {
    Project project =
        new Project(directory)
            .source(PROGRAM.replace("Store.Get; Store.Get; Store.Put; Shards (1).Add;", ""))
            .config("load: {Put: 30/s}");
    JsonNode delays = entry(project.report(), "Get").get("delays");
    assertThat(delays.findValuesAsText("load")).containsExactly("0.8", "0.95");
    assertNear(delays.at("/0/rate"), 40, 5);
    assertNear(delays.at("/0/delay"), 0.005 + (30 * 400e-6 + 40 * 25e-6) / (2 * 0.2), 3);
  }

  @Test
  void aCounterAndAPeriodAreOwnedUpTo() throws IOException {
    String source =
        PROGRAM
            .replace("procedure Main is", "with Ada.Calendar; use Ada.Calendar; procedure Main is")
            .replace(
                "task body Turns is", "task body Turns is Next : Time := Clock; N : Integer := 0;")
            .replace(
                "accept First; accept Second;",
                """
                select accept First; Next := Next + 0.25; delay until Next;
                or accept Second; N := N + 1; if N = 9 then N := 0; delay 1.0; Lock.Release; end if;
                end select;
                """);
    JsonNode report = new Project(directory).source(source).report();
    assertThat(entry(report, "First").get("assumes")).hasToString("[\"period\"]");
    assertThat(entry(report, "First").get("delays")).isEmpty();
    assertThat(entry(report, "Second").get("assumes")).hasToString("[\"calls\",\"state\"]");
  }

  @Test
  void aSavedModelGivesTheSameFigures() throws IOException {
    Path model = directory.resolve("model.json");
    Project journal = new Project(JOURNAL);
    journal.run("extract", "--format", "json", "-o", model);
    assertThat(Run.rendez("solve", model, "--format", "json").json("report").get("capacities"))
        .isNotEmpty()
        .isEqualTo(journal.report().get("capacities"));
  }

  /** The catalogue takes 4 ms a request. Its tills take only replies, so they are no servers. */
  @Test
  void anOccamServerHasACapacity() throws IOException {
    JsonNode servers = new Project(Run.ROOT.resolve("corpus/occam/server")).report().get("servers");
    assertThat(servers.findValuesAsText("server")).containsExactly("shop.catalogue");
    assertNear(servers.at("/0/capacity"), 250, 2);
  }
}
