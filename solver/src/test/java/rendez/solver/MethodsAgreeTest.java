package rendez.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Prediction;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;

/** On seeded random networks, the three methods agree with each other and with the basic laws. */
class MethodsAgreeTest {
  private static final List<Scheduling> POLICIES =
      List.of(
          Scheduling.FIFO, Scheduling.SHARING, Scheduling.PREEMPTIVE, Scheduling.NON_PREEMPTIVE);

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  /** Two clients and up to three servers, each of which calls only those after it. */
  private static Network network(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int servers = 1 + random.nextInt(3);
    List<Network.Task> tasks = new ArrayList<>();
    List<String> callable = new ArrayList<>();
    for (int i = 0; i < servers + 2; i++) {
      boolean client = i >= servers;
      List<Network.Entry> entries = new ArrayList<>();
      for (int e = client ? 1 : 1 + random.nextInt(2); e > 0; e--) {
        int phases = client ? 1 : 1 + random.nextInt(2);
        entries.add(
            new Network.Entry(
                "e" + i + "_" + e,
                0,
                0,
                Stream.generate(() -> phase(random, callable, client)).limit(phases).toList()));
      }
      Network.Role role =
          client
              ? new Network.Role.Client(2 + 4 * random.nextDouble())
              : new Network.Role.Server(Scheduling.FIFO);
      int copies = random.nextInt(4) == 0 ? 2 : 1;
      tasks.add(
          new Network.Task(
              "t" + i,
              role,
              copies,
              random.nextInt(3) == 0 ? "p" : null,
              random.nextInt(2),
              entries));
      if (!client) {
        entries.forEach(entry -> callable.add(entry.name()));
      }
    }
    return new Network(List.of(new Processor("p", 1, POLICIES.get(seed % POLICIES.size()))), tasks);
  }

  private static Network.Phase phase(
      SplittableRandom random, List<String> callable, boolean mustCall) {
    List<Network.Call> calls = new ArrayList<>();
    for (String entry : callable) {
      if (random.nextInt(3) == 0 || (mustCall && calls.isEmpty())) {
        calls.add(new Network.Call(entry, 0.3 + random.nextDouble(), 0));
      }
    }
    Network.Structure structure =
        random.nextInt(4) == 0 ? Network.Structure.FIXED : Network.Structure.MARKOV;
    return new Network.Phase(0.1 + random.nextDouble(), 1, 0, 1, structure, calls);
  }

  private static Prediction solve(Network network, Method method) throws UnsolvableException {
    return Predictor.predict(network, new Settings(method, new Effort(1, 0, 200_000), 500_000));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMethodsAgreeAndKeepTheLaws(int seed) throws Exception {
    Network network = network(seed);
    Prediction exact = solve(network, Method.EXACT);
    Prediction simulated = solve(network, Method.SIMULATE);
    Prediction srn = solve(network, Method.SRN);
    for (int i = 0; i < exact.calls().size(); i++) {
      Figures.Blocking truth = exact.calls().get(i).blocking();
      Figures.Blocking sample = simulated.calls().get(i).blocking();
      if (truth != null && truth.throughput() > 0) {
        // Three half-widths, since hundreds of intervals are checked.
        assertThat(sample.delay())
            .isCloseTo(truth.delay(), within(3 * sample.sample().delayError()));
        assertThat(sample.throughput())
            .isCloseTo(truth.throughput(), within(3 * sample.sample().throughputError()));
        assertThat(srn.calls().get(i).blocking().throughput())
            .isCloseTo(truth.throughput(), withinPercentage(25));
      }
    }
    assertLaws(network, exact, 0.01);
    assertLaws(network, srn, 0.5);
    assertLaws(network, simulated, 4);
  }

  private static void assertLaws(Network network, Prediction prediction, double percent) {
    Map<String, NetworkSolution.EntryLoad> loads = new HashMap<>();
    prediction.entries().forEach(load -> loads.put(load.entry(), load));
    Map<String, Double> inflow = new HashMap<>();
    for (Prediction.Call call : prediction.calls()) {
      inflow.merge(
          call.site().entry(),
          call.blocking() == null ? 0 : call.blocking().throughput(),
          Double::sum);
    }
    for (int i = 0; i < network.tasks().size(); i++) {
      Network.Task task = network.tasks().get(i);
      Figures.Load load = prediction.tasks().get(i).load();
      double inPhases = 0;
      for (Network.Entry entry : task.entries()) {
        NetworkSolution.EntryLoad used = loads.get(entry.name());
        if (used == null || used.throughput() == 0) {
          continue;
        }
        inPhases += used.throughput() * used.phaseTimes().stream().mapToDouble(time -> time).sum();
        if (task.role() instanceof Network.Role.Server) {
          assertThat(used.throughput())
              .as("flow into %s", entry.name())
              .isCloseTo(inflow.get(entry.name()), withinPercentage(percent));
        }
      }
      assertThat(inPhases)
          .as("Little's law in %s", task.name())
          .isCloseTo(task.copies() * load.utilization(), withinPercentage(percent));
      if (task.role() instanceof Network.Role.Client client) {
        assertThat(inPhases + load.throughput() * client.thinkTime())
            .as("Little's law around %s", task.name())
            .isCloseTo(task.copies(), withinPercentage(percent));
      }
    }
  }
}
