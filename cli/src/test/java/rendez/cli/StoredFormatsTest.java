package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files as each release saved them, which every later one must open whole. Never write them anew: a
 * release that changes a format adds a folder.
 */
class StoredFormatsTest {
  private static final Path STORED = Run.ROOT.resolve("cli/src/test/resources/stored");

  @TempDir Path folder;

  private static Stream<Path> named(String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(STORED)) {
      return all
          .filter(file -> file.getFileName().toString().matches(pattern))
          .map(STORED::relativize)
          .sorted()
          .toList()
          .stream();
    }
  }

  static Stream<Path> modelsAndNetworks() throws IOException {
    return named(".*(model|network)\\.json");
  }

  static Stream<Path> reports() throws IOException {
    return named(".*report\\.json");
  }

  static Stream<Path> profiles() throws IOException {
    return named("profile\\.json");
  }

  static Stream<Path> graphs() throws IOException {
    return named("graph\\.yaml");
  }

  @ParameterizedTest
  @MethodSource("modelsAndNetworks")
  void aModelLosesNothing(Path sample) throws IOException {
    JsonNode saved = read(sample);
    JsonNode again = rendez("extract", STORED.resolve(sample), "--format", "json").json("model");
    // The rows beside a network are those of the program that it came from, which it does not hold.
    for (String part :
        saved.has("network")
            ? List.of("network", "diagnostics")
            : List.of("program", "tasks", "calls", "coverage", "diagnostics")) {
      assertHolds(again.path(part), saved.path(part), part);
    }
  }

  @ParameterizedTest
  @MethodSource("reports")
  void aModelGivesTheFiguresOfItsReport(Path report) throws IOException {
    Path model = STORED.resolve(report.toString().replace("report", "model"));
    assertSameDelays(rendez("solve", model, "--format", "json").json("report"), read(report));
  }

  @ParameterizedTest
  @MethodSource("reports")
  void aConfigurationGivesThemTooAndNoFieldIsGone(Path report) throws IOException {
    JsonNode saved = read(report);
    JsonNode now = rendez("analyze", sourcesOf(report), "--format", "json").json("report");
    assertThat(Project.complaints(now)).isEmpty();
    assertSameDelays(now, saved);
    for (String rows : List.of("", "/calls/0", "/tasks/0", "/coverage", "/simulation")) {
      assertThat(now.at(rows).fieldNames())
          .toIterable()
          .containsAll(() -> saved.at(rows).fieldNames());
    }
  }

  @ParameterizedTest
  @MethodSource("reports")
  void aReportIsABaseForDiff(Path report) throws IOException {
    JsonNode diff =
        rendez("diff", STORED.resolve(report), sourcesOf(report), "--format", "json").json("diff");
    assertThat(diff.get("changed").asBoolean()).isFalse();
    assertThat(diff.get("calls")).hasSameSizeAs(read(report).get("calls"));
  }

  @ParameterizedTest
  @MethodSource("profiles")
  void aProfileStillMatchesInFull(Path profile) throws IOException {
    JsonNode report =
        new Project(STORED.resolve("ada")).report("--profile", STORED.resolve(profile));
    JsonNode fit = report.get("profile");
    assertThat(fit.get("seconds")).isEqualTo(read(profile).at("/profile/seconds"));
    assertThat(fit.get("matched").asInt()).isPositive();
    assertThat(Stream.of("moved", "stale", "missing", "unmatched").map(fit::get))
        .allMatch(count -> count.asInt() == 0);
  }

  /** Four exponential tasks of 1 s on cores of their own take 1 + 1/2 + 1/3 + 1/4 s. */
  @ParameterizedTest
  @MethodSource("graphs")
  void aGraphKeepsItsMeaning(Path graph) throws IOException {
    Run run = rendez("calc", "graph", STORED.resolve(graph), "--format", "json");
    assertThat(new ObjectMapper().readTree(run.out()).get("completionTime").asDouble())
        .isCloseTo(25 / 12.0 + 2 * 1 + (0.25 * 4 + 0.75 * 8) + 3, within(1e-5));
  }

  /** A copy of the sources that a report is on, with the configuration that lies beside it. */
  private Path sourcesOf(Path report) throws IOException {
    boolean occam = report.getFileName().toString().startsWith("occam");
    try (Stream<Path> files = Files.list(STORED.resolve(occam ? "occam" : "ada"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    Path stated = STORED.resolve(report).resolveSibling(occam ? "occam.yaml" : "rendez.yaml");
    if (Files.exists(stated)) {
      Files.copy(stated, folder.resolve("rendez.yaml"));
    }
    return occam ? folder.resolve("sonar.pgm") : folder;
  }

  private static JsonNode read(Path sample) throws IOException {
    return new ObjectMapper().readTree(STORED.resolve(sample).toFile());
  }

  /** All that was saved is there with the same value. Fields may have been added. */
  private static void assertHolds(JsonNode now, JsonNode saved, String path) {
    if (saved.isObject()) {
      saved.forEachEntry((name, value) -> assertHolds(now.path(name), value, path + "." + name));
    } else if (saved.isArray()) {
      assertThat(now).as(path).hasSameSizeAs(saved);
      for (int i = 0; i < saved.size(); i++) {
        assertHolds(now.get(i), saved.get(i), path + "[" + i + "]");
      }
    } else {
      assertThat(now).as(path).isEqualTo(saved);
    }
  }

  /** Two simulations differ by their noise, which is within 2 % each. */
  private static void assertSameDelays(JsonNode now, JsonNode saved) {
    assertThat(now.get("calls")).hasSameSizeAs(saved.get("calls"));
    for (int i = 0; i < saved.get("calls").size(); i++) {
      JsonNode before = saved.get("calls").get(i);
      JsonNode after = now.get("calls").get(i);
      double delay = before.get("delay").asDouble();
      assertThat(after.get("entry")).isEqualTo(before.get("entry"));
      assertThat(after.get("delay").asDouble())
          .as("line %s", before.get("line"))
          .isCloseTo(delay, within(0.06 * delay + 2e-5));
    }
  }
}
