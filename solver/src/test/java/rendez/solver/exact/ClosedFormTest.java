package rendez.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.exact.Networks.call;
import static rendez.solver.exact.Networks.caller;
import static rendez.solver.exact.Networks.client;
import static rendez.solver.exact.Networks.delay;
import static rendez.solver.exact.Networks.entry;
import static rendez.solver.exact.Networks.fixed;
import static rendez.solver.exact.Networks.load;
import static rendez.solver.exact.Networks.markov;
import static rendez.solver.exact.Networks.onCpu;
import static rendez.solver.exact.Networks.server;
import static rendez.solver.exact.Networks.solve;
import static rendez.solver.exact.Networks.throughput;
import static rendez.solver.exact.Networks.varying;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** The chain against formulas and published tables. */
class ClosedFormTest {
  private static void assertExact(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-4));
  }

  /** The throughput of the M/M/c//N queue, from its birth and death rates. */
  private static double finiteSource(int sources, double think, int servers, double service) {
    double weight = 1;
    double total = 1;
    double busy = 0;
    for (int present = 1; present <= sources; present++) {
      weight *= (sources - present + 1) / think * service / Math.min(present, servers);
      busy = (busy + weight * Math.min(present, servers)) / total;
      weight /= total;
      total = 1 + weight;
    }
    return busy / total / service;
  }

  @ParameterizedTest
  @CsvSource({"5, 10, 1", "12, 3, 4", "3000, 2500, 1", "3000, 1, 2", "300, 2, 100"})
  void machineRepairman(int sources, double think, int servers) throws UnsolvableException {
    NetworkSolution solution =
        solve(caller("C", sources, think, "S"), server("S", servers, markov(0.9)));
    double expected = finiteSource(sources, think, servers, 0.9);
    assertExact(throughput(solution, "C"), expected);
    assertExact(delay(solution, "C", "S").waiting(), sources / expected - think - 0.9);
    assertExact(delay(solution, "C", "S").service(), 0.9);
    assertExact(solution.tasks().get(1).utilization(), expected * 0.9 / servers);
  }

  /** With equal exponential demands, the order of service does not change the total. */
  @ParameterizedTest
  @EnumSource(value = Scheduling.class, names = "TRANSPUTER", mode = EnumSource.Mode.EXCLUDE)
  void everySchedulingConservesWork(Scheduling order) throws UnsolvableException {
    NetworkSolution solution =
        solve(
            2,
            order,
            onCpu(1, client("A", 3, 2, markov(1))),
            onCpu(2, client("B", 4, 2, markov(1))));
    boolean unlimited = order == Scheduling.UNLIMITED;
    double expected = finiteSource(7, 2, unlimited ? 7 : 2, 1);
    assertExact(throughput(solution, "A") + throughput(solution, "B"), expected);
    assertExact(solution.processors().get(0).utilization(), expected / (unlimited ? 1 : 2));
    switch (order) {
      case FIFO, SHARING, UNLIMITED -> assertExact(throughput(solution, "B"), expected * 4 / 7);
      case PREEMPTIVE, PREEMPTIVE_SHARING ->
          assertExact(throughput(solution, "B"), finiteSource(4, 2, 2, 1));
      default ->
          assertThat(throughput(solution, "B"))
              .isStrictlyBetween(expected * 4 / 7 + 0.01, finiteSource(4, 2, 2, 1) - 0.01);
    }
  }

  /** Priorities between entries mean what they mean on a processor. */
  @ParameterizedTest
  @CsvSource({
    "FIFO, 2",
    "NON_PREEMPTIVE, 1",
    "NON_PREEMPTIVE, 2",
    "PREEMPTIVE, 1",
    "PREEMPTIVE, 2"
  })
  void entryPriorities(Scheduling order, int servers) throws UnsolvableException {
    Network.Phase low = varying(1.5, servers == 1 ? 0.5 : 1);
    NetworkSolution cores =
        solve(
            servers,
            order,
            onCpu(1, client("A", 3, 2, low)),
            onCpu(2, client("B", 2, 3, fixed(1))));
    NetworkSolution copies =
        solve(
            caller("A", 3, 2, "a"),
            caller("B", 2, 3, "b"),
            server("S", servers, order, entry("a", 1, low), entry("b", 2, fixed(1))));
    assertExact(throughput(copies, "A"), throughput(cores, "A"));
    assertExact(throughput(copies, "B"), throughput(cores, "B"));
    assertExact(copies.tasks().get(2).utilization(), cores.processors().get(0).utilization());
  }

  /** Exact mean value analysis of two classes; returns their throughputs, then the queues. */
  private static double[] meanValues(int[] population, double[] think, double[][] demands) {
    double[] result = new double[4];
    for (int c = 0; c < 2; c++) {
      if (population[c] > 0) {
        int[] fewer = population.clone();
        fewer[c]--;
        double[] seen = meanValues(fewer, think, demands);
        double[] stay = {demands[c][0] * (1 + seen[2]), demands[c][1] * (1 + seen[3])};
        result[c] = population[c] / (think[c] + stay[0] + stay[1]);
        result[2] += result[c] * stay[0];
        result[3] += result[c] * stay[1];
      }
    }
    return result;
  }

  /** A shared processor and a FIFO server have a product form, however far apart the times are. */
  @ParameterizedTest
  @CsvSource({"1, 1", "1e-9, 1", "1e-9, 1e3", "1e3, 1e-6"})
  void productForm(double scaleOfA, double scaleOfB) throws UnsolvableException {
    double service = Math.min(scaleOfA, scaleOfB);
    NetworkSolution solution =
        solve(
            1,
            Scheduling.SHARING,
            onCpu(0, client("A", 5, 9 * scaleOfA, markov(scaleOfA, call("S", 1.5)))),
            onCpu(0, client("B", 4, 7 * scaleOfB, fixed(2 * scaleOfB, call("S", 1.25)))),
            server("S", 1, markov(service)));
    double[] expected =
        meanValues(
            new int[] {5, 4},
            new double[] {9 * scaleOfA, 7 * scaleOfB},
            new double[][] {{scaleOfA, 1.5 * service}, {2 * scaleOfB, 1.25 * service}});
    assertExact(throughput(solution, "A"), expected[0]);
    assertExact(throughput(solution, "B"), expected[1]);
    double atServer = 0;
    for (NetworkSolution.CallDelay call : solution.calls()) {
      atServer += call.throughput() * (call.waiting() + call.service());
    }
    assertExact(atServer, expected[3]);
  }

  /** Le Ny and Woodside 1988, table 1, with its misprints put right. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.1190 0.547 0.875 0.99 0.99 0.99 0.99",
    "0.2, 0.1186 0.530 0.762 0.800 0.800 0.800 0.800",
    "0.4, 0.1186 0.488 0.594 0.600 0.600 0.600 0.600",
    "0.6, 0.1177 0.384 0.399 0.399 0.400 0.400 0.400",
    "0.8, 0.1131 0.200 0.200 0.200 0.200 0.200 0.200",
    "0.9, 0.0906 0.100 0.100 0.100 0.100 0.100 0.100",
    "0.99, 0.010 0.010 0.010 0.010 0.010 0.010 0.010"
  })
  void secondPhaseByChance(double alpha, String row) throws UnsolvableException {
    double[] rates = {0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9};
    String[] printed = row.split(" ", -1);
    for (int i = 0; i < rates.length; i++) {
      NetworkSolution solution =
          solve(
              caller("C", 12, 1 / rates[i], "S"),
              server("S", 1, fixed(1), fixed(0, call("Second", alpha))),
              server("Second", 1, fixed(1 / (1 - alpha))));
      assertThat(throughput(solution, "C"))
          .isCloseTo(Double.parseDouble(printed[i]), within(0.001));
    }
  }

  /** Woodside 1995, section VII, to the printed digits. */
  @Test
  void fastCoupling() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("Quick", 1, 0, markov(1, call("short", 1))),
            client("Slow", 1, 0, markov(100, call("long", 1))),
            server(
                "S",
                1,
                Scheduling.FIFO,
                entry("short", 0, fixed(1)),
                entry("long", 0, fixed(100))));
    assertThat(throughput(solution, "Quick")).isCloseTo(0.253, within(0.001));
    assertThat(throughput(solution, "Slow")).isCloseTo(0.0049, within(0.0001));
  }

  /** An exponential think of 3 races an exponential second phase of 2. */
  @Test
  void overtaking() throws UnsolvableException {
    NetworkSolution solution = solve(caller("C", 1, 3, "S"), server("S", 1, fixed(1), fixed(2)));
    assertExact(delay(solution, "C", "S").waiting(), 2 * 2 / (2.0 + 3));
    assertExact(load(solution, "S").phaseTimes().get(1), 2);
  }

  /**
   * In the M/G/1//2 queue, the server idles after a service in which the other source stays away.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10})
  void erlangService(int stages) throws UnsolvableException {
    double staysAway = Math.pow(1 + 2.0 / stages / 3, -stages);
    double expected = 1 / (2 + staysAway * 3 / 2);
    Network.Phase service = varying(2, 1.0 / stages);
    assertExact(throughput(solve(caller("C", 2, 3, "S"), server("S", 1, service)), "C"), expected);
    Network.Task clients = onCpu(0, client("C", 2, 3, service));
    assertExact(throughput(solve(1, Scheduling.FIFO, clients), "C"), expected);
    assertExact(throughput(solve(1, Scheduling.SHARING, clients), "C"), finiteSource(2, 3, 1, 2));
  }

  @ParameterizedTest
  @EnumSource(Network.Structure.class)
  void withoutContentionTimesAddUp(Network.Structure structure) throws UnsolvableException {
    List<Network.Call> calls = List.of(new Network.Call("S", 2.5, 0.25), call("T", 0.3));
    NetworkSolution solution =
        solve(
            client("C", 3, 4, new Network.Phase(1, 1, 2, 0.5, structure, calls)),
            server("S", Network.UNLIMITED, fixed(0.5, call("T", 1))),
            server("T", 3, fixed(3)));
    double round = 1 + 2 + 2.5 * (0.25 + 3.5) + 0.3 * 3;
    assertExact(load(solution, "C").phaseTimes().get(0), round);
    assertExact(throughput(solution, "T"), 3 / (4 + round) * 2.8);
    assertExact(delay(solution, "C", "S").waiting(), 0.25);
    assertExact(delay(solution, "C", "S").service(), 3.5);
    assertExact(solution.tasks().get(1).utilization(), 3 / (4 + round) * 2.5 * 3.5);
    assertThat(delay(solution, "S", "T").waiting()).isZero();
  }

  @Test
  void loopsInZeroTimeAreSummed() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("C", 4, 0, markov(0, call("Nothing", 1e6), call("S", 0.001))),
            server("Nothing", 1, markov(0)),
            server("S", 1, markov(2)));
    assertExact(throughput(solution, "C"), 500);
    assertExact(delay(solution, "C", "S").waiting(), 6);
    assertThat(delay(solution, "C", "Nothing").waiting()).isZero();
  }

  /** A caller that comes once in thirty years finds the server as an outside observer does. */
  @Test
  void rareCallerSeesTheTimeAverage() throws UnsolvableException {
    NetworkSolution solution =
        solve(caller("C", 1, 3e-9, "S"), caller("Rare", 1, 1e9, "S"), server("S", 1, fixed(1e-9)));
    assertExact(delay(solution, "Rare", "S").waiting(), 0.25e-9);
  }

  @Test
  void callsThatAreNeverMadeAreNamed() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("C", 1, 1, markov(1, call("S", 0))),
            server("S", 1, varying(2, 0), markov(1, call("S", 1))));
    assertExact(throughput(solution, "C"), 0.5);
    assertThat(load(solution, "S").throughput()).isZero();
    assertThat(load(solution, "S").phaseTimes()).containsExactly(2.0, 1.0);
    assertThat(solution.calls()).isEmpty();
    assertThat(solution.diagnostics().get(0).message()).contains("C to S, S to S");
  }

  @Test
  void networkWithoutClientsStandsStill() throws UnsolvableException {
    assertThat(solve(server("S", 1, markov(1))).tasks())
        .containsExactly(new NetworkSolution.TaskLoad("S", 0, 0));
  }
}
