package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds and runs programs. Expected values are counts in their text, and their plain output. */
class ProfileCommandTest {
  private static final Path SAMPLES = Run.ROOT.resolve("cli/src/test/resources/profiled");

  @TempDir Path scratch;

  @BeforeEach
  void needsGnat() {
    Installed.gnat();
  }

  private JsonNode profile(Object... arguments) throws IOException {
    Run run =
        Run.rendez(Stream.concat(Stream.of("profile", "-o", "-"), Stream.of(arguments)).toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return new Run(0, run.out(), "").json("profile").get("profile");
  }

  private static JsonNode reading(JsonNode profile, String list, String text) {
    return profile
        .get(list)
        .valueStream()
        .filter(site -> site.at("/at/text").asText().startsWith(text))
        .findFirst()
        .orElseThrow()
        .at("/samples/0/reading");
  }

  private String shell(Path folder, String command) throws Exception {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private Path copy(Path from, String name, UnaryOperator<String> change) throws IOException {
    Path to = scratch.resolve(name);
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.writeString(target, change.apply(Files.readString(file)));
      }
    }
    return to;
  }

  private static void assertCounts(JsonNode profile) {
    assertThat(reading(profile, "times", "Archive").get("count").asInt()).isEqualTo(120);
    assertThat(reading(profile, "conditions", "if Integer").toString())
        .isEqualTo("{\"count\":120,\"hits\":30}");
    assertThat(reading(profile, "loops", "for Copy").toString())
        .isEqualTo("{\"count\":30,\"hits\":90}");
    assertThat(reading(profile, "calls", "Log.Add").get("count").asInt()).isEqualTo(90);
    assertThat(profile.get("tasks").toString())
        .contains("{\"body\":\"Main.Client\",\"object\":\"clients\"},\"instances\":3");
  }

  @Test
  void recordsCountsSleepsAndCallsAndTouchesNothing() throws IOException {
    Path sources = copy(SAMPLES.resolve("counter"), "my sources", text -> text);
    JsonNode profile = profile(sources);

    assertCounts(profile);
    assertThat(reading(profile, "times", "delay Gap").at("/blocked/mean").asDouble()).isPositive();
    assertThat(reading(profile, "times", "Status").at("/blocked/mean").asDouble()).isPositive();
    JsonNode put = reading(profile, "calls", "Server.Put");
    assertThat(put.get("waiting").asDouble()).isPositive().isLessThan(put.get("delay").asDouble());
    assertThat(sources.toFile().list()).containsExactly("main.adb");
    assertThat(sources.resolve("main.adb"))
        .hasSameBinaryContentAs(SAMPLES.resolve("counter/main.adb"));
  }

  @Test
  void addsUpTheRunsOfAScript() throws IOException {
    JsonNode profile =
        profile(
            SAMPLES.resolve("counter"),
            "--run",
            "./main >/dev/null; \"$RENDEZ_PROGRAM\" x >/dev/null");

    assertThat(reading(profile, "calls", "Server.Put").get("count").asInt())
        .isEqualTo((3 + 4) * 40);
  }

  @Test
  void keepsWhatAKilledProgramRecorded() throws IOException {
    Path sources =
        copy(
            SAMPLES.resolve("counter"),
            "endless",
            text ->
                text.replace(
                    "end Main;", "Ada.Text_IO.Flush; loop delay 1.0; end loop; end Main;"));

    assertCounts(
        profile(sources, "--run", "mkfifo pipe; ./main > pipe & read total < pipe; kill -9 $!"));
  }

  /** Its calls depend on searches that the model must not run. Each granted route is released. */
  @Test
  void stopsAProgramThatNeverEndsAndTrustsItsCountsOverComputations() throws IOException {
    Path sources = Run.ROOT.resolve("corpus/computing/route_setting");
    Path file = scratch.resolve("profile.json");
    assertThat(Run.rendez("profile", sources, "--for", "1s", "--cargs=-O1", "-o", file).status())
        .isZero();
    JsonNode report = new Project(sources).report("--profile", file, "--cores", 2);

    assertThat(report.get("diagnostics").findValuesAsText("id")).doesNotContain("budget-spent");
    assertThat(Project.figure(report, "Release", "throughput"))
        .isCloseTo(Project.figure(report, "Request", "throughput"), withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInstrumentedCopyHasTheSameLinesAndOutput(boolean fromWindowsWithNaming) throws Exception {
    Path sources =
        copy(
            SAMPLES.resolve("awkward"),
            "plain",
            text ->
                fromWindowsWithNaming
                    ? text.replace("\n", "\r\n")
                        .replace("end Awkward;", "package Naming is end Naming; end Awkward;")
                    : text);
    Path probed = scratch.resolve("probed");
    assertThat(Run.rendez("profile", sources, "--instrument-only", "-o", probed).status()).isZero();

    String build = "cat src/[gs]* | wc -l && gprbuild -q -p -j0 && bin/start";
    assertThat(shell(probed, build)).isEqualTo(shell(sources, build)).contains("handled");
    JsonNode profile = profile(sources, "--data", probed.resolve("rendez.data"));
    assertThat(reading(profile, "conditions", "Outer : while").toString())
        .isEqualTo("{\"count\":3,\"hits\":3}");
    assertThat(reading(profile, "conditions", "exit Outer").toString())
        .isEqualTo("{\"count\":5,\"hits\":1}");
    assertThat(
            Run.rendez(
                    "profile", SAMPLES.resolve("counter"), "--data", probed.resolve("rendez.data"))
                .refusal())
        .contains("was recorded from other sources");
  }

  @Test
  void aPortableCopyPrintsItsData() throws Exception {
    Path probed = scratch.resolve("probed");
    Path sources = SAMPLES.resolve("counter");
    Run.rendez("profile", sources, "--instrument-only", "--portable", "-o", probed);
    String log = shell(probed, "gnatmake -q -j0 main && ./main");
    Path file = scratch.resolve("console.log");

    assertCounts(
        profile(sources, "--data", Files.writeString(file, log.replaceAll("(?m)^", "[uart] "))));
    Files.writeString(file, log.replaceFirst("rendez:0", "rendez:1"));
    assertThat(Run.rendez("profile", sources, "--data", file).refusal())
        .contains("this line is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c940011.a", "c95067a.ada", "c954a01.a", "c974004.a"})
  void anAcatsTestStillPasses(String name) throws IOException {
    Path support = Installed.unpacked("acats-support");
    Path sources = Files.createDirectories(scratch.resolve("test"));
    Files.copy(Installed.unpacked("acats").resolve("c9").resolve(name), sources.resolve(name));
    for (String file : List.of("repspec.ada", "repbody.ada", "f954a00.a")) {
      Files.copy(support.resolve(file), sources.resolve(file));
    }
    Files.writeString(
        sources.resolve("impdef.ads"),
        "package ImpDef is Minimum_Task_Switch, Switch_To_New_Task, Long_Switch_To_New_Task, Long_Minimum_Task_Switch, Clear_Ready_Queue : constant Duration := 0.1; end;");
    Path output = scratch.resolve("output");

    profile(
        sources,
        "--main",
        name.substring(0, 7),
        "--cargs=-gnat95",
        "--run",
        "\"$RENDEZ_PROGRAM\" > '" + output + "'");
    assertThat(output).content().contains(" PASSED ").doesNotContain("FAILED");
  }

  @Test
  void saysWhyThereIsNoProfile() throws IOException {
    Path broken =
        copy(
            SAMPLES.resolve("counter"),
            "broken",
            text -> text.replace("Check (Item);", "Chek (Item);"));

    Run run = Run.rendez("profile", broken, "-o", scratch.resolve("p.json"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("does not build", "main.adb:58:");
    assertThat(Run.rendez("profile", broken, "--instrument-only", "-o", broken).refusal())
        .contains("exists already");
    assertThat(Run.rendez("profile", broken, "-o", scratch.resolve("no/p.json")).refusal())
        .contains("no such file");
  }
}
