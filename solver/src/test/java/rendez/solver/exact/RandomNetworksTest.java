package rendez.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** Small random networks, with times spread over a number of decades. */
class RandomNetworksTest {
  private static final int NETWORKS = 80;
  private static final int LIMIT = 1000;
  private static final List<String> EXPECTED_REFUSALS =
      List.of("exact-too-many-states", "exact-starved", "exact-unsupported-queueing");

  /** The iteration against elimination, which has no error but rounding. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 12})
  void iterationAgreesWithElimination(int decades) throws UnsolvableException {
    int compared = 0;
    for (int seed = 0; seed < NETWORKS; seed++) {
      Layout layout = new Layout(new Maker(seed, decades).network());
      SparseRows inflow;
      try {
        Preconditions.check(layout, LIMIT);
        Chain chain = Chain.explore(layout, LIMIT);
        inflow = chain.transitions().transposedWithin(LongRun.states(chain, layout));
      } catch (UnsolvableException refusal) {
        assertThat(refusal.diagnostic().id()).isIn(EXPECTED_REFUSALS);
        continue;
      }
      Level.normalize(inflow);
      double[] direct = new Elimination(inflow).solve();
      Level.rescale(direct);
      double[] iterated = SteadyState.iterate(inflow);
      double error = 0;
      for (int state = 0; state < direct.length; state++) {
        double difference = Math.abs(iterated[state] - direct[state]);
        error = Math.max(error, difference / (direct[state] + 1e-50));
      }
      assertThat(error).as("seed " + seed).isLessThan(1e-6);
      compared++;
    }
    assertThat(compared).isGreaterThan(NETWORKS / 3);
  }

  /** Rounds are counted at transitions and times in states, so their agreement checks both. */
  @ParameterizedTest
  @ValueSource(ints = {1, 12})
  void clientsAccountForAllTheirTime(int decades) {
    for (int seed = 0; seed < NETWORKS; seed++) {
      Network network = new Maker(seed, decades).network();
      try {
        NetworkSolution solution = ExactSolver.solve(network, LIMIT);
        for (Network.Task task : network.tasks()) {
          if (task.role() instanceof Network.Role.Client client) {
            assertRound(solution, task, client.thinkTime());
          }
        }
      } catch (UnsolvableException refusal) {
        assertThat(refusal.diagnostic().id()).isIn(EXPECTED_REFUSALS);
      }
    }
  }

  /** These clients have processors of their own. */
  private static void assertRound(NetworkSolution solution, Network.Task client, double think) {
    Network.Phase phase = client.entries().get(0).phases().get(0);
    double round = think + phase.demand() + phase.sleep();
    for (Network.Call call : phase.calls()) {
      NetworkSolution.CallDelay delay = Networks.delay(solution, client.name(), call.entry());
      round += call.count() * (delay.waiting() + delay.service());
    }
    assertThat(round * Networks.throughput(solution, client.name()))
        .isCloseTo(client.copies(), withinPercentage(1e-4));
  }

  /** Two clients, and two servers that share a processor; the first may call the second. */
  static final class Maker {
    private static final Scheduling[] QUEUEING = {
      Scheduling.FIFO, Scheduling.FIFO, Scheduling.NON_PREEMPTIVE, Scheduling.PREEMPTIVE
    };

    private final Random random;
    private final int decades;

    Maker(int seed, int decades) {
      random = new Random(seed * 1_000_003L);
      this.decades = decades;
    }

    Network network() {
      Processor cpu =
          new Processor(
              "cpu",
              1 + random.nextInt(2),
              pick(
                  EnumSet.range(Scheduling.FIFO, Scheduling.UNLIMITED).toArray(Scheduling[]::new)));
      return new Network(
          List.of(cpu),
          List.of(
              Networks.client("X", 1 + random.nextInt(2), time(1), phase("a", "c")),
              Networks.client("Y", 1, time(1), phase("b", "d")),
              server("S", entry("a", "d"), entry("b")),
              server("T", entry("c"), entry("d"))));
    }

    private Network.Task server(String name, Network.Entry... entries) {
      int copies = 1 + random.nextInt(2);
      return Networks.onCpu(
          random.nextInt(2), Networks.server(name, copies, pick(QUEUEING), entries));
    }

    private Network.Entry entry(String name, String... called) {
      return random.nextInt(3) == 0
          ? Networks.entry(name, random.nextInt(2), phase(), phase(called))
          : Networks.entry(name, random.nextInt(2), phase(called));
    }

    private Network.Phase phase(String... called) {
      List<Network.Call> calls = new ArrayList<>();
      for (String entry : called) {
        calls.add(new Network.Call(entry, (1 + random.nextInt(6)) / 4.0, time(0.05)));
      }
      double scv = random.nextInt(10) == 0 ? 0.5 : 1;
      return new Network.Phase(
          time(0.75), scv, time(0.1), 1, pick(Network.Structure.values()), calls);
    }

    private double time(double chanceOfAny) {
      return random.nextDouble() < chanceOfAny
          ? StrictMath.pow(10, 3 - decades * random.nextDouble())
          : 0;
    }

    private <T> T pick(T[] values) {
      return values[random.nextInt(values.length)];
    }
  }
}
