package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.cli.format.SarifSchema;

class OutputOptionsTest {
  @TempDir Path directory;

  private Run analyze(Object... options) throws IOException {
    Stream<Object> all = Stream.concat(Stream.of("--max-calls", "2000"), Stream.of(options));
    return new Project(directory).source(Project.SHOP).run("analyze", all.toArray());
  }

  @Test
  void oneRunWritesWhatSeveralWould() throws IOException {
    Path sarif = directory.resolve("a=b.sarif");
    Path csv = directory.resolve("calls.csv");
    Run run = analyze("--format", "MD", "--also", "sarif=" + sarif, "--also", "csv=" + csv);
    assertThat(run.out()).startsWith("<!-- rendez:report -->").contains("Main.Store.Get");
    assertThat(csv).hasContent(analyze("--format", "csv").out());
    assertThat(SarifSchema.run(Files.readString(sarif)).findValuesAsText("ruleId"))
        .contains("assumed-sleep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "sarif", "gitlab", "github", "csv", "dot", "mermaid"})
  void aModelWithNoSourceTakesEveryFormat(String format) throws IOException {
    Path model = Run.ROOT.resolve("cli/src/main/dist/lib/warm-up/warm_up.lqn");
    Run run = rendez("solve", model, "--method", "srn", "--format", format);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    assertThat(run.out()).doesNotContain("null", " ms");
  }

  @Test
  void aFormatWithNoRoomForWarningsCountsThemOnStandardError() throws IOException {
    new Project(directory).config("times: {Nowhere: 1ms}");
    assertThat(analyze("--format", "csv").err()).contains("leaves out", "unmatched-name");
    assertThat(analyze().err()).isEmpty();
    Run sweep =
        rendez("sweep", directory, "--vary", "cores=1,2", "--format", "csv", "--max-calls", "2000");
    assertThat(sweep.err()).startsWith("rendez: ").contains("unmatched-name");
  }

  @Test
  void aBadDestinationIsRefusedBeforeAnyWork() {
    Path file = directory.resolve("out");
    assertThat(rendez("analyze", "absent", "--also", "csv=" + file.resolve("x")).refusal())
        .contains("cannot write");
    assertThat(rendez("analyze", "absent", "-o", file, "--also", "csv=" + file).refusal())
        .contains("two formats cannot both go to");
    assertThat(rendez("analyze", "absent", "--also", "csv").refusal()).contains("json=delays.json");
    assertThat(rendez("parse", "absent", "--format", "csv").refusal())
        .contains("'csv' is not one of text, json\n");
  }

  @Test
  void colourAddsOnlyEscapesAndOnlyToText() throws IOException {
    String plain = analyze().out();
    String coloured = analyze("--color", "always").out();
    assertThat(plain).doesNotContain("\033");
    assertThat(coloured).contains("\033[1mTasks\033[0m", "\033[33mwarning assumed-sleep\033[0m");
    assertThat(coloured.replaceAll("\033\\[[\\d;]*m", "")).isEqualTo(plain);
    assertThat(analyze("--color", "always", "--format", "md").out()).doesNotContain("\033");
  }
}
