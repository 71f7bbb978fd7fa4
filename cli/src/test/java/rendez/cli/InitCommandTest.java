package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Project.SHOP;
import static rendez.cli.Project.complaints;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file that {@code init} writes, and the schema of such files. */
class InitCommandTest {
  private static final String AWKWARD =
      """
      with Outside; use Outside;
      procedure Main is
         protected Log is
            procedure Add (N : Integer);
            procedure Add (S : String);
            procedure Tick with Attach_Handler => Clock;
         end Log;
         protected body Log is
            procedure Add (N : Integer) is begin Store (N); end Add;
            procedure Add (S : String) is begin Store (S); end Add;
            procedure Tick is begin Acknowledge; end Tick;
         end Log;
         task type Worker;
         task body Worker is
         begin
            loop
               Put_Line ("it's: #1");
               Log.Add (1);
               Put_Line ("it's: #1");
               while More loop
                  Log.Add ("again");
               end loop;
               case Kind is
                  when Small => Log.Add (2);
                  when others => delay Gap;
               end case;
               for I in 1 .. Size loop
                  Log.Add (I);
                  exit when Found;
               end loop;
            end loop;
         end Worker;
         Pool : array (1 .. Size) of Worker;
      begin
         null;
      end Main;
      """;

  @TempDir private Path directory = Path.of("");

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Run.ROOT.resolve("docs/schemas/config.schema.json")));
  }

  @Test
  void workInASharedServerComesFirstAndWorkThatRunsOnceHasNoEffect() throws IOException {
    String text =
        new Project(directory)
            .source(
                SHOP.replace("begin\n   null;", "begin\n   Put_Line (Banner);")
                    .replace("Look_Up", "Read_Disk"))
            .run("init", "-o", "-")
            .out();

    assertThat(text)
        .containsPattern(
            "## 1\\. main.adb:17: at 5ms, .*\n.*Main.Store.Get at main.adb:35, from .*\n  # Main.Server.Get: 6.*us")
        .containsPattern("no difference.*\n  # Main/Put_Line \\(Banner\\): ");
  }

  @Test
  void theFileStatesNothingUntilItIsFilledInAndThenEveryEntryHolds() throws IOException {
    Project project = new Project(directory).source(AWKWARD);
    JsonNode guessed = project.report("--method", "srn");
    assertThat(project.run("init").out()).startsWith("Wrote ");
    String text = Files.readString(directory.resolve("rendez.yaml"));
    assertThat(text)
        .contains(
            "\ntimes:", "\nprobabilities:", "\ncounts:", "\ninstances:", "\nload:", "\nruntime:");
    assertThat(project.report("--method", "srn").get("calls")).isEqualTo(guessed.get("calls"));

    String filled = text.replace("\n  # ", "\n  ");
    JsonNode stated = project.config(filled).report("--method", "srn");
    assertThat(complaints(stated)).isEmpty();
    assertThat(stated.get("diagnostics").findValuesAsText("id"))
        .noneMatch(id -> id.startsWith("assumed-"));
    assertThat(project.run("init", "-o", "-").out())
        .contains("Nothing that bears on a delay is guessed");
    assertThat(schema().validate(text, InputFormat.YAML)).isEmpty();
    assertThat(schema().validate(filled, InputFormat.YAML)).isEmpty();
  }

  @Test
  void aBodyWhoseLoopsTheModelFollowsIsStillOneUnknown() throws IOException {
    String text =
        Run.rendez("init", Run.ROOT.resolve("corpus/computing/route_setting"), "-o", "-").out();

    assertThat(text).containsPattern("## 1\\. .*\n.*\n  # Signalling.Planner.Request: ");
  }

  @Test
  void aLibraryIsAskedForItsLoad() throws IOException {
    Files.writeString(
        directory.resolve("cache.ada"),
        """
        package Cache is
           procedure Fetch;
        end Cache;
        with Disk;
        package body Cache is
           protected Lock is
              procedure Read;
           end Lock;
           protected body Lock is
              procedure Read is begin Disk.Read (1); end Read;
           end Lock;
           procedure Fetch is begin Lock.Read; end Fetch;
        end Cache;
        """);
    assertThat(new Project(directory).run("init", "-o", "-").out())
        .contains("# Cache.Fetch: {clients: 2")
        .containsPattern("## 1\\. .*\n.*\n  # Cache.Lock.Read: ");
  }

  @Test
  void noFileIsOverwritten() throws IOException {
    Project project = new Project(directory).source(SHOP).config("# mine");

    assertThat(project.run("init").refusal()).contains("rendez.yaml exists already");
    assertThat(project.run("init", "-o", directory.resolve("main.adb")).refusal())
        .contains("exists already");
    assertThat(directory.resolve("rendez.yaml")).hasContent("# mine");
    assertThat(directory.resolve("main.adb")).hasContent(SHOP);
  }

  @Test
  void theManualsExampleFitsTheSchemaAndItsProgram() throws IOException {
    String example =
        Files.readString(Run.ROOT.resolve("docs/configuration.md")).split("```(yaml)?\n", -1)[2];

    assertThat(schema().validate(example, InputFormat.YAML)).isEmpty();
    assertThat(complaints(new Project(directory).source(SHOP).config(example).report())).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tims: {}",
        "times: {Get: 5}",
        "load: {Get: {clients: 3}}",
        "processors: {cpu: {scheduling: edf}}",
        "budgets: {Get: {p90: 1ms}}",
        "runtime: {call: 1us}",
        "probabilities: {X: 2}"
      })
  void theSchemaRefusesWhatTheReaderDoes(String config) throws IOException {
    assertThat(schema().validate(config, InputFormat.YAML)).isNotEmpty();
    assertThat(new Project(directory).source(SHOP).config(config).run("extract").refusal())
        .contains("rendez.yaml:1: ");
  }
}
