package rendez.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static rendez.solver.exact.Networks.call;
import static rendez.solver.exact.Networks.caller;
import static rendez.solver.exact.Networks.client;
import static rendez.solver.exact.Networks.entry;
import static rendez.solver.exact.Networks.fixed;
import static rendez.solver.exact.Networks.markov;
import static rendez.solver.exact.Networks.network;
import static rendez.solver.exact.Networks.server;
import static rendez.solver.exact.Networks.varying;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Each network without an exact answer is refused with its cause. */
class RefusalTest {
  private static final int LIMIT = 1000;

  private static void assertRefused(String id, String words, Network.Task... tasks) {
    assertThatExceptionOfType(UnsolvableException.class)
        .isThrownBy(() -> ExactSolver.solve(network(tasks), LIMIT))
        .withMessageContaining(words)
        .satisfies(refusal -> assertThat(refusal.diagnostic().id()).isEqualTo(id));
  }

  @Test
  void timesThatAreNotExponential() {
    String id = "exact-not-exponential";
    assertRefused(id, "processor time of C is constant", client("C", 1, 1, varying(1, 0)));
    assertRefused(id, "variation of 4.00", client("C", 1, 1, varying(1, 4)));
    Network.Phase sleep = new Network.Phase(0, 0, 1, 0.7, Network.Structure.FIXED, List.of());
    assertRefused(id, "time asleep of C", client("C", 1, 1, sleep));
  }

  @Test
  void periodicTask() {
    Network.Role role = new Network.Role.Periodic(1);
    Network.Task task = new Network.Task("P", role, 1, null, 0, List.of(entry("p", 0, fixed(1))));
    assertRefused("exact-periodic-task", "Task P", task);
  }

  @Test
  void unboundedQueues() {
    Network.Entry open = new Network.Entry("e", 0, 0.5, List.of(fixed(1)));
    assertRefused("exact-open-arrivals", "Entry e", server("S", 1, Scheduling.FIFO, open));
    assertRefused(
        "exact-unbounded-copies",
        "Task S",
        caller("C", 1, 1, "S"),
        server("S", Network.UNLIMITED, fixed(1), fixed(1)));
  }

  @Test
  void queueingWithoutAMeaning() {
    String id = "exact-unsupported-queueing";
    Network.Entry low = entry("low", 0, fixed(1, call("T", 1)));
    for (Scheduling order : List.of(Scheduling.SHARING, Scheduling.PREEMPTIVE)) {
      assertRefused(
          id,
          order == Scheduling.SHARING ? "equal shares" : "Entry low can be preempted",
          caller("C", 2, 1, "low"),
          server("S", 1, order, low, entry("high", 1, fixed(1))),
          server("T", 1, fixed(1)));
    }
  }

  @Test
  void tooManyStates() {
    String id = "exact-too-many-states";
    String words = "more than 1000 states. Raise the limit with --max-states";
    Network.Task server = server("S", 1, fixed(1));
    assertRefused(id, words, caller("C", LIMIT, 1, "S"), server);
    assertRefused(id, words, caller("A", 8, 1, "S"), caller("B", 8, 1, "S"), server);
    Network.Task spinner = client("C", 1, 1, fixed(0, call("S", 1e12)));
    assertRefused(id, "--max-states", spinner, server("S", 1, fixed(0)));
  }

  /** N identical callers of one server need N + 1 states. */
  @Test
  void chainMayFillTheLimit() throws UnsolvableException {
    Network network = network(caller("C", LIMIT - 1, 1, "S"), server("S", 1, fixed(1)));
    assertThat(ExactSolver.solve(network, LIMIT).calls()).hasSize(1);
  }

  private static Network.Task[] crossing(int copies) {
    return new Network.Task[] {
      caller("X", 1, 1, "a"),
      caller("Y", 1, 1, "b"),
      client("Bystander", 1, 1, fixed(1)),
      server("A", copies, Scheduling.FIFO, entry("a", 0, fixed(1, call("d", 1))), entry("c", 0)),
      server("B", copies, Scheduling.FIFO, entry("b", 0, fixed(1, call("c", 1))), entry("d", 0))
    };
  }

  @Test
  void deadlockOfSomeTasks() {
    assertRefused("exact-deadlock", "b calls c, a calls d", crossing(1));
  }

  @Test
  void cycleOfTasksWithCopiesToSpareIsSolved() throws UnsolvableException {
    NetworkSolution solution = ExactSolver.solve(network(crossing(3)), LIMIT);
    assertThat(solution.calls()).hasSize(4).allMatch(call -> call.waiting() == 0);
  }

  @Test
  void recursion() {
    assertRefused(
        "exact-recursive-call",
        "call from B",
        caller("C", 1, 1, "A"),
        server("A", 1, markov(1, call("B", 1))),
        server("B", 1, markov(1, call("A", 0.5))));
  }

  @Test
  void starvation() {
    assertRefused(
        "exact-starved",
        "task Low",
        caller("High", 2, 0, "h"),
        caller("Low", 1, 1, "l"),
        server(
            "S", 1, Scheduling.NON_PREEMPTIVE, entry("h", 1, fixed(1)), entry("l", 0, fixed(1))));
  }

  @Test
  void roundThatTakesNoTime() {
    assertRefused(
        "exact-timeless-loop",
        "task Spin",
        client("C", 1, 1, fixed(1)),
        client("Spin", 1, 0, markov(0, call("S", 2))),
        server("S", 1, fixed(0)));
  }

  @Test
  void invalidNetwork() {
    assertRefused("invalid-network", "unknown entry", caller("C", 1, 1, "Nobody"));
  }
}
