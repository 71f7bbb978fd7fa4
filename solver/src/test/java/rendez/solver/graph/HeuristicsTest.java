package rendez.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rendez.solver.graph.Graphs.*;

import java.util.Map;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Section;
import rendez.solver.model.SizingException;
import rendez.solver.simulate.Effort;

/** The segment heuristics against the paper's equations, worked by hand. */
class HeuristicsTest {
  @Test
  void sequencesChoicesAndLoopsWeighTheirParts() throws SizingException {
    Segment pair = copies(2, constant(OWN, 3));
    Estimate estimate =
        segments(
            sequence(
                constant(OWN, 1),
                Segment.loop(4, either(0.25, pair, constant(OWN, 2))),
                new Segment.Repeat(0.5, pair)));

    assertThat(estimate.levels())
        .containsExactly(Map.entry(1, 1 + 4 * 0.75 * 2), Map.entry(2, 4 * 0.25 * 3 + 2 * 3));
    assertThat(estimate.tasks()).isCloseTo(1 + 4 * 1.25 + 4, within(1e-12));
  }

  @Test
  void aParallelPairFollowsSectionFivePointFour() throws SizingException {
    Station two = cores(2);
    // A has T = 3/2, N = 2, p(1) = 2/3 and p(2) = 1/3. B has T = 4 and N = 4.
    Segment a = graph(node(exp(two, 1), NONE, END), node(exp(two, 1), NONE, END));
    Segment b = Segment.loop(4, exp(two, 1));
    double rateOfA = 2 / 3.0 * 1 + 1 / 3.0 * (2 * 2 / 3.0);
    double rateOfB = 2 / 3.0 * 1 + 1 / 3.0 * (2 / 3.0);
    double together = 2 / rateOfA;

    Estimate estimate = segments(parallel(a, b));

    assertThat(estimate.time()).isCloseTo(together + 4 - rateOfB * together, within(1e-12));
    assertThat(estimate.levels().get(3)).isCloseTo(together / 3, within(1e-12));
    assertThat(estimate.isExact()).isFalse();
  }

  @Test
  void parallelSequencesOfConstantTimesAreExact() throws SizingException {
    Station two = cores(2);
    Segment program =
        parallel(
            sequence(constant(two, 1), copies(3, constant(two, 1))),
            constant(two, 2),
            constant(two, 6));
    // Three tasks for 1.5, five for 2.5, and the longest has 4 left.
    Estimate estimate = segments(program);

    assertThat(estimate.time()).isCloseTo(8, within(1e-12));
    assertThat(estimate.levels().keySet()).containsExactly(1, 3, 5);
    assertThat(estimate.isExact()).isTrue();
    assertThat(simulated(program, 1000).time()).isCloseTo(8, within(1e-9));
  }

  @Test
  void takingTurnsIsLeftToTheSimulation() throws SizingException {
    Computation queued = new Computation(copies(10, constant(new Station("cores", 4, true), 1)));
    Answers answers = Answers.of(queued, null, STATES, Effort.DEFAULT);

    assertThat(answers.chosen()).isEqualTo(Section.Way.SIMULATE);
    assertThat(answers.best().time()).isCloseTo(3, within(1e-9));
  }
}
