package rendez.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Project.SHOP;
import static rendez.cli.Project.complaints;
import static rendez.cli.Project.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How rendez.yaml is found, and what is said about mistakes in it and in comments. */
class ConfigMistakesTest {
  @TempDir private Path directory = Path.of("");

  private Project shop(String config) throws IOException {
    return new Project(directory).source(SHOP).config(config);
  }

  @Test
  void aBrokenFileListsAllItsFaults() throws IOException {
    String message =
        shop("""
        tims:
          Get: 1ms
        times:
          Get: 5
          get: 5 msec
          Put: !include /no/such/file
          Add: expo(1ms)
        load:
          Get: {clients: 3}
          Put: {rat: 3/s}
          Add: 200
        processors:
          cpu: {scheduling: premptive, speed: 0}
        budgets:
          Get: {p90: 1ms}
        counts: [1, 2]
        version: 2
        """)
            .run("analyze")
            .refusal();

    assertThat(message.lines().toList())
        .zipSatisfy(
            List.of(
                "rendez: rendez.yaml has 14 faults:",
                "rendez.yaml:1: the key 'tims' is not one of .* Did you mean 'times'\\?",
                "rendez.yaml:4: '5' needs a unit: ns, us, ms or s.",
                "rendez.yaml:5: 'get' is given twice; the first is on line 4.",
                "rendez.yaml:5: .* Did you mean '5ms'\\?",
                "rendez.yaml:6: the tag !include has no meaning here.",
                "rendez.yaml:7: .* Did you mean 'exp\\(1ms\\)'\\?",
                "rendez.yaml:9: .* either a rate, or both clients and think.",
                "rendez.yaml:10: .* Did you mean 'rate'\\?",
                "rendez.yaml:11: .* Did you mean '200/s'\\?",
                "rendez.yaml:13: .* Did you mean 'preemptive'\\?",
                "rendez.yaml:13: a speed is a factor above 0.*",
                "rendez.yaml:15: the key 'p90' is not one of mean, p50, p95 and p99.*",
                "rendez.yaml:16: counts must hold 'name: value' pairs.*",
                "rendez.yaml:17: the version is 2.*"),
            (line, pattern) -> assertThat(line).matches(pattern));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "times:\n\tGet: 1ms",
        "times: {Get: 1ms",
        "times: &a {Get: *a}",
        "times: *nowhere",
        "times: !!java.io.File [x]",
        "times:\n---\ncounts:",
        "just words",
        "times: \u0001",
        "? [a]\n: b"
      })
  void whatIsNotPlainYamlIsRefusedWithItsLine(String config) throws IOException {
    assertThat(shop(config).run("analyze").refusal()).containsPattern("\nrendez.yaml:\\d: ");
  }

  @Test
  void nestedAliasesAreNotExpanded() throws IOException {
    StringBuilder config = new StringBuilder("times:\n  a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      config.append("  a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThat(shop(config.toString()).run("analyze").refusal()).contains("aliases");
    assertThat(
            figure(
                shop("times: {Get: &t 1ms, Add: *t}").report("--method", "srn"), "Add", "service"))
        .isEqualTo(0.001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      times: {Server.Gte: 1ms}           | unmatched-name | The nearest is 'Main.Server.Get'
      times: {Stor.Get: 1ms}             | unmatched-name | The nearest is 'Main.Store.Get'
      times: {Client/Stor.Put: 1ms}      | unmatched-name | The nearest is 'Main.Client/Store.Put'
      times: {Client/Store: 1ms}         | ambiguous-name | 'Main.Client/Store.Get (1)', 'Main.Client/Store.Put'
      times: {Client: 1ms}               | unmatched-name | 'Main.Client/delay Next_Gap'
      times: {mian.adb:17: 1ms}          | unmatched-name | The nearest is 'main.adb'
      counts: {main.adb:40: 3}           | unmatched-name | The nearest is 'main.adb:39'
      counts: {Client: 3}                | ambiguous-name | 'Main.Client/loop', 'Main.Client/for I in 1 .. Batch'
      instances: {Store: 3}              | unused-value   | no array or allocator
      constants: {Cleints: 3}            | unmatched-name | The nearest is 'Main.Clients'
      constants: {Clients: 2.5}          | unfit-value    | whole number
      budgets: {Store.Gett: 1s}          | unmatched-name | The nearest is 'Main.Store.Get'
      budgets: {Client/delay: 1s}        | unused-value   | not checked
      priorities: {Pol: 3}               | unmatched-name | The nearest is 'Main.Pool'
      placement: {Pool: gpu}             | unmatched-name | 'gpu' matches no processor
      times: {Get: 1ms, Server.Get: 2ms} | unused-value   | names the same thing
      times: {Get: 1ms, main.adb:18: 2ms} | nested-time   | main.adb:18
      """)
  void aNameThatDoesNotFitIsInTheReport(String config, String id, String words) throws IOException {
    assertThat(complaints(shop("\n" + config).report("--method", "srn")))
        .singleElement()
        .asString()
        .startsWith("2 " + id)
        .contains(words);
  }

  @Test
  void anAmbiguousConstantIsSetNowhere() throws IOException {
    Project project =
        shop("constants: {Clients: 7}")
            .source(
                SHOP.replace(
                    "   task type Client;",
                    "task type Client; package P is Clients : constant := 1; end P;"));
    assertThat(project.run("extract").out())
        .contains("ambiguous-name", "'Main.P.Clients'")
        .containsPattern("3 +task .* Main.Pool");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      rendez: tme 5ms        | Did you mean 'time'?
      rendez: prob 0.5       | Did you mean 'probability'?
      rendez: time 5 msec    | Did you mean '5ms'?
      rendez: time 5         | needs a unit
      rendez: budget p98 5ms | not one of mean, p50, p95 and p99
      rendes: time 5ms       | Did you mean 'rendez:'?
      Rednez: time exp(5ms)  | Did you mean 'rendez:'?
      rendez time 5ms        | Did you mean 'rendez:'?
      @rendez: time 5ms      | Did you mean 'rendez:'?
      rendezvous: time 5ms   | Did you mean 'rendez:'?
      render time 16 ms      |
      rendezvous with Store  |
      rendez-vous count 2    |
      """)
  void aMisspeltCommentIsReportedAndProseIsNot(String comment, @Nullable String words)
      throws IOException {
    List<String> said =
        complaints(
            shop("").source(SHOP.replace("Log;", "Log; -- " + comment)).report("--method", "srn"));
    if (words == null) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).singleElement().asString().startsWith("28 bad-annotation").contains(words);
    }
  }

  @Test
  void theFileIsFoundUpToTheGitRootAndNoFurther() throws IOException {
    shop("not: read");
    Path root = directory.resolve("repository");
    Files.createDirectories(root.resolve(".git"));
    Project sources = new Project(Files.createDirectories(root.resolve("app/src"))).source(SHOP);
    assertThat(sources.run("extract").out()).contains("Coverage").doesNotContain("Configuration");

    new Project(root).config("instances: {Pool: 5}");
    assertThat(sources.run("extract").out())
        .contains("Configuration: rendez.yaml")
        .containsPattern("5 +task");

    Path other =
        Files.writeString(root.resolve("app/big.yaml"), "instances:\r\n  Pool: 9\r\n", UTF_16);
    assertThat(sources.run("extract", "--config", other).out())
        .contains("Configuration: app/big.yaml")
        .containsPattern("9 +task");
    assertThat(sources.run("extract", "--config", root.resolve("none.yaml")).refusal())
        .contains("no such file");
  }
}
