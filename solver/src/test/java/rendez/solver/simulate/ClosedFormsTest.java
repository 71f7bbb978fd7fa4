package rendez.solver.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.Processor;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/** The simulator against queueing formulas. */
class ClosedFormsTest {
  private static final Effort EFFORT = new Effort(1, 0, 600_000);

  private static Network.Phase phase(double demand, double scv, Network.Call... calls) {
    return new Network.Phase(demand, scv, 0, 1, Network.Structure.FIXED, List.of(calls));
  }

  private static Network.Task server(
      String name,
      int copies,
      String processor,
      int priority,
      double rate,
      Network.Phase... phases) {
    return new Network.Task(
        name,
        new Network.Role.Server(Scheduling.FIFO),
        copies,
        processor,
        priority,
        List.of(new Network.Entry(name + ".e", 0, rate, List.of(phases))));
  }

  private static Figures simulate(List<Processor> processors, Network.Task... tasks)
      throws UnsolvableException {
    return Simulator.simulate(new Network(processors, List.of(tasks)), EFFORT);
  }

  private static double response(Figures figures, int entry) {
    NetworkSolution.EntryLoad load = figures.entries().get(entry);
    return load.arrivalWait() + load.phaseTimes().get(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 1, 3})
  void pollaczekKhinchine(double scv) throws Exception {
    Figures figures = simulate(List.of(), server("s", 1, null, 0, 0.5, phase(1, scv)));
    assertThat(figures.entries().get(0).arrivalWait())
        .isCloseTo(0.5 * (1 + scv), withinPercentage(3));
    assertThat(figures.tasks().get("s").utilization()).isCloseTo(0.5, withinPercentage(1));
  }

  /** Le Ny 1988, eq. 2. */
  @Test
  void aSecondPhaseDelaysOnlyTheNextCaller() throws Exception {
    Figures figures =
        simulate(List.of(), server("s", 1, null, 0, 0.6, phase(0.5, 1), phase(0.5, 1)));
    assertThat(response(figures, 0)).isCloseTo(1.625, withinPercentage(2));
  }

  /** Erlang's C is 1/3 for two servers at half load. */
  @Test
  void twoCopiesOrTwoCores() throws Exception {
    assertThat(response(simulate(List.of(), server("s", 2, null, 0, 1, phase(1, 1))), 0))
        .isCloseTo(4.0 / 3, withinPercentage(2));
    for (Scheduling scheduling : List.of(Scheduling.FIFO, Scheduling.SHARING)) {
      Figures figures =
          simulate(
              List.of(new Processor("p", 2, scheduling)),
              server("s", Network.UNLIMITED, "p", 0, 1, phase(1, 1)));
      assertThat(response(figures, 0)).isCloseTo(4.0 / 3, withinPercentage(2));
      assertThat(figures.processors().get(0).utilization()).isCloseTo(0.5, withinPercentage(1));
    }
  }

  @Test
  void sharingDoesNotDependOnTheVariability() throws Exception {
    Figures figures =
        simulate(
            List.of(new Processor("p", 1, Scheduling.SHARING)),
            server("s", Network.UNLIMITED, "p", 0, 0.6, phase(1, 0)));
    assertThat(response(figures, 0)).isCloseTo(1 / (1 - 0.6), withinPercentage(2));
  }

  /** Cobham's formulas, for two classes of rate 0.3 and mean 1. */
  @ParameterizedTest
  @CsvSource({
    "NON_PREEMPTIVE, 1.857, 3.143",
    "PREEMPTIVE, 1.429, 3.571",
    "PREEMPTIVE_SHARING, 1.429, 3.571"
  })
  void priorities(Scheduling scheduling, double high, double low) throws Exception {
    Figures figures =
        simulate(
            List.of(new Processor("p", 1, scheduling)),
            server("high", Network.UNLIMITED, "p", 2, 0.3, phase(1, 1)),
            server("low", Network.UNLIMITED, "p", 1, 0.3, phase(1, 1)));
    assertThat(response(figures, 0)).isCloseTo(high, withinPercentage(2));
    assertThat(response(figures, 1)).isCloseTo(low, withinPercentage(3));
  }

  private static Network alone(double service) {
    Network.Entry round =
        new Network.Entry("c.e", 0, 0, List.of(phase(0, 1, new Network.Call("s.e", 1, 0))));
    return new Network(
        List.of(),
        List.of(
            new Network.Task("c", new Network.Role.Client(1), 1, null, 0, List.of(round)),
            server("s", 1, null, 0, 0, phase(service, 1))));
  }

  @Test
  void percentilesOfAnExponentialDelay() throws Exception {
    Figures.Sample sample =
        Simulator.simulate(alone(2), EFFORT).calls().values().iterator().next().sample();
    assertThat(sample.p50()).isCloseTo(2 * Math.log(2), withinPercentage(3));
    assertThat(sample.p95()).isCloseTo(2 * Math.log(20), withinPercentage(3));
    assertThat(sample.p99()).isCloseTo(2 * Math.log(100), withinPercentage(3));
  }

  @Test
  void aboutNineteenIntervalsInTwentyHoldTheTrueMean() throws Exception {
    int covered = 0;
    for (int seed = 0; seed < 400; seed++) {
      Figures.Blocking call =
          Simulator.simulate(alone(2), new Effort(seed, 0, 2_000))
              .calls()
              .values()
              .iterator()
              .next();
      covered += Math.abs(call.delay() - 2) <= call.sample().delayError() ? 1 : 0;
    }
    assertThat(covered).isBetween(366, 392);
  }

  @Test
  void theFiguresDoNotDependOnTheNumberOfCores() throws Exception {
    List<Figures> figures = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      figures.add(pool.submit(() -> Simulator.simulate(alone(2), new Effort(7, 0, 50_000))).get());
      pool.shutdown();
    }
    assertThat(figures.get(0)).isEqualTo(figures.get(1));
    assertThat(figures.get(0).simulation().calls()).isEqualTo(50_000);
  }

  @Test
  void anOverloadIsRefusedByName() {
    assertThatThrownBy(() -> simulate(List.of(), server("disk", 1, null, 0, 1.05, phase(1, 1))))
        .hasMessageStartingWith("Calls from outside reach disk faster than it serves them");
  }
}
