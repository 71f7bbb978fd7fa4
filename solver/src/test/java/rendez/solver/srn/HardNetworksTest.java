package rendez.solver.srn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.srn.Networks.call;
import static rendez.solver.srn.Networks.client;
import static rendez.solver.srn.Networks.entry;
import static rendez.solver.srn.Networks.fixed;
import static rendez.solver.srn.Networks.load;
import static rendez.solver.srn.Networks.random;
import static rendez.solver.srn.Networks.server;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Networks that need more than the relaxation of all waits together. */
class HardNetworksTest {
  /** The wait leaps from nothing to far too long as the last of the copies becomes busy. */
  @Test
  void aHastyCallerFillsALargePool() throws UnsolvableException {
    NetworkSolution solution =
        Networks.solve(
            client("caller", 1, 0, fixed(1e-7, 0, call("work", 1), call("start", 1))),
            server(
                "pool",
                1000,
                Scheduling.FIFO,
                entry("work", 0, 0, fixed(1e-6, 0), fixed(0.01, 0)),
                entry("start", 0, 0, fixed(0, 0), fixed(1e-9, 0))));
    assertThat(solution.diagnostics()).isEmpty();
    assertThat(load(solution, "work").throughput()).isCloseTo(1000 / 0.01, withinPercentage(0.5));
  }

  /** Parts with nothing in common have the figures that each has alone. */
  @Test
  void manyPartsNearSaturationSettleAsEachDoesAlone() throws UnsolvableException {
    int parts = 300;
    List<Network.Task> tasks = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      tasks.addAll(part(i));
    }
    NetworkSolution together = SrnSolver.solve(new Network(List.of(), tasks));
    assertThat(together.diagnostics()).isEmpty();
    for (int i = 0; i < parts; i++) {
      NetworkSolution alone = SrnSolver.solve(new Network(List.of(), part(i)));
      assertThat(load(together, "a" + i).throughput())
          .isCloseTo(load(alone, "a" + i).throughput(), withinPercentage(1));
    }
  }

  private static List<Network.Task> part(int i) {
    return List.of(
        client("a" + i, 1 + i % 40, 1 + i % 23, random(0.1, call("s" + i, 1))),
        client("b" + i, 2, 3, random(0.1, call("s" + i, 0.5), call("t" + i, 1))),
        server("s" + i, 1 + i % 2, random(0.2, call("t" + i, 1)), random(0.1 * (i % 7))),
        server("t" + i, 1, random(0.3 + 0.1 * (i % 5))));
  }
}
