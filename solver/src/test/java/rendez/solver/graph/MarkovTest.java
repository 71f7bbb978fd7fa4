package rendez.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.graph.Graphs.*;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import rendez.solver.model.SizingException;

/** The Markov process against closed forms. */
class MarkovTest {
  private static final Segment ONE = exp(OWN, 1);

  private static void assertTakes(Segment segment, double time) throws SizingException {
    assertThat(markov(segment).time()).isCloseTo(time, withinPercentage(1e-3));
    // The simulator has rules of its own for all that the net can hold.
    Estimate simulated = simulated(segment, 4_000);
    assertThat(simulated.time())
        .isCloseTo(time, within(2.5 * simulated.trust().halfWidth() + 1e-9));
  }

  @Test
  void likeTasksTakeAHarmonicSum() throws SizingException {
    Estimate estimate = markov(copies(5, exp(OWN, 2)));

    assertThat(estimate.time()).isCloseTo(2 * harmonic(5), within(1e-12));
    assertThat(estimate.levels().get(4)).isCloseTo(2.0 / 4, within(1e-12));
    assertThat(estimate.tasks()).isCloseTo(5, within(1e-12));
    assertThat(estimate.serialTime()).isCloseTo(10, within(1e-12));
    assertThat(estimate.isExact()).isTrue();
    assertThat(markov(copies(1000, exp(cores(8), 1))).time())
        .isCloseTo(992.0 / 8 + harmonic(8), within(1e-9));
  }

  @Test
  void unlikeTasksTakeTheirGreatestTime() throws SizingException {
    assertTakes(
        parallel(ONE, exp(OWN, 0.5), exp(OWN, 0.25)),
        1 + 1 / 2.0 + 1 / 4.0 - 1 / 3.0 - 1 / 5.0 - 1 / 6.0 + 1 / 7.0);
    // The greater of two Erlang-2 times is 4 less the lesser, which is 5/4.
    assertTakes(copies(2, Segment.loop(2, ONE)), 2.75);
    assertTakes(copies(2, copies(2, sequence(ONE, Segment.nothing()))), harmonic(4));
  }

  @Test
  void oneCoreDoesAllTheWorkInAnyOrder() throws SizingException {
    Station core = cores(1);
    Segment fork = sequence(exp(core, 1), parallel(exp(core, 2), exp(core, 3)));

    assertTakes(
        parallel(
            copies(2, fork),
            either(0.25, exp(core, 4), exp(core, 8)),
            new Segment.Repeat(0.5, exp(core, 1))),
        12 + 7 + 2);
  }

  @Test
  void aGeometricLoopOfAnExponentialTaskIsExponential() throws SizingException {
    assertTakes(copies(3, new Segment.Repeat(0.75, ONE)), 4 * harmonic(3));
    assertTakes(
        copies(2, new Segment.Repeat(0.5, either(0.5, ONE, Segment.nothing()))),
        2 * (4 / 9.0 * 1.5 * 1.5 / 2 + 4 / 9.0 * 1.5 / 2));
  }

  @Test
  void operandsAreJoinedByAndOrAndRace() throws SizingException {
    Function<Needs, Segment> join =
        needs -> graph(node(ONE, NONE, to(2)), node(ONE, NONE, to(2)), node(ONE, needs, END));
    Segment any = join.apply(new Needs.Any(List.of(from(0), from(1))));

    assertTakes(join.apply(new Needs.All(List.of(from(0), from(1)))), 2.5);
    assertTakes(any, 2.75);
    assertThat(markov(any).tasks()).isCloseTo(4, within(1e-12));
    // Half a second until the first ends, and then the greater of the loser and the third.
    assertTakes(join.apply(new Needs.First(List.of(0, 1))), 0.5 + 1.5);
  }

  @Test
  void arcsAreEnabledOneByOneOrExclusively() throws SizingException {
    Function<Sends, Segment> fork =
        sends ->
            graph(node(ONE, NONE, sends), node(ONE, from(0), END), node(exp(OWN, 3), from(0), END));
    List<Sends.Weighted> arcs = List.of(arc(1, 0.25), arc(2, 0.75));

    assertTakes(fork.apply(new Sends.One(arcs)), 1 + 0.25 + 0.75 * 3);
    assertTakes(fork.apply(new Sends.All(arcs)), 1 + 0.25 + 0.75 * 3 - 0.25 * 0.75 * 0.75);
  }

  @Test
  void aNodeWithAPartOfItsOperandsIsCounted() throws SizingException {
    Segment graph =
        graph(
            node(ONE, NONE, new Sends.All(List.of(arc(2, 0.3)))),
            node(ONE, NONE, to(2)),
            node(ONE, new Needs.All(List.of(from(0), from(1))), END));

    assertTakes(graph, 1.5 + 0.3);
    assertThat(markov(graph).trust().stranded()).isCloseTo(0.7, within(1e-12));
  }

  @Test
  void graphsNestInParallelBranchesAndInEachOther() throws SizingException {
    Segment two = graph(node(ONE, NONE, to(1)), node(graph(node(ONE, NONE, END)), from(0), END));

    assertTakes(sequence(copies(2, two), ONE), 3.75);
  }

  @Test
  void aLoopMayRunAheadOfItsTasks() throws SizingException {
    Station core = cores(1);
    Sends again = new Sends.All(List.of(arc(0, 0.6), arc(1, 1)));
    Segment loop =
        graph(
            new Segment.Node(exp(core, 1), true, from(0), again, null),
            node(exp(core, 3), from(0), END));

    assertThat(markov(loop).time()).isCloseTo(4 / 0.4, withinPercentage(0.01));
    assertThat(simulated(loop, 20_000).time()).isCloseTo(4 / 0.4, withinPercentage(4));
  }

  @Test
  void oneResultSendsOnePacketToEachModule() throws SizingException {
    Segment.Memory near = new Segment.Memory("near", visit(new Station("near", 1, false), 1));
    Segment.Memory far = new Segment.Memory("far", visit(new Station("far", 1, false), 1));
    Function<Segment.Memory, Segment> fork =
        second ->
            graph(
                node(ONE, NONE, to(1, 2)),
                new Segment.Node(ONE, false, from(0), END, near),
                new Segment.Node(ONE, false, from(0), END, second));

    assertTakes(fork.apply(near), 1 + 1 + 1.5);
    assertTakes(fork.apply(far), 1 + 2.75);
    assertThat(markov(fork.apply(far)).tasks()).isCloseTo(3, within(1e-12));
    assertThat(new Computation(fork.apply(near)).hasDistributedSynchronization()).isFalse();
    assertThat(new Computation(fork.apply(far)).hasDistributedSynchronization()).isTrue();
  }

  @Test
  void staticAllocationKeepsTasksApart() throws SizingException {
    Segment placed =
        parallel(
            copies(2, exp(new Station("a", 1, false), 1)),
            copies(2, exp(new Station("b", 1, false), 1)));

    assertTakes(placed, 2.75);
    assertThat(new Computation(placed).hasStaticAllocation()).isTrue();
  }

  @Test
  void equivalentStatesAreMerged() throws SizingException {
    Segment.Node[] six = Collections.nCopies(6, node(ONE, NONE, END)).toArray(Segment.Node[]::new);
    Estimate estimate = markov(graph(six));

    assertThat(estimate.time()).isCloseTo(harmonic(6), within(1e-12));
    assertThat(estimate.trust().states()).isEqualTo(63);
    assertThat(estimate.trust().mergedStates()).isEqualTo(6);
  }

  @Test
  void whatHasNoAnswerIsRefused() {
    Segment ring = graph(new Segment.Node(ONE, true, from(0), to(0), null));

    assertThatThrownBy(() -> markov(ring)).hasMessageContaining("may never end");
    assertThatThrownBy(() -> new Computation(copies(50, ONE)).markov(49))
        .hasMessageContaining("more than 49 states");
    assertThatThrownBy(() -> new Computation(copies(2000, copies(2000, ONE))))
        .hasMessageContaining("at once");
  }
}
