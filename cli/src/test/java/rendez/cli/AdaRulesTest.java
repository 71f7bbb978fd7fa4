package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs without chance, whose timelines follow from the Reference Manual. Times are seconds. */
class AdaRulesTest {
  @TempDir Path folder;

  private Run run;
  private JsonNode report;

  private void analyze(String text, String... options) throws IOException {
    Files.writeString(folder.resolve("main.adb"), text);
    run =
        Run.rendez(
            Stream.concat(Stream.of("analyze", folder, "--format", "json"), Stream.of(options))
                .toArray());
    report = run.json("report");
  }

  /** A figure of the one call on a line, to the millisecond. */
  private double at(int line, String field) {
    List<JsonNode> rows = new ArrayList<>();
    report.get("calls").forEach(rows::add);
    rows.removeIf(row -> row.get("line").asInt() != line);
    assertThat(rows).hasSize(1);
    return Math.round(1000 * rows.get(0).get(field).asDouble(Double.NaN)) / 1000.0;
  }

  private double end() {
    return Math.round(1000 * report.get("completionTime").asDouble()) / 1000.0;
  }

  private List<String> ids() {
    return report.get("diagnostics").findValuesAsText("id");
  }

  private String message() {
    return report.at("/diagnostics/0/message").asText();
  }

  @ParameterizedTest
  @CsvSource({"FIFO_Queuing, 12, 1", "Priority_Queuing, 2, 11"})
  void aSelectTakesTheFirstAlternativeUnlessQueuesAreByPriority(
      String policy, double early, double late) throws IOException {
    analyze(
        """
        pragma Queuing_Policy (%s);
        procedure Main is
           task S is entry A; entry B; end;
           task Early with Priority => 9; task Late with Priority => 1;
           task body S is begin
              delay 3.0;
              loop select accept A do delay 10.0; end; or accept B do delay 10.0; end; or terminate; end select; end loop;
           end;
           task body Early is begin delay 1.0; S.B; end;
           task body Late is begin delay 2.0; S.A; end;
        begin null; end;
        """
            .formatted(policy));
    assertThat(List.of(at(9, "wait"), at(10, "wait"), end())).containsExactly(early, late, 23.0);
    assertThat(ids()).isEmpty();
  }

  @Test
  void aTimedCallGivesUpOnlyWhileItIsQueued() throws IOException {
    analyze(
        """
        procedure Main is
           task S is entry A; end;
           task body S is begin delay 3.0; accept A do delay 5.0; end; end;
        begin
           select S.A; else null; end select;
           select S.A; or delay 2.0; end select;
           select S.A; or delay 2.0; end select;
        end;
        """);
    assertThat(List.of(at(5, "delay"), at(6, "delay"), at(7, "delay")))
        .containsExactly(0.0, 2.0, 6.0);
    assertThat(List.of(at(5, "gaveUp"), at(6, "gaveUp"), at(7, "gaveUp")))
        .containsExactly(1.0, 1.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"with abort, 2, 1", "'', 5, 0"})
  void aRequeuedCallKeepsItsTimeOutOnlyWithAbort(String withAbort, double delay, double gaveUp)
      throws IOException {
    analyze(
        """
        procedure Main is
           protected P is entry Wait; procedure Open; private Go : Boolean := False; end;
           protected body P is entry Wait when Go is begin null; end; procedure Open is begin Go := True; end; end;
           task S is entry A; end;
           task body S is begin accept A do delay 1.0; requeue P.Wait %s; end;
              delay 4.0; P.Open; end;
        begin
           select S.A; or delay 2.0; end select;
        end;
        """
            .formatted(withAbort));
    assertThat(List.of(at(8, "wait"), at(8, "service"), at(8, "gaveUp")))
        .containsExactly(0.0, delay, gaveUp);
    assertThat(at(5, "wait")).isEqualTo(delay - 1);
  }

  @Test
  void aTriggerAbortsASleepButWaitsForARendezvous() throws IOException {
    analyze(
        """
        procedure Main is
           task S is entry A; end;
           task body S is begin accept A do delay 5.0; end; end;
        begin
           select delay 1.0; then abort delay 100.0; end select;
           select delay 1.0; delay 0.5; then abort S.A; delay 100.0; end select;
           select delay 100.0; then abort delay 2.0; end select;
        end;
        """);
    assertThat(end()).isEqualTo(1 + 5.5 + 2);
  }

  @Test
  void theTaskThatOpensABarrierRunsTheEntryBodies() throws IOException {
    analyze(
        """
        procedure Main is
           protected P is entry Wait; procedure Open; private Go : Boolean := False; end;
           protected body P is
              entry Wait when Go is begin Go := Wait'Count > 0; end; -- rendez: time 1s
              procedure Open is begin Go := True; end;
           end;
           task type T; task body T is begin P.Wait; end;
           Three : array (1 .. 3) of T;
        begin
           delay 10.0; P.Open;
        end;
        """);
    assertThat(List.of(at(7, "wait"), at(7, "service"), at(10, "delay")))
        .containsExactly(11.0, 1.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource({"Ceiling_Locking, 3", "Concurrent_Readers_Locking, 1"})
  void functionsOverlapOnlyUnderTheirOwnPolicy(String policy, double end) throws IOException {
    analyze(
        """
        pragma Locking_Policy (%s);
        procedure Main is
           protected P is function Get return Integer; end;
           protected body P is function Get return Integer is (1); end; -- rendez: time 1s
           task type T; task body T is X : Integer; begin X := P.Get; end;
           Three : array (1 .. 3) of T;
        begin null; end;
        """
            .formatted(policy));
    assertThat(end()).isEqualTo(end);
  }

  @ParameterizedTest
  @CsvSource({"pragma Locking_Policy (Ceiling_Locking);, 0", "'', 12"})
  void ceilingLockingPreventsPriorityInversion(String pragma, double waiting) throws IOException {
    analyze(
        """
        pragma Task_Dispatching_Policy (FIFO_Within_Priorities); %s
        procedure Main is
           protected P is procedure Hold; procedure Peek; end;
           protected body P is
              procedure Hold is null; -- rendez: time 4s
              procedure Peek is null;
           end;
           task Low with Priority => 1; task Middle with Priority => 2; task High with Priority => 3;
           task body Low is begin P.Hold; end;
           task body Middle is begin delay 1.0;
              null; -- rendez: time 10s
           end;
           task body High is begin delay 2.0; P.Peek; end;
        begin null; end;
        """
            .formatted(pragma),
        "--cores",
        "1");
    assertThat(at(13, "wait")).isEqualTo(waiting);
    assertThat(end()).isEqualTo(14);
  }

  @Test
  void aServerRunsAtItsCallersPriority() throws IOException {
    analyze(
        """
        pragma Task_Dispatching_Policy (FIFO_Within_Priorities);
        procedure Main is
           task Low with Priority => 1 is entry A; end; task Middle with Priority => 2;
           task body Low is begin
              accept A; -- rendez: time 4s
           end;
           task body Middle is begin delay 1.0;
              null; -- rendez: time 10s
           end;
        begin delay 2.0; Low.A; end;
        """,
        "--cores",
        "1");
    assertThat(at(10, "delay")).isEqualTo(4);
  }

  @Test
  void whoeverCreatesTasksWaitsForTheirActivation() throws IOException {
    analyze(
        """
        procedure Main is
           function Slow return Integer is begin delay 2.0; return 1; end;
           task type T; task body T is X : Integer := Slow; begin null; end;
           A, B : T;
        begin delay 1.0; end;
        """);
    assertThat(end()).isEqualTo(3);
  }

  @Test
  void aMasterWaitsForItsTasksAndAnAbortEndsThem() throws IOException {
    analyze(
        """
        procedure Main is
           task type T (Seconds : Integer); task body T is begin delay Duration (Seconds); end;
        begin
           for Round in 1 .. 2 loop declare A : T (1); B : T (3); begin null; end; end loop;
           declare Long : T (100); begin delay 2.0; abort Long; end;
        end;
        """);
    assertThat(end()).isEqualTo(8);
  }

  @Test
  void aRingOfCallsIsADeadlockAndFailsTheRun() throws IOException {
    analyze(
        """
        procedure Main is
           task A is entry E; end; task B is entry E; end;
           task body A is begin B.E; accept E; end;
           task body B is begin A.E; accept E; end;
        begin null; end;
        """);
    assertThat(run.status()).isOne();
    assertThat(message())
        .isEqualTo(
            "The program can deadlock: Main.A waits at main.adb:3 for E of Main.B; Main.B waits at main.adb:4 for E of Main.A.");
    assertThat(report.at("/calls/0/delay").isNull()).isTrue();
  }

  @Test
  void philosophersWhoAllTakeTheLeftForkFirstDeadlock() throws IOException {
    analyze(
        """
        procedure Main is
           protected type Fork is entry Take; procedure Drop; private Free : Boolean := True; end;
           protected body Fork is
              entry Take when Free is begin Free := False; end; procedure Drop is begin Free := True; end;
           end;
           type Seat is mod 3;
           Forks : array (Seat) of Fork;
           task type Diner is entry Sit (Given : Seat); end;
           task body Diner is Me : Seat; begin
              accept Sit (Given : Seat) do Me := Given; end;
              loop
                 delay 1.0; -- rendez: time exp(1s)
                 Forks (Me).Take; delay 0.1;
                 Forks (Me + 1).Take; delay 1.0;
                 Forks (Me).Drop; Forks (Me + 1).Drop;
              end loop;
           end;
           Diners : array (Seat) of Diner;
        begin for S in Seat loop Diners (S).Sit (S); end loop; end;
        """);
    assertThat(ids()).startsWith("deadlock").doesNotContain("never-accepted");
    assertThat(message())
        .contains(
            "Main.Diners no. 1 waits at main.adb:14 for Take of Main.Forks no. 2, whose barrier stays closed");
  }

  @Test
  void twoLocksTakenInOppositeOrdersDeadlockThoughTheMainHasUsedThemToo() throws IOException {
    analyze(
        """
        procedure Main is
           protected type Lock is entry Take; procedure Drop; procedure Reset; private Free : Boolean := False; end;
           protected body Lock is
              entry Take when Free is begin Free := False; end;
              procedure Drop is begin Free := True; end; procedure Reset is begin Free := True; end;
           end;
           A, B : Lock;
           task One; task body One is begin A.Take; delay 1.0; B.Take; B.Drop; A.Drop; end;
           task Two; task body Two is begin B.Take; delay 1.0; A.Take; A.Drop; B.Drop; end;
        begin A.Reset; B.Reset; end;
        """);
    assertThat(ids()).containsOnly("deadlock");
  }

  @Test
  void tasksThatSpinOnEachOthersFlagsNeverEnd() throws IOException {
    analyze(
        """
        procedure Main is
           A, B : Boolean := False with Atomic;
           task One; task body One is begin A := True; delay 1.0; while B loop null; end loop; A := False; end;
           task Two; task body Two is begin B := True; delay 1.0; while A loop null; end loop; B := False; end;
        begin null; end;
        """);
    assertThat(ids()).contains("livelock");
    assertThat(report.get("completionTime").isNull()).isTrue();
  }

  @Test
  void workersLeftWaitingAfterTheLastJobAreNoDeadlock() throws IOException {
    analyze(
        """
        procedure Main is
           protected Jobs is procedure Put; entry Get; private N : Natural := 0; end;
           protected body Jobs is
              procedure Put is begin N := N + 1; end; entry Get when N > 0 is begin N := N - 1; end;
           end;
           task W; task body W is begin loop Jobs.Get; delay 1.0; end loop; end;
        begin for I in 1 .. 3 loop Jobs.Put; end loop; end;
        """);
    assertThat(run.status()).isZero();
    assertThat(ids()).containsExactly("never-accepted");
    assertThat(end()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"until Ada.Real_Time.Time_Last", "Duration'Last"})
  void sleepingUntilTheEndOfTimeDoesNotDiluteTheRates(String pause) throws IOException {
    analyze(
        """
        with Ada.Real_Time;
        procedure Main is
           protected P is procedure Tick; end; protected body P is procedure Tick is null; end;
        begin
           for I in 1 .. 4 loop delay 0.5; P.Tick; end loop;
           delay %s;
        end;
        """
            .formatted(pause));
    assertThat(at(5, "throughput")).isEqualTo(2);
    assertThat(report.get("completionTime").isNull()).isTrue();
  }

  @Test
  void aCallOnATaskThatHasEndedIsReported() throws IOException {
    analyze(
        """
        procedure Main is
           task S is entry A; end; task body S is begin accept A; delay 1.0; end;
        begin S.A; S.A; delay 100.0; end;
        """);
    assertThat(ids()).containsExactly("task-ended");
    assertThat(end()).isEqualTo(1);
  }

  @Test
  void aBusyPollingLoopIsNamedAndDoesNotUseUpTheBudget() throws IOException {
    analyze(
        """
        procedure Main is
           task S is entry A; end;
           task body S is begin loop select accept A do delay 0.5; end; else null; end select; end loop; end;
        begin loop delay 1.5; S.A; end loop; end;
        """);
    assertThat(ids()).containsExactly("polling");
    assertThat(List.of(at(4, "delay"), at(4, "throughput"))).containsExactly(0.5, 0.5);
    assertThat(at(4, "samples")).isGreaterThan(10_000);
  }

  @Test
  void aRareCallIsMarkedAsThinAndALateReleaseIsReported() throws IOException {
    analyze(
        """
        with Ada.Calendar; use Ada.Calendar;
        procedure Main is
           task S is entry A; entry B; end;
           task body S is begin loop select accept A; or accept B do
              delay 1.0; -- rendez: time exp(1000s)
           end; end select; end loop; end;
           Next : Time := Clock; function Fault return Boolean with Import;
        begin loop
           S.A;
           if Fault then S.B; end if; -- rendez: probability 0.0002
           Next := Next + 1.0; delay until Next;
        end loop; end;
        """,
        "--max-calls",
        "200000");
    assertThat(report.get("calls").findValuesAsText("thin")).endsWith("true");
    assertThat(ids()).containsExactly("period-overrun", "thin-figures");
  }
}
