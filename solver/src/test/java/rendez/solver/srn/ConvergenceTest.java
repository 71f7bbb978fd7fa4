package rendez.solver.srn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Random networks settle, and their solutions obey the operational laws. */
class ConvergenceTest {
  @Test
  void smallLayeredNetworks() throws UnsolvableException {
    for (int seed = 0; seed < 1500; seed++) {
      assertSettles(RandomNetworks.layered(seed, 3 + seed % 12, 1 + seed % 7, 0));
    }
  }

  @Test
  void thousandTasks() throws UnsolvableException {
    assertSettles(RandomNetworks.layered(1, 1000, 300, 0));
  }

  @Test
  void hotServersOnCrowdedProcessors() throws UnsolvableException {
    assertSettles(RandomNetworks.layered(1, 400, 20, 2));
  }

  @Test
  void awkwardNetworksGetASoundAnswerOrAReason() {
    int unsettled = 0;
    for (int seed = 0; seed < 300; seed++) {
      Network network = RandomNetworks.awkward(seed);
      try {
        assertSound(network, SrnSolver.solve(network));
      } catch (UnsolvableException refusal) {
        assertThat(refusal.diagnostic().id()).isIn("saturated", "no-convergence");
        assertThat(refusal.getMessage()).containsPattern("(task|processor) [sp]\\d");
        unsettled += refusal.diagnostic().id().equals("no-convergence") ? 1 : 0;
      }
    }
    assertThat(unsettled).isLessThanOrEqualTo(4);
  }

  private static void assertSettles(Network network) throws UnsolvableException {
    NetworkSolution solution = SrnSolver.solve(network);
    assertThat(solution.diagnostics()).isEmpty();
    assertSound(network, solution);
  }

  /** Utilizations are worked out afresh, from the calls that the callers make. */
  private static void assertSound(Network network, NetworkSolution solution) {
    Map<String, Double> called = new HashMap<>();
    for (NetworkSolution.CallDelay call : solution.calls()) {
      assertThat(call.waiting() + call.service() + call.throughput()).isFinite().isNotNegative();
      called.merge(call.to(), call.throughput(), Double::sum);
    }
    double most =
        solution.diagnostics().stream().anyMatch(d -> d.id().equals("unsettled")) ? 1.1 : 1.002;
    int index = 0;
    for (Network.Task task : network.tasks()) {
      double busy = 0;
      for (Network.Entry entry : task.entries()) {
        List<Double> times = solution.entries().get(index++).phaseTimes();
        double rate = entry.arrivalRate() + called.getOrDefault(entry.name(), 0.0);
        busy += rate * times.stream().mapToDouble(time -> time).sum();
      }
      if (!task.role().equals(new Network.Role.Server(Scheduling.UNLIMITED))) {
        assertThat(busy / task.copies()).as(task.name()).isBetween(0.0, most);
      }
    }
  }
}
