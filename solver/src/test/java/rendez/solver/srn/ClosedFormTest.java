package rendez.solver.srn;

import static org.assertj.core.api.Assertions.assertThat;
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

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** The approximation against queues whose answer is known. */
class ClosedFormTest {
  private static void assertExact(Double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.1));
  }

  private static Double openWait(int copies, double rate, Network.Phase... phases)
      throws UnsolvableException {
    Network.Task server = server("S", copies, Scheduling.FIFO, entry("e", 0, rate, phases));
    return load(solve(server), "e").arrivalWait();
  }

  @ParameterizedTest
  @CsvSource({"0.1,0", "0.3,1", "0.45,4", "0.499,1"})
  void pollaczekKhinchine(double rate, double scv) throws UnsolvableException {
    assertExact(openWait(1, rate, fixed(2, scv)), rate * 4 * (1 + scv) / (2 * (1 - 2 * rate)));
  }

  /** Le Ny 1988, eq. 2, for a constant first phase of 1 and an exponential second phase of 2. */
  @Test
  void rendezvousQueue() throws UnsolvableException {
    double secondMoment = 9 + 4;
    assertExact(openWait(1, 0.25, fixed(1, 0), random(2)), 0.25 * secondMoment / (2 * 0.25));
  }

  @Test
  void sleepCountsWithItsVariability() throws UnsolvableException {
    Network.Phase phase = new Network.Phase(1, 0, 2, 0.5, Network.Structure.FIXED, List.of());
    assertExact(openWait(1, 0.25, phase), 0.25 * (9 + 2) / (2 * 0.25));
  }

  @ParameterizedTest
  @CsvSource({"2,1", "3,2.7", "16,12", "200,190"})
  void erlangC(int servers, double load) throws UnsolvableException {
    double term = 1;
    double notFull = 0;
    for (int n = 0; n < servers; n++) {
      notFull += term;
      term *= load / (n + 1);
    }
    double full = term / (1 - load / servers);
    assertExact(openWait(servers, load, random(1)), full / (full + notFull) / (servers - load));
  }

  /** Cobham's formula, and its preemptive-resume form, for constant services of 1 and 2. */
  @Test
  void priorityQueues() throws UnsolvableException {
    Network.Entry high = entry("high", 1, 0.3, fixed(1, 0));
    Network.Entry low = entry("low", 0, 0.2, fixed(2, 0));
    double residual = (0.3 * 1 + 0.2 * 4) / 2;

    NetworkSolution polite = solve(server("S", 1, Scheduling.NON_PREEMPTIVE, high, low));
    assertExact(load(polite, "high").arrivalWait(), residual / 0.7);
    assertExact(load(polite, "low").arrivalWait(), residual / (0.7 * 0.3));

    NetworkSolution preempting = solve(server("S", 1, Scheduling.PREEMPTIVE, high, low));
    assertExact(load(preempting, "high").arrivalWait(), 0.15 / 0.7);
    assertExact(load(preempting, "low").arrivalWait(), residual / (0.7 * 0.3) + 2 / 0.7 - 2);
  }

  /** More levels than a station compares one by one. */
  @Test
  void manyPriorities() throws UnsolvableException {
    Network.Entry[] entries = new Network.Entry[40];
    Arrays.setAll(entries, i -> entry("e" + i, -i, 0.02, random(1)));
    NetworkSolution solution = solve(server("S", 1, Scheduling.NON_PREEMPTIVE, entries));
    for (int i = 0; i < entries.length; i++) {
      double cobham = 0.8 / ((1 - 0.02 * i) * (1 - 0.02 * (i + 1)));
      assertExact(load(solution, "e" + i).arrivalWait(), cobham);
    }
  }

  /** The time of each job is its demand over 1 - ρ, whatever the distributions. */
  @ParameterizedTest
  @CsvSource({"SHARING,3.33333", "PREEMPTIVE_SHARING,1.42857", "PREEMPTIVE,1.21429", "UNLIMITED,1"})
  void urgentWorkOnAProcessor(Scheduling scheduling, double time) throws UnsolvableException {
    int any = Network.UNLIMITED;
    NetworkSolution solution =
        solve(
            new Processor("cpu", 1, scheduling),
            on("cpu", 1, server("A", any, Scheduling.FIFO, entry("a", 0, 0.3, fixed(1, 0)))),
            on("cpu", 0, server("B", any, Scheduling.FIFO, entry("b", 0, 0.2, fixed(2, 4)))));
    assertExact(load(solution, "a").phaseTimes().get(0), time);
    assertExact(solution.processors().get(0).utilization(), 0.7);
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "3,1,5", "10,1,8", "10,1,0.5", "500,1,500", "3,2,1", "12,3,4", "60,8,6"})
  void machineRepairman(int clients, int servers, double think) throws UnsolvableException {
    double weight = 1;
    double busy = 0;
    double queue = 0;
    for (int n = 1; n <= clients; n++) {
      weight *= (clients - n + 1) / think / Math.min(n, servers);
      busy += weight * Math.min(n, servers);
      queue += weight * Math.max(0, n - servers);
    }
    NetworkSolution atTask =
        solve(
            client("C", clients, think, fixed(0, 1, call("S", 1))),
            server("S", servers, random(1)));
    assertExact(delay(atTask, "C", "S").waiting(), queue / busy);

    NetworkSolution atProcessor =
        solve(
            new Processor("cpu", servers, Scheduling.FIFO),
            on("cpu", 0, client("C", clients, think, random(1))));
    assertExact(load(atProcessor, "C").phaseTimes().get(0), 1 + queue / busy);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 10, 30})
  void singleClassIsCloseToExactMva(int clients) throws UnsolvableException {
    Random random = new Random(clients);
    for (int model = 0; model < 25; model++) {
      double think = random.nextBoolean() ? 0 : 2 * clients * random.nextDouble();
      double[] demands = random.doubles(1 + random.nextInt(4), 0.2, 1.2).toArray();
      Network.Call[] calls = new Network.Call[demands.length];
      Network.Task[] tasks = new Network.Task[demands.length + 1];
      for (int k = 0; k < demands.length; k++) {
        double visits = 0.5 + 1.5 * random.nextDouble();
        calls[k] = call("S" + k, visits);
        tasks[k + 1] = server("S" + k, 1, random(demands[k] / visits));
      }
      tasks[0] = client("C", clients, think, random(0, calls));
      assertThat(load(solve(tasks), "C").throughput())
          .isCloseTo(exactMva(clients, think, demands), withinPercentage(4));
    }
  }

  private static double exactMva(int clients, double think, double[] demands) {
    double[] present = new double[demands.length];
    double throughput = 0;
    for (int n = 1; n <= clients; n++) {
      Arrays.setAll(present, k -> demands[k] * (1 + present[k]));
      double rate = n / (think + Arrays.stream(present).sum());
      Arrays.setAll(present, k -> present[k] * rate);
      throughput = rate;
    }
    return throughput;
  }

  /** Woodside 1995, section VII. */
  @Test
  void fastCoupling() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            client("Quick", 1, 0, random(1, call("short", 1))),
            client("Slow", 1, 0, random(100, call("long", 1))),
            server(
                "S",
                1,
                Scheduling.FIFO,
                entry("short", 0, 0, random(1)),
                entry("long", 0, 0, random(100))));
    assertThat(load(solution, "Quick").throughput()).isCloseTo(0.251, withinPercentage(1));
    assertThat(load(solution, "Slow").throughput()).isCloseTo(0.00499, withinPercentage(1));
  }

  /** An exponential think of 3 races an exponential second phase of 2. */
  @Test
  void overtaking() throws UnsolvableException {
    NetworkSolution solution =
        solve(client("C", 1, 3, fixed(0, 1, call("S", 1))), server("S", 1, random(1), random(2)));
    assertExact(delay(solution, "C", "S").waiting(), 2 * 2 / (2.0 + 3));
  }

  /** One client is all the concurrency there is, however many paths lead to the last server. */
  @Test
  void interlockedCallsNeverWait() throws UnsolvableException {
    NetworkSolution solution =
        solve(
            new Processor("cpu", 1, Scheduling.FIFO),
            on("cpu", 0, client("C", 1, 1, random(1, call("A", 1), call("B", 2), call("D", 1)))),
            on("cpu", 0, server("A", 1, random(1, call("B", 1)))),
            server("B", 3, random(1, call("D", 1))),
            on("cpu", 0, server("D", 1, random(1))));
    assertExact(load(solution, "C").throughput(), 1.0 / (1 + 1 + 1 + 3 + 4));
  }
}
