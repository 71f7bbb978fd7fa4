package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies a saved profile to edited sources. Expected times are read from the profile itself. */
class ProfileMatchingTest {
  private static final Path SAMPLES = Run.ROOT.resolve("cli/src/test/resources/profiled");
  private static final Path PROFILE = SAMPLES.resolve("counter.json");
  private static final String ARCHIVE = "               Archive (Item);\n";

  @TempDir Path directory;

  private JsonNode analyze(UnaryOperator<String> edit, Object... more) throws IOException {
    return new Project(directory)
        .source(edit.apply(Files.readString(SAMPLES.resolve("counter/main.adb"))))
        .report(Stream.concat(Stream.of("--profile", PROFILE), Stream.of(more)).toArray());
  }

  /** The processor time that the profile has for the statements that start so. */
  private static double busy(String... starts) throws IOException {
    return new ObjectMapper()
        .readTree(PROFILE.toFile())
        .at("/profile/times")
        .valueStream()
        .filter(site -> Stream.of(starts).anyMatch(site.at("/at/text").asText()::startsWith))
        .mapToDouble(site -> site.at("/samples/0/reading/busy/mean").asDouble())
        .sum();
  }

  private static void assertService(JsonNode report, double seconds) {
    assertThat(Project.figure(report, "Server.Put", "service"))
        .isCloseTo(seconds, withinPercentage(3));
  }

  private static List<String> remarks(JsonNode report) {
    return report
        .get("diagnostics")
        .valueStream()
        .filter(found -> found.get("id").asText().matches("(profile|assumed)-.*"))
        .map(found -> found.get("id").asText() + " " + found.get("line"))
        .toList();
  }

  @Test
  void givesEveryUnknownAndShowsWhatWasMeasured() throws IOException {
    JsonNode report = analyze(text -> text);

    assertService(report, busy("accept Put", "Check", "Archive"));
    assertThat(remarks(report)).isEmpty();
    assertThat(report.get("estimated").asBoolean()).isFalse();
    assertThat(report.at("/calls/0/measured/samples").asInt()).isEqualTo(120);
    assertThat(Project.figure(report, "Log.Add", "throughput"))
        .isCloseTo(0.75 * Project.figure(report, "Server.Put", "throughput"), withinPercentage(3));
    assertThat(report.get("tasks").findValuesAsText("multiplicity")).contains("3");
  }

  @Test
  void matchesInFullAfterReformatting() throws IOException {
    JsonNode before = analyze(text -> text);
    JsonNode after =
        analyze(
            text ->
                "--  New\n\n\n"
                    + text.replaceAll("--.*", "")
                        .replaceAll(" \\((?!\")", "\n(  -- why\n ")
                        .replaceAll(";\\s+", ";")
                        .replace("Archive", "ARCHIVE")
                        .replace(" loop", "\tLOOP"));

    assertThat(after.get("profile")).isEqualTo(before.get("profile"));
    assertThat(after.at("/profile/matched").asInt()).isGreaterThan(20);
    assertThat(after.findValues("delay")).isEqualTo(before.findValues("delay"));
  }

  @Test
  void workThatLeavesAnAcceptBodyTakesItsTimeAlong() throws IOException {
    JsonNode report =
        analyze(
            text ->
                text.replace(ARCHIVE, "Saved := Item;\n")
                    .replace("end Put;", "end Put; Archive (Saved);")
                    .replace("task body Server is", "task body Server is Saved : Integer;"));

    assertService(report, busy("accept Put", "Check"));
    assertThat(remarks(report)).containsExactly("profile-moved 60");
    assertThat(report.at("/capacities").findValues("occupancy"))
        .anyMatch(
            time ->
                time.asDouble() > 0.97 * (Project.figure(report, "Server.Put", "service") + 1e-4));
  }

  @Test
  void workThatBecomesASubprogramKeepsItsTime() throws IOException {
    JsonNode report =
        analyze(
            text ->
                text.replace(ARCHIVE, "Twice (Item);\n")
                    .replace(
                        "   protected Log is",
                        "procedure Twice (Item : Integer) is begin for N in 1 .. 2 loop Archive (Item); end loop; end; protected Log is"));

    assertService(report, busy("accept Put", "Check") + 2 * busy("Archive"));
    assertThat(remarks(report)).containsExactly("profile-moved 30", "profile-missing 59");
  }

  @Test
  void reportsChangedNewAndRemovedCode() throws IOException {
    assertThat(remarks(analyze(text -> text.replace("400_000", "900_000"))))
        .containsExactly("profile-stale 59");
    assertThat(remarks(analyze(text -> text.replace(ARCHIVE, ""))))
        .containsExactly("profile-unmatched null");
    assertThat(remarks(analyze(text -> text.replace("end Put;", "Outside.Work; end Put;"))))
        .containsExactly("profile-missing 60");
  }

  @Test
  void anAnnotationGoesBeforeTheProfileAndIsNotAddedToIt() throws IOException {
    double rest = busy("accept Put", "Check");

    assertService(
        analyze(text -> text.replace(ARCHIVE, "Archive (Item); -- rendez: time 1ms\n")),
        rest + 1e-3);
    assertService(
        analyze(
            text ->
                text.replace(
                    "Archive (Item : Integer) is",
                    "Archive (Item : Integer) is -- rendez: time 2ms")),
        rest + 2e-3);
  }

  /** These only sleep, so how their cores are shared must make no difference. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "route_deadline",
        "emergency_brake",
        "request_router",
        "task_per_request",
        "built_in_test"
      })
  void linuxSlicesLeaveTheRulesOfAdaAsTheyAre(String name) throws IOException {
    Path corpus = Run.ROOT.resolve("corpus/measured");
    JsonNode model =
        Run.rendez("extract", corpus.resolve(name), corpus.resolve("support"), "--format", "json")
            .json("model");
    Path plain = Files.writeString(directory.resolve("plain.json"), model.toString());
    model
        .withObject("/program/policies/slices")
        .put("slice", 1.4e-3)
        .put("tick", 4e-3)
        .put("wake", 0);
    Path sliced = Files.writeString(directory.resolve("sliced.json"), model.toString());

    assertThat(totalDelay(sliced)).isCloseTo(totalDelay(plain), withinPercentage(4));
  }

  private static double totalDelay(Path model) throws IOException {
    return Run.rendez("solve", model, "--cores", 1, "--max-calls", "6e4", "--format", "json")
        .json("report")
        .get("calls")
        .valueStream()
        .mapToDouble(call -> call.get("delay").asDouble() * call.get("throughput").asDouble())
        .sum();
  }

  @Test
  void anEntryInTheConfigurationGoesBeforeTheProfile() throws IOException {
    new Project(directory).config("times:\n  Archive: 2ms\n");

    assertService(analyze(text -> text), busy("accept Put", "Check") + 2e-3);
  }

  @Test
  void severalProfilesArePooledByTheirCounts() throws IOException {
    JsonNode other = new ObjectMapper().readTree(PROFILE.toFile());
    for (JsonNode reading : other.at("/profile/times").findValues("reading")) {
      ObjectNode time = reading.withObject("/busy");
      time.put("mean", 5 * time.get("mean").asDouble());
      reading.withObject("").put("count", 3 * reading.get("count").asInt());
    }
    Path file = Files.writeString(directory.resolve("other.json"), other.toString());

    assertService(
        analyze(text -> text, "--profile", file), 4 * busy("accept Put", "Check", "Archive"));
  }

  @Test
  void saysWhenTheProfileIsOfAnotherProgramOrBroken() throws IOException {
    assertThat(remarks(analyze(text -> Project.SHOP))).contains("profile-unusable null");

    Path file = directory.resolve("broken.json");
    Files.writeString(file, Files.readString(PROFILE).replaceFirst("\"mean\": ", "\"mean\": -"));
    assertThat(new Project(directory).run("analyze", "--profile", file).refusal())
        .contains("profile.times[0].samples[0].reading.busy.mean must be finite and not negative");
  }

  @Test
  void warnsWhereTheModelOfTheSameProgramDisagrees() throws IOException {
    JsonNode slow = new ObjectMapper().readTree(PROFILE.toFile());
    slow.at("/profile/calls/0/samples/0/reading").withObject("").put("delay", 1.0);
    Path file = Files.writeString(directory.resolve("slow.json"), slow.toString());
    Project project =
        new Project(directory).source(Files.readString(SAMPLES.resolve("counter/main.adb")));

    assertThat(remarks(project.report("--profile", file, "--cores", 2)))
        .containsExactly("profile-disagrees 73");
  }
}
