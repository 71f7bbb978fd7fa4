package rendez.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Step;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.Simulator;

/** Deadlocks of processes are found, and networks that only run out of work are left alone. */
class ProcessDeadlockTest {
  private final Processes p = new Processes();

  private List<Diagnostic> diagnostics() throws UnsolvableException {
    return Simulator.simulate(p.build(), new Effort(1, 0, 40_000)).diagnostics().stream()
        .filter(found -> !found.id().equals("thin-figures"))
        .toList();
  }

  private void philosophers(int count, boolean doorman) {
    Expr next = p.next(count);
    List<Step> round = new ArrayList<>(List.of(p.steps.sleepExp(1)));
    if (doorman) {
      round.add(p.send("doorman", "enter"));
    }
    for (int turn = 0; turn < 2; turn++) {
      round.add(p.send("fork", Expr.SELF, "left", Expr.ZERO));
      round.add(p.send("fork", next, "right", Expr.ZERO));
      round.add(p.work(turn == 0 ? 0.001 : 0));
    }
    if (doorman) {
      round.add(p.send("doorman", "leave"));
      p.looping("doorman", count - 1, p.input("enter"), p.input("leave"));
    }
    p.looping("philosopher", count, round.toArray(Step[]::new));
    p.looping(
        "fork",
        count,
        p.alt(
            Programs.open(p.input("left"), p.input("left")),
            Programs.open(p.input("right"), p.input("right"))));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 60})
  void philosophersCanDeadlockHoweverUnlikely(int count) throws UnsolvableException {
    philosophers(count, false);
    p.looping("ticker", 1, p.steps.sleep(0.5));
    assertThat(diagnostics())
        .singleElement()
        .satisfies(found -> assertThat(found.id()).isEqualTo("deadlock"))
        .extracting(Diagnostic::message)
        .asString()
        .containsPattern(
            "philosopher no. 1 waits at main.adb:3 to send on right to fork no. 2; fork no. 2"
                + " waits at main.adb:\\d+ for input from philosopher no. 2; philosopher no. 2");
  }

  @Test
  void aDoormanPreventsIt() throws UnsolvableException {
    p.channel("enter", 1, true);
    p.channel("leave", 1, true);
    philosophers(5, true);
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void aRingWithNoTokenIsDeadlockedOnInputsAlone() throws UnsolvableException {
    p.looping("a", 1, p.input("x"), p.send("b", "y"));
    p.looping("b", 1, p.input("y"), p.send("a", "x"));
    assertThat(diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly(
            "The program can deadlock: a waits at main.adb:1 for input from b; b waits at"
                + " main.adb:6 for input from a.");
  }

  @Test
  void aLoopThatIsFedNoMoreHasSimplyEnded() throws UnsolvableException {
    p.process("source", 1, p.steps.times(10, p.work(1), p.send("merge", "in")));
    p.looping(
        "merge",
        1,
        p.alt(
            Programs.open(p.input("in"), p.send("worker", "job"), p.input("back")),
            Programs.open(p.input("back"))));
    p.looping("worker", 1, p.input("job"), p.work(1), p.send("merge", "back"));
    assertThat(diagnostics()).isEmpty();
  }

  @Test
  void anOutputToAProcessThatHasEndedWaits() throws UnsolvableException {
    p.looping("source", 1, p.work(1), p.send("once", "c"));
    p.process("once", 1, p.input("c"));
    assertThat(diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .endsWith("to send on c to once, which has ended.");
  }
}
