package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which statements may leave an accept body, and what that gains. */
class AcceptBodyFindingsTest {
  private static final String WORK = "work-in-rendezvous";

  @TempDir Path directory;

  /** The body starts at line 22. */
  private static String server(String body, String after) {
    return """
        with Outside;
        procedure Main is
           Shared : Integer := 0;
           procedure Work (N : Integer) is begin null; end Work;  -- rendez: time 4ms
           procedure Publish is begin Shared := Shared + 1; end Publish;
           procedure Check (N : Integer) is begin if N < 0 then raise Program_Error; end if; end Check;
           task Store is
              entry Put (Key : Integer; Result : out Integer);
           end Store;
           task type Client;
           task body Client is
              R : Integer;
           begin loop
              delay Outside.Gap;  -- rendez: time exp(30ms)
              Store.Put (Shared, R);
           end loop; end Client;
           Clients : array (1 .. 3) of Client;
           task body Store is
              Total, Copy : Integer := 0;
           begin loop
              accept Put (Key : Integer; Result : out Integer) do
        %s
              end Put;
        %s
           end loop; end Store;
        begin null; end Main;
        """
        .formatted(body, after);
  }

  private Found with(String body) throws IOException {
    return Found.in(directory, server(body, ""));
  }

  @Test
  void applyingTheProposedChangeGivesThePredictedGain() throws IOException {
    String answer = "Result := Total;  -- rendez: time 1ms\n";
    Found before = with(answer + "Work (Key);");
    assertThat(before.all()).containsExactly("23 " + WORK);
    assertThat(before.change(WORK))
        .contains("move line 23 to just after the accept statement, and copy Key");

    Found after = Found.in(directory, server(answer + "Copy := Key;", "Work (Copy);"));
    assertThat(after.all()).isEmpty();
    assertThat(after.delay("Store.Put")).isLessThan(before.delay("Store.Put") / 2);
    assertThat(before.promised(WORK, "Main.Clients"))
        .isCloseTo(after.delay("Store.Put"), withinPercentage(4));
  }

  @Test
  void aStatementCanPassThoseThatDoNotDependOnIt() throws IOException {
    assertThat(with("Work (Key);\nResult := Total;").all()).containsExactly("22 " + WORK);
  }

  @Test
  void whatDependsOnAStatementLeavesWithIt() throws IOException {
    Found found = with("Result := 1;\nTotal := Total + Key;  -- rendez: time 4ms\nCopy := Total;");
    assertThat(found.change(WORK)).contains("lines 23 to 24");
  }

  @Test
  void ofTwoCallsOfOneSubprogramOnlyTheFreeOneLeaves() throws IOException {
    Found found = with("Result := 1;\nWork (Result);\nWork (Key);");
    Found moved = Found.in(directory, server("Result := 1;\nWork (Result);", "Work (Copy);"));
    assertThat(found.change(WORK)).contains("line 24");
    assertThat(found.only(WORK).get("message").asText()).contains("takes 50 %");
    assertThat(found.promised(WORK, "Main.Clients"))
        .isCloseTo(moved.delay("Store.Put"), withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Result := Key;  -- rendez: time 4ms",
        "Outside.Look_Up (Key, Result);  -- rendez: time 4ms",
        "Total := Total + Key;  -- rendez: time 4ms\nResult := Total;",
        "Outside.Fetch (Total);  -- rendez: time 4ms\nCopy := Total;\nResult := Copy;",
        "Outside.Start;  -- rendez: time 4ms\nResult := Outside.Reading;",
        "Result := 0;\nPublish;  -- rendez: time 4ms",
        "Result := 0;\nCheck (Key);  -- rendez: time 4ms",
        "Result := 0;\nif Key = 7 then return; end if;\nWork (Key);",
        "Result := 0;\nWork (Key);\nexception when others => Result := 1;",
        "Result := 0;\nTotal := Key;"
      })
  void whatTheCallerMayNeedStays(String body) throws IOException {
    assertThat(with(body).ids()).doesNotContain(WORK);
  }

  @Test
  void aDelayThatCanLeaveHasARemedyAndOneThatCannotHasNone() throws IOException {
    String id = "blocking-in-rendezvous";
    assertThat(with("Result := 0;\ndelay 0.004;").change(id)).contains("line 23");
    Found needed = with("delay 0.015;\nResult := Total;");
    assertThat(needed.all()).containsExactly("22 " + id, "7 bottleneck");
    assertThat(needed.only(id).get("remedy").isNull()).isTrue();
  }
}
