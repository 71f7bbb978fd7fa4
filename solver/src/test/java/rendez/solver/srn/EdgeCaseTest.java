package rendez.solver.srn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.srn.Networks.call;
import static rendez.solver.srn.Networks.client;
import static rendez.solver.srn.Networks.delay;
import static rendez.solver.srn.Networks.entry;
import static rendez.solver.srn.Networks.fixed;
import static rendez.solver.srn.Networks.load;
import static rendez.solver.srn.Networks.on;
import static rendez.solver.srn.Networks.random;
import static rendez.solver.srn.Networks.server;
import static rendez.solver.srn.Networks.solve;
import static rendez.solver.srn.Networks.task;

import org.junit.jupiter.api.Test;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Degenerate networks, and those with no answer. */
class EdgeCaseTest {
  private static Network.Task periodic(String name, double period, Network.Phase phase) {
    return task(name, new Network.Role.Periodic(period), 1, phase);
  }

  @Test
  void emptyNetwork() throws UnsolvableException {
    assertThat(solve().tasks()).isEmpty();
  }

  @Test
  void serversThatNobodyCallsKeepTheirTimes() throws UnsolvableException {
    NetworkSolution solution =
        solve(server("A", 1, random(1, call("B", 2))), server("B", 1, random(3), random(5)));
    assertThat(delay(solution, "A", "B"))
        .isEqualTo(new NetworkSolution.CallDelay("A", "B", 0, 0, 3));
    assertThat(load(solution, "A").phaseTimes()).containsExactly(7.0);
  }

  @Test
  void callThatIsNeverMadeSeesTheLoadOfOthers() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("C", 1, 1, random(1, call("e", 0))),
            server("S", 1, Scheduling.FIFO, entry("e", 0, 0.5, random(1))));
    assertThat(delay(solution, "C", "e").throughput()).isZero();
    assertThat(delay(solution, "C", "e").waiting()).isCloseTo(1, withinPercentage(0.1));
    assertThat(load(solution, "C").throughput()).isEqualTo(0.5);
  }

  @Test
  void callThatIsNeverMadeClosesNoCycle() throws UnsolvableException {
    NetworkSolution solution =
        solve(server("A", 1, random(1, call("B", 1))), server("B", 1, random(2, call("A", 0))));
    assertThat(delay(solution, "B", "A").service()).isEqualTo(3);
  }

  @Test
  void clientWithNoTimeIsHeldBackByASecondPhase() throws UnsolvableException {
    NetworkSolution solution =
        solve(client("C", 1, 0, fixed(0, 1, call("S", 1))), server("S", 1, random(0), random(4)));
    assertThat(load(solution, "C").throughput()).isCloseTo(0.25, withinPercentage(0.1));
  }

  @Test
  void loopThatTakesNoTimeIsReported() throws UnsolvableException {
    NetworkSolution solution = solve(client("Spinner", 1, 0, random(0)));
    assertThat(load(solution, "Spinner").throughput()).isZero();
    assertThat(solution.diagnostics()).extracting(Diagnostic::id).containsExactly("timeless-loop");
  }

  /** The slow caller holds the server half the time, and the quick one has half of the rest. */
  @Test
  void nanosecondsBesideKiloseconds() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("Quick", 1, 1e-9, fixed(0, 1, call("short", 1))),
            client("Slow", 1, 1e3, fixed(0, 1, call("long", 1))),
            server(
                "S",
                1,
                Scheduling.FIFO,
                entry("short", 0, 0, random(1e-9)),
                entry("long", 0, 0, random(1e3))));
    assertThat(load(solution, "Quick").throughput()).isCloseTo(0.25e9, withinPercentage(1));
    assertThat(load(solution, "Slow").throughput()).isCloseTo(0.5e-3, withinPercentage(1));
  }

  @Test
  void periodicCallerMissesAConstantSecondPhase() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            periodic("P", 10, fixed(1, 0, call("S", 1))), server("S", 1, fixed(1, 0), fixed(6, 0)));
    assertThat(load(solution, "P").throughput()).isEqualTo(0.1);
    assertThat(delay(solution, "P", "S").waiting()).isCloseTo(0, within(1e-5));
    assertThat(solution.diagnostics()).isEmpty();
  }

  @Test
  void overrunIsReported() throws UnsolvableException {
    NetworkSolution solution = solve(periodic("P", 1, random(4)));
    assertThat(load(solution, "P").throughput()).isEqualTo(0.25);
    assertThat(solution.diagnostics().get(0).message())
        .startsWith("Task P overruns: a round takes 4.00 s on average, but its period is 1.00 s.");
  }

  @Test
  void starvationIsReported() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            new Processor("cpu", 1, Scheduling.PREEMPTIVE),
            on("cpu", 2, client("Hog", 1, 0, random(1))),
            on("cpu", 1, client("Logger", 1, 5, random(1))));
    assertThat(load(solution, "Hog").throughput()).isCloseTo(1, within(1e-5));
    assertThat(load(solution, "Logger").throughput()).isCloseTo(0, within(1e-5));
    assertThat(solution.diagnostics().get(0).message())
        .startsWith("More urgent work keeps processor cpu busy all the time and starves Logger.");
  }

  @Test
  void saturationNamesTheLowestServer() {
    Network.Task front =
        server("Front", 1, Scheduling.FIFO, entry("e", 0, 1, random(0, call("Disk", 3))));
    assertThatThrownBy(() -> solve(front, server("Disk", 1, random(0.5))))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageStartingWith("Calls from outside would keep task Disk busy 150 % of the time");
  }

  @Test
  void laterPhasesOfAnUnlimitedTaskCanSaturate() {
    assertThatThrownBy(
            () ->
                solve(
                    client("C", 1, 1, fixed(0, 1, call("Agent", 1))),
                    server("Agent", Network.UNLIMITED, random(0), random(0, call("Disk", 1))),
                    server("Disk", 1, random(2))))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageContaining("would keep task Disk busy 200 % of the time");
  }

  @Test
  void cycleIsSpelledOut() {
    assertThatThrownBy(
            () ->
                solve(
                    server("Log", 1, random(1)),
                    client("C", 1, 1, random(1, call("A", 1))),
                    server("A", 1, random(1, call("B", 1))),
                    server("B", 1, random(1, call("Log", 1)), random(1, call("A", 1)))))
        .isInstanceOf(UnsolvableException.class)
        .hasMessageStartingWith(
            "Tasks call each other in a cycle: B calls A of A, A calls B of B.");
  }

  @Test
  void invalidNetworksAreRefused() {
    Network.Task server = server("S", 1, random(1));
    assertInvalid("Two tasks are named S.", server, server);
    assertInvalid("Task S runs on the unknown processor p.", on("p", 0, server));
    assertInvalid("Task S needs at least one copy.", server("S", 0, random(1)));
    assertInvalid("Entry S calls the unknown entry x.", server("S", 1, random(1, call("x", 1))));
    assertInvalid(
        "Two entries are named S.", server, server("T", 1, Scheduling.FIFO, entry("S", 0, 0)));
    assertInvalid(
        "The demand of entry S is NaN; it must be finite and not negative.",
        server("S", 1, random(Double.NaN)));
    assertInvalid(
        "The think time of task C is -1.0; it must be finite and not negative.",
        client("C", 1, -1, random(1)));
    assertInvalid(
        "Entry S calls C, but its task C accepts no calls.",
        client("C", 1, 1, random(1)),
        server("S", 1, random(1, call("C", 1))));
  }

  private static void assertInvalid(String message, Network.Task... tasks) {
    assertThatThrownBy(() -> solve(tasks))
        .isInstanceOf(UnsolvableException.class)
        .hasMessage(message);
  }
}
