package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real recordings of the program in {@code imports/shop}. Nearly all its time goes into one step of
 * arithmetic, so each service is a known share of the run: of 331 million steps, Get makes 300,000,
 * Add 500,000 and Take 800,000.
 */
class ImportedProfilesTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/imports");
  private static final Path SHOP = FILES.resolve("shop");
  private static final double STEPS = 331e6;

  @TempDir private Path scratch;

  private record Result(JsonNode report) {
    double service(String entry) {
      return call(entry).get("service").asDouble();
    }

    JsonNode call(String entry) {
      return rows("calls")
          .filter(call -> call.get("entry").asText().equals(entry))
          .findFirst()
          .orElseThrow();
    }

    List<String> messages(String id) {
      return rows("diagnostics")
          .filter(found -> found.get("id").asText().equals(id))
          .map(found -> found.get("message").asText())
          .toList();
    }

    private Stream<JsonNode> rows(String name) {
      return StreamSupport.stream(report.get(name).spliterator(), false);
    }
  }

  /** Each word is an option, or a profile among the fixtures. */
  private static Result analyze(Path sources, Object... words) throws IOException {
    List<Object> args =
        new ArrayList<>(List.of("analyze", sources, "--format=json", "--max-calls=2000"));
    for (Object word : words) {
      args.add(
          word.toString().startsWith("--") ? word : "--profile=" + FILES.resolve(word.toString()));
    }
    return new Result(rendez(args.toArray()).json("report"));
  }

  private Path table(String rows) throws IOException {
    return Files.writeString(scratch.resolve("times.csv"), rows);
  }

  @ParameterizedTest
  @CsvSource({
    "perf-lines.txt.gz gcov-json, 0.593",
    "perf-o2-lines.txt.gz gcov-text, 0.577",
    "perf-flat.txt.gz callgrind.out.gz, 0.574",
    "stacks.folded gprof.txt --sample-period=1003us, 0.582"
  })
  void samplesAndCountsGiveEachServiceItsShareOfTheRun(String words, double seconds)
      throws IOException {
    Result result = analyze(SHOP, (Object[]) words.split(" "));

    double step = seconds / STEPS;
    assertThat(result.service("Get")).isCloseTo(300_000 * step, withinPercentage(15));
    assertThat(result.service("Add")).isCloseTo(500_000 * step, withinPercentage(15));
    assertThat(result.service("Take")).isCloseTo(800_000 * step, withinPercentage(15));
    assertThat(result.messages("profile-imported")).hasSize(2);
    assertThat(result.messages("profile-row-unmatched")).isEmpty();
    assertThat(result.messages("profile-scale-assumed")).isEmpty();
    assertThat(result.messages("profile-lines-moved")).isEmpty();
  }

  /** The instructions are the inclusive costs that callgrind gives for the three bodies. */
  @Test
  void callgrindSplitsAnAcceptBodyFromWhatFollowsIt() throws IOException {
    Result result = analyze(SHOP, "callgrind.out.gz", "--event-time=1ns");

    assertThat(result.service("Get")).isCloseTo(920e6 / 200 * 1e-9, withinPercentage(1));
    assertThat(result.service("Add")).isCloseTo(250e6 / 50 * 1e-9, withinPercentage(1));
    assertThat(result.service("Take")).isCloseTo(440e6 / 50 * 1e-9, withinPercentage(1));
    assertThat(
            result.call("Add").get("throughput").asDouble()
                / result.call("Get").get("throughput").asDouble())
        .isCloseTo(0.25, within(0.04));
    assertThat(result.messages("profile-time-shared")).isEmpty();
  }

  /** Optimised, with a file for each thread. The server's runs 1,320 million instructions. */
  @Test
  void anInlinedAcceptBodyIsFoundByItsLines() throws IOException {
    Result result = analyze(SHOP, "callgrind-threads");

    assertThat(result.service("Get")).isCloseTo(1320e6 / 3 / 200 * 0.3e-9, withinPercentage(15));
    assertThat(result.messages("profile-scale-assumed"))
        .singleElement()
        .asString()
        .contains("0.3 ns", "--event-time");
  }

  /** gprof's own columns give 0.55 ms a call for the accept body and 0.80 ms for Add. */
  @Test
  void gprofAgreesWithItsOwnTotalsAndNamesWhatItCannotSplit() throws IOException {
    Result result = analyze(SHOP, "gprof.txt");

    assertThat(result.service("Get")).isCloseTo(0.55e-3, withinPercentage(2));
    assertThat(result.service("Add")).isCloseTo(0.80e-3, withinPercentage(2));
    assertThat(result.messages("profile-time-shared"))
        .singleElement()
        .asString()
        .contains("Ledger.Churn");
    assertThat(result.messages("profile-few-samples")).hasSize(1);
  }

  @Test
  void withoutCountsOnlyWhatTheSourceCountsIsUsed() throws IOException {
    Result result = analyze(SHOP, "perf-lines.txt.gz");

    assertThat(result.service("Get")).isCloseTo(300_000 * 0.593 / STEPS, withinPercentage(15));
    assertThat(result.messages("profile-counts-assumed")).hasSize(1);
    assertThat(result.messages("profile-counts-missing"))
        .singleElement()
        .asString()
        .contains("Store.Totals.Add", "Store.Totals.Take")
        .doesNotContain("Server");
  }

  @Test
  void oneCountFromATableCompletesSamples() throws IOException {
    Result result = analyze(SHOP, "perf-lines.txt.gz", table("name,count\nTotals.Add,50\n"));

    assertThat(result.service("Take")).isCloseTo(800_000 * 0.593 / STEPS, withinPercentage(15));
    assertThat(result.messages("profile-counts-missing")).isEmpty();
  }

  @Test
  void linesThatHaveMovedAreNotBelieved() throws IOException {
    try (Stream<Path> files = Files.list(SHOP)) {
      for (Path file : files.toList()) {
        Files.writeString(
            scratch.resolve(file.getFileName()), "--\n".repeat(5) + Files.readString(file));
      }
    }

    Result result = analyze(scratch, "perf-lines.txt.gz", "gcov-text");

    assertThat(result.service("Get")).isCloseTo(300_000 * 0.593 / STEPS, withinPercentage(15));
    assertThat(result.messages("profile-lines-moved"))
        .hasSize(2)
        .allMatch(text -> text.contains("shop.adb"));
  }

  @Test
  void aTablesTimeCoversItsCalleesOnce() throws IOException {
    Result result =
        analyze(
            SHOP,
            table(
                """
                name,time,unit
                Server.Get,3,ms
                ledger__post,2,ms
                "Ledger.""+""\",4,ms
                store.adb:33,5,ms
                Churn,1,ms
                """));

    assertThat(result.service("Get")).isCloseTo(3e-3, withinPercentage(1));
    assertThat(result.service("Add")).isCloseTo(4e-3, withinPercentage(1));
    assertThat(result.service("Take")).isCloseTo(5e-3, withinPercentage(1));
  }

  @Test
  void rowsThatMatchNothingAreReported() throws IOException {
    Result result =
        analyze(
            SHOP, table("Ledger.Chrun,6,ms\nPost,2,ms\nstore.adb:22,1,ms\nStore.Server,1,ms\n"));

    assertThat(result.messages("profile-row-unmatched"))
        .satisfiesExactly(
            row -> assertThat(row).contains("times.csv:1", "60%", "Did you mean 'Ledger.Churn'?"),
            row -> assertThat(row).contains("ledger.adb:9", "ledger.adb:16"),
            row -> assertThat(row).contains("starts no statement"),
            row -> assertThat(row).contains("is a task"));
  }

  @Test
  void symbolsThatMatchNothingAreReportedWithTheirShare() throws IOException {
    Result result = analyze(SHOP, table("t;ledger__chrun 300\nt;store__totals__addN 100\n"));

    assertThat(result.messages("profile-row-unmatched"))
        .singleElement()
        .asString()
        .contains("75% of the time is lost", "nearest: Ledger.Churn");
  }

  @Test
  void aTableMayBeInUtf16() throws IOException {
    Path file = scratch.resolve("times.txt");
    Files.writeString(file, "\ufeffName\tTime\r\nAdd\t2,5 \u00b5s\r\n", StandardCharsets.UTF_16LE);

    assertThat(analyze(SHOP, file).service("Add")).isCloseTo(2.5e-6, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"gmon\1\0\0\0, gprof -b", "PERFILE2h, perf script", "adcg*22B, gcov --json-format"})
  void rawDataGetsTheCommandThatConvertsIt(String start, String command) throws IOException {
    assertThat(rendez("analyze", SHOP, "--profile", table(start + "\0\0\0\0")).refusal())
        .contains(command);
  }

  @Test
  void aMissingProfileOrAUnitlessScaleIsRefused() {
    assertThat(rendez("analyze", SHOP, "--profile", "absent.txt").refusal())
        .contains("cannot read absent.txt");
    assertThat(rendez("analyze", SHOP, "--profile", SHOP).refusal()).contains("holds no *.gcov");
    assertThat(rendez("analyze", SHOP, "--sample-period", "5").refusal()).contains("such as 250us");
  }
}
