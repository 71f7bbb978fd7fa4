package rendez.solver.link;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.link.ProtocolSimulation.Protocol;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;

class LinkQueuesTest {
  private static final int MESSAGES = Integer.getInteger("rendez.messages", 300_000);

  private static Batching link(Protocol p) {
    return new Batching(
            p.service(),
            p.overhead(),
            p.capacity(),
            null,
            p.batch() == 0 ? null : p.batch(),
            p.blocking())
        .withPeriod(p.period());
  }

  static Stream<Protocol> grid() {
    List<Protocol> grid = new ArrayList<>();
    for (int batch : new int[] {0, 2, 4, 7}) {
      for (double period : new double[] {2.5, 6}) {
        grid.add(new Protocol(0.2, 1, 0.5, 3, period, batch, false));
        grid.add(new Protocol(0.5, 1, 0.5, 10, period, batch, false));
        grid.add(new Protocol(0.5, 1, 0.5, 3, period, batch, true));
        grid.add(new Protocol(0.9, 1, 0.5, 5, period, batch, true));
        grid.add(new Protocol(1.5, 1, 1, 8, period, batch, true));
      }
    }
    // No time-out; overheads that are often cut short; large batches; a sender's queue that fills.
    grid.add(new Protocol(0.3, 1, 0.5, 4, Double.POSITIVE_INFINITY, 1, false));
    grid.add(new Protocol(0.7, 1, 0.5, 6, Double.POSITIVE_INFINITY, 5, true));
    grid.add(new Protocol(1, 0.1, 2, 20, 5, 3, false));
    grid.add(new Protocol(100, 0.007, 0.1, 120, 1, 0, false));
    grid.add(new Protocol(100, 0.007, 0.1, 90, 1, 95, true));
    grid.add(new Protocol(1, 0.05, 0.1, 4, 3, 0, false));
    grid.add(new Protocol(1, 0.05, 0.1, 4, 3, 6, false));
    return grid.stream();
  }

  @ParameterizedTest
  @MethodSource("grid")
  void agreesWithASimulationOfTheProtocol(Protocol protocol) throws SizingException {
    LinkDelays found = LinkQueues.solve(protocol.rate(), link(protocol));
    ProtocolSimulation.Result seen = ProtocolSimulation.run(protocol, MESSAGES);

    if (Boolean.getBoolean("rendez.measure")) {
      System.out.printf(
          "%s: delay %+.2f %%, loss %.4f, %+.2f %%%n",
          protocol,
          100 * (found.delay() / seen.delay() - 1),
          seen.loss(),
          seen.loss() == 0 ? 0 : 100 * (found.loss() / seen.loss() - 1));
    }
    assertThat(found.delay()).isCloseTo(seen.delay(), withinPercentage(3));
    assertThat(found.senderWait())
        .isCloseTo(
            seen.senderWait(), within(0.03 * Math.max(seen.senderWait(), 0.1 * seen.delay())));
    assertThat(found.receiverWait()).isCloseTo(seen.receiverWait(), withinPercentage(3));
    assertThat(found.loss()).isCloseTo(seen.loss(), withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.5, 0.99, 0.99999})
  void messagesSentSinglyAtNoCostMakeAnMm1Queue(double load) throws SizingException {
    LinkDelays found = LinkQueues.solve(load, new Batching(1, 0, null, null, 1, false));

    assertThat(found.delay()).isCloseTo(1 / (1 - load), withinPercentage(0.001));
  }

  @ParameterizedTest
  @CsvSource({"0.8, 5", "3, 1", "2, 400"})
  void withACapacityTheyLoseWhatAnMm1nQueueDoes(double load, int capacity) throws SizingException {
    LinkDelays found = LinkQueues.solve(load, new Batching(1, 0, capacity, null, 1, true));

    double full = (1 - load) * Math.pow(load, capacity) / (1 - Math.pow(load, capacity + 1));
    assertThat(found.loss()).isCloseTo(full, withinPercentage(1e-6));
  }

  /** One message for each tick is an M/D/1 queue that also waits for the clock. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.9, 0.9999})
  void aSlottedLinkHasTheDelayOfItsClosedForm(double load) throws SizingException {
    LinkDelays found = LinkQueues.solve(load, new Batching(0, 0, 1, 1.0, null, false));

    assertThat(found.delay()).isCloseTo(0.5 / (1 - load), withinPercentage(0.001));
  }

  @Test
  void theLimitsOfAClockedLinkAreThoseOfSection34() {
    Stability.Range bounds =
        requireNonNull(new Stability(0.8, new Batching(1, 0.3, 12, 4.0, null, false)).bounds());

    assertThat(bounds.from()).isCloseTo(0.3 / (1 - 0.8), within(1e-9));
    assertThat(bounds.to()).isCloseTo(12 / 0.8, within(1e-9));
  }

  @Test
  void theLimitsOfAnEventDrivenLinkBehaveAsSection44Says() {
    Batching link = new Batching(1, 0.5, 10, 4.0, 4, false);
    Stability.Range small = requireNonNull(new Stability(0.5, link).bounds());
    Stability.Range large = requireNonNull(new Stability(0.5, link.withBatch(60)).bounds());

    assertThat(small.to()).isInfinite();
    assertThat(large.from()).isCloseTo(1, within(1e-6));
    assertThat(large.to()).isCloseTo(20, within(1e-6));
  }

  /** A backlog that never clears makes the mean wait of a run grow with its length. */
  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void theSimulatedLinkTurnsUnstableAtTheExactLimits(int batch) {
    Protocol protocol = new Protocol(0.65, 1, 0.3, 4, 2, batch, false);
    Stability stability = new Stability(0.65, link(protocol));
    Stability.Range range = requireNonNull(stability.exactRange());

    assertThat(range.to()).isLessThan(0.95 * requireNonNull(stability.bounds()).to());
    for (double period : new double[] {0.93 * range.from(), 1.07 * range.to()}) {
      assertThat(simulatedDelay(protocol, period)).isGreaterThan(1000);
    }
    for (double period : new double[] {1.1 * range.from(), 0.9 * range.to()}) {
      assertThat(simulatedDelay(protocol, period)).isLessThan(300);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0, true", "4, false", "4, true"})
  void noPeriodOnAFineGridBeatsTheBest(int batch, boolean blocking) {
    Batching link = link(new Protocol(0.5, 1, 0.5, 10, 4, batch, blocking));
    Tuning tuning = new Tuning(0.5);

    double least =
        IntStream.range(6, 200)
            .mapToDouble(tenths -> tuning.at(link.withPeriod(tenths / 10.0)).delay())
            .min()
            .orElseThrow();

    assertThat(requireNonNull(tuning.bestPeriod(link)).delay())
        .isBetween(0.999 * least, least + 1e-7);
  }

  @Test
  void noBatchBeatsTheBest() {
    Batching link = new Batching(0.1, 2, 40, 10.0, 30, false);
    Tuning tuning = new Tuning(4);

    double least =
        IntStream.rangeClosed(1, 40)
            .mapToObj(batch -> tuning.bestPeriod(link.withBatch(batch)))
            .filter(Objects::nonNull)
            .mapToDouble(Tuning.Point::delay)
            .min()
            .orElseThrow();

    assertThat(requireNonNull(Tuning.best(tuning.batches(link))).delay())
        .isCloseTo(least, withinPercentage(0.01));
  }

  private static double simulatedDelay(Protocol p, double period) {
    Protocol changed =
        new Protocol(p.rate(), p.service(), p.overhead(), p.capacity(), period, p.batch(), false);
    return ProtocolSimulation.run(changed, 300_000).delay();
  }
}
