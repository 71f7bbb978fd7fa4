package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Findings that give exit status 1, and comments that accept them. */
class GateFindingsTest {
  @TempDir Path directory;

  private static String budgeted(String above, String beside) {
    return """
        procedure Main is
           task S is entry E; end S;
           task body S is begin loop accept E do
              delay 0.002;
           end E; end loop; end S;
        begin loop
           delay 0.01;
           %s
           S.E;  -- rendez: budget 1ms%s
        end loop; end Main;
        """
        .formatted(above, beside);
  }

  private static final String LATE =
      """
      with Ada.Real_Time; use Ada.Real_Time; with Outside;
      procedure Main is
         Next : Time := Clock;
      begin loop
         Outside.Work;  -- rendez: time exp(5ms)
         Next := Next + Milliseconds (10);
         delay until Next;
      end loop; end Main;
      """;

  private static final String RING =
      """
      procedure Main is
         task A is entry E; end A;
         task B is entry E; end B;
         task body A is begin
            B.E;%s
            accept E; end A;
         task body B is begin
            A.E;
            accept E; end B;
      begin null; end Main;
      """;

  private Run analyze(String source, Object... options) throws IOException {
    return new Project(directory)
        .source(source)
        .run(
            "analyze", Stream.concat(Stream.of("--max-calls", 5000), Stream.of(options)).toArray());
  }

  @Test
  void aBrokenBudgetFails() throws IOException {
    Run run = analyze(budgeted("", ""));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains("main.adb:9: error over-budget (fails)")
        .containsOnlyOnce("over its budget");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-- rendez: ignore over-budget because The Bus is slow, for now|''",
        "--Rendez:IGNORE Over-Budget, because: The Bus is slow, for now|''",
        "--\u00a0rendez:\u00a0ignore\u00a0over-budget because The Bus is slow, for now|''",
        "''|, ignore over-budget because The Bus is slow, for now"
      })
  void aCommentWithAReasonAcceptsIt(String above, String beside) throws IOException {
    Run run = analyze(budgeted(above, beside), "--format", "json", "--fail-on", "over-budget");
    Found found = new Found(run.json("report"));
    assertThat(run.status()).isZero();
    assertThat(found.all()).containsExactly("9 over-budget");
    assertThat(found.only("over-budget").get("suppression").asText())
        .isEqualTo("The Bus is slow, for now");
    assertThat(Project.complaints(found.report())).noneMatch(line -> line.contains("annotation"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ignore over-budget",
        "ignore over-budget because",
        "ignore over-budget because .",
        "ignore"
      })
  void withoutAReasonItIsAnErrorAndAcceptsNothing(String comment) throws IOException {
    Run run = analyze(budgeted("-- rendez: " + comment, ""));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("error bad-annotation", "'ignore' needs");
  }

  @Test
  void aCommentThatAcceptsNothingIsReported() throws IOException {
    Found misspelt = Found.in(directory, budgeted("-- rendez: ignore overbudget because x", ""));
    assertThat(misspelt.only("unused-suppression").get("message").asText())
        .contains("Did you mean 'over-budget'?");
    String misplaced = "delay 0.01;  -- rendez: ignore over-budget because x";
    assertThat(
            Found.in(directory, budgeted(misplaced, ""))
                .only("unused-suppression")
                .get("message")
                .asText())
        .contains("no over-budget at line 8", "nearest is at line 9");
  }

  @Test
  void aPeriodOverrunFailsOnlyOnRequest() throws IOException {
    Run run = analyze(LATE);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("main.adb:7: warning period-overrun\n");
    assertThat(analyze(LATE, "--fail-on", "bottleneck,period-overrun").status()).isEqualTo(1);
    assertThat(analyze(LATE, "--fail-on", "bottleneck").status()).isZero();
    assertThat(analyze(LATE, "--fail-on", "period-overun").refusal())
        .contains("Did you mean 'period-overrun'?");
  }

  @Test
  void aRingOfCallsIsOneDeadlock() throws IOException {
    assertThat(Found.in(directory, RING.formatted("")).all()).containsExactly("5 deadlock");
    assertThat(analyze(RING.formatted("")).status()).isEqualTo(1);
    assertThat(
            analyze(RING.formatted("  -- rendez: ignore deadlock because it is a demonstration"))
                .status())
        .isZero();
  }
}
