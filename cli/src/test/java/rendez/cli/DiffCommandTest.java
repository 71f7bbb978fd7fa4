package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What changed, which edits caused it, and the gates. */
class DiffCommandTest {
  private static final String BODY = "src/shop.adb";
  private static final String MAIN = "src/main.adb";

  private WorkTree change;

  @BeforeEach
  void commitTheBase(@TempDir Path root) throws IOException {
    change = WorkTree.in(root);
  }

  @Test
  void workMovedIntoAnAcceptBodyIsNamedAndFails() throws IOException {
    change.slowDown().edit(MAIN, "   null;", "   Greet;");

    Run run = change.diff("HEAD", "--fail-on-regression", "10%", "--format", "json");

    assertThat(run.status()).isEqualTo(1);
    JsonNode call = run.json("diff").get("calls").get(0);
    assertThat(call.get("file").asText() + ":" + call.get("line")).isEqualTo("src/main.adb:10");
    assertThat(call.get("before").asDouble()).isCloseTo(1e-3, withinPercentage(5));
    assertThat(call.get("after").asDouble()).isCloseTo(5e-3, withinPercentage(5));
    assertThat(call.get("causes")).hasSize(1);
    assertThat(change.diff("HEAD").out())
        .contains("1 slower", "src/shop.adb:8: moves this into the body of accept Get")
        .contains("| Write_Log;");
  }

  @Test
  void aMoveIsKnownThoughItsArgumentsChange() throws IOException {
    change.slowDown().edit(BODY, "Write_Log;", "Write_Log (Key);").commit();
    change.write(BODY, WorkTree.BODY.replace("Write_Log;", "Write_Log (Copy);"));

    assertThat(change.diff("HEAD").out())
        .contains("src/shop.adb:9: moves this out of the body of accept Get");
  }

  @Test
  void theGateThresholdAndFloorEachDecide() throws IOException {
    change.edit(BODY, "time 1ms", "time 1.2ms");

    assertThat(change.diff("HEAD").status()).isZero();
    assertThat(change.diff("HEAD", "--fail-on-regression=15%").status()).isEqualTo(1);
    assertThat(change.diff("HEAD", "--fail-on-regression=25%").status()).isZero();
    assertThat(change.diff("HEAD", "--threshold=25%").out()).contains("no change");
    assertThat(change.diff("HEAD", "--floor=1ms", "--fail-on-regression=15%").status()).isZero();
    assertThat(change.diff("HEAD", "--fail-on-regression=10").refusal()).contains("such as 10%");
  }

  @Test
  void layoutCommentsMovesAndNamesAreNoChange() throws IOException {
    String buyer = WorkTree.MAIN.replaceAll("(?s).*(   task body Buyer.*end Buyer;\n).*", "$1");
    change
        .edit(MAIN, buyer, "")
        .edit(MAIN, "begin\n   null;", buyer + "begin\n   null;")
        .edit(MAIN, "   task Auditor;\n", "")
        .edit(MAIN, "   task body Auditor", "   task Auditor;\n   task body Auditor")
        .edit(MAIN, "Shop.Store.Get;", "-- Ask.\n\n Shop.Store\n   .Get  ;")
        .edit(MAIN, "Pool", "Crowd")
        .edit(BODY, "Look_Up; -- rendez: time 1ms", "--  rendez: time 1ms\n LOOK_UP;");
    for (String file : List.of(MAIN, BODY, "src/shop.ads")) {
      change.edit(file, "Store", "Warehouse");
    }
    change.git("mv", BODY, "src/moved.adb");

    Run run = change.diff("HEAD", "--fail-on-regression=0%", "--floor=0");

    assertThat(run.out()).startsWith("Against HEAD: no change in the delays of 2 calls.");
    assertThat(run.status()).isZero();
    assertThat(change.json("HEAD").get("calls"))
        .allMatch(call -> call.get("change").asDouble() == 0);
  }

  @Test
  void tasksThatTieAreNoChangeInAnotherOrder() throws IOException {
    change
        .edit(MAIN, "delay Gap; -- rendez: time exp(1s)", "delay 1.0;")
        .edit(MAIN, "Shop.Counter.Add", "Shop.Store.Get")
        .commit()
        .edit(MAIN, "   Pool : array (1 .. Shop.Buyers) of Buyer;\n", "")
        .edit(
            MAIN, "   task Auditor;", "   Pool : array (1 .. Shop.Buyers) of Buyer; task Auditor;");

    assertThat(change.changes("HEAD")).isEmpty();
  }

  @Test
  void aConstantInASpecIsTheCause() throws IOException {
    change.edit("src/shop.ads", ":= 3", ":= 100").edit(BODY, "time 100us", "time 50us");

    assertThat(change.changes("HEAD"))
        .containsExactly("Get slower src/shop.ads:2", "Add faster src/shop.adb:15");
  }

  @Test
  void causesComeInTheOrderOfTheirEffects() throws IOException {
    change
        .edit(BODY, "time 1ms", "time 2ms\n Check; -- rendez: time 3ms")
        .edit(MAIN, "   null;", "   Greet (1);\n".repeat(12));

    assertThat(change.changes("HEAD")).containsExactly("Get slower src/shop.adb:8 src/shop.adb:7");
  }

  @Test
  void aNewClientIsNewAndSlowsTheOthers() throws IOException {
    change.edit(
        MAIN,
        "begin\n   null;",
        """
           task Rush;
           task body Rush is
           begin
              loop
                 delay 0.01;
                 Shop.Store.Get;
              end loop;
           end Rush;
        begin
           null;\
        """);

    assertThat(change.changes("HEAD"))
        .hasSize(2)
        .anyMatch(call -> call.startsWith("Get new") && call.contains("main.adb:26"))
        .anyMatch(call -> call.startsWith("Get slower") && call.contains("main.adb:26"));
  }

  @Test
  void aRemovedCallIsListed() throws IOException {
    change.edit(MAIN, "         Shop.Counter.Add;\n", "");

    assertThat(change.changes("HEAD")).containsExactly("Add removed src/main.adb:17");
  }

  @Test
  void anAcceptThatGainsABodyIsNamed() throws IOException {
    change
        .edit(BODY, " do\n            Look_Up; -- rendez: time 1ms\n         end Get;", ";")
        .commit()
        .edit(BODY, "accept Get;", "accept Get do")
        .edit(BODY, "time 4ms", "time 4ms\n end Get;");

    assertThat(change.changes("HEAD")).containsExactly("Get slower src/shop.adb:7 src/shop.adb:6");
  }

  @Test
  void aConfigurationIsSharedUntilTheBaseHasItsOwn() throws IOException {
    change.write("rendez.yaml", "constants:\n  Buyers: 50\ntimes:\n  Counter.Add: 1ms\n");
    assertThat(change.changes("HEAD")).isEmpty();

    change.commit().edit("rendez.yaml", "1ms", "2ms").edit("rendez.yaml", "50", "49");
    assertThat(change.changes("HEAD")).containsExactly("Add slower rendez.yaml:4");
  }

  @Test
  void aSubprogramThatReplacesAnotherKeepsItsOwnTime() throws IOException {
    String declared = "package body Shop is procedure %s is begin Work; end;";
    change
        .edit(BODY, "package body Shop is", declared.formatted("Quick"))
        .edit(BODY, "Look_Up; -- rendez: time 1ms", "Quick;")
        .commit()
        .edit(BODY, "Quick", "Thorough")
        .write("rendez.yaml", "times:\n  Quick: 1ms\n  Thorough: 9ms\n");

    assertThat(change.changes("HEAD")).containsExactly("Get slower src/shop.adb:7");
  }

  @Test
  void editedCodeWithNoTimeIsNotPassedAsNoChange() throws IOException {
    change.edit(BODY, "end Get;", "Compress (1);\n end Get;");

    assertThat(change.diff("HEAD").out())
        .contains("may have been missed", "edited at src/shop.adb:8 has no stated");
  }

  @Test
  void norIsAnInitialValueWithNoTime() throws IOException {
    change.edit(BODY, "procedure Add is", "procedure Add is Sum : Integer := Digest (1);");

    assertThat(change.diff("HEAD").out()).contains("edited at src/shop.adb:13 has no stated");
  }

  @Test
  void aSyntaxErrorDoesNotPassTheGate() throws IOException {
    change.edit(BODY, "end Get;", "end Get");

    Run run = change.diff("HEAD", "--fail-on-regression=10%");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("could not be parsed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"budget 2ms", "budget p99 4ms"})
  void aBudgetFailsWithoutTheOption(String budget) throws IOException {
    change
        .edit(BODY, "time 4ms", "time 10us")
        .edit(MAIN, "Store.Get;", "Store.Get; -- rendez: " + budget);
    assertThat(change.commit().diff("HEAD").status()).isZero();

    assertThat(change.edit(BODY, "time 1ms", "time 5ms").diff("HEAD").status()).isEqualTo(1);
  }

  @Test
  void aPeriodOverrunFails() throws IOException {
    change
        .edit(MAIN, "with Shop;", "with Shop; with Ada.Real_Time; use Ada.Real_Time;")
        .edit(MAIN, "body Auditor is", "body Auditor is Next : Time := Clock;")
        .edit(
            MAIN,
            "delay Gap; -- rendez: time exp(1s)\n         Shop.Counter",
            "Next := Next + Milliseconds (50); delay until Next;\n Shop.Counter")
        .commit();
    assertThat(change.diff("HEAD").status()).isZero();

    Run run = change.edit(BODY, "time 100us", "time 60ms").diff("HEAD");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("period-overrun");
  }

  @Test
  void onlyANewDeadlockFails() throws IOException {
    change.edit(BODY, "end Get;", "Store.Get;\n end Get;");

    Run run = change.diff("HEAD");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("[deadlock]");

    change
        .commit()
        .edit(BODY, "time 100us", "time 90us")
        .edit(BODY, "with Outside;", "\n\nwith Outside;");
    assertThat(change.diff("HEAD").status()).isZero();
  }
}
