package rendez.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.graph.Graphs.*;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.solver.model.Distribution;
import rendez.solver.model.SizingException;

/**
 * The methods against each other on seeded random programs. With {@code -Drendez.graphs=200} it
 * takes that many of each kind, and prints the table of docs/sections.md.
 */
class RandomGraphsTest {
  private static final int PROGRAMS = Integer.getInteger("rendez.graphs", 5);
  private static final long BUDGET = PROGRAMS > 5 ? 30_000 : 6_000;

  private interface Method {
    Estimate of(Segment program) throws SizingException;
  }

  /** A parallel segment of 4 to 12 tasks, with sequences, choices, loops and graphs inside. */
  private static Segment program(SplittableRandom random, Supplier<Segment> task) {
    int tasks = 4 + random.nextInt(9);
    int left = 1 + random.nextInt(tasks - 1);
    return parallel(part(random, left, task), part(random, tasks - left, task));
  }

  private static Segment part(SplittableRandom random, int tasks, Supplier<Segment> task) {
    if (tasks == 1) {
      return task.get();
    }
    int kind = random.nextInt(10);
    if (kind == 0 && tasks == 4) {
      return graph(
          node(task.get(), NONE, to(2, 3)),
          node(task.get(), NONE, to(3)),
          node(task.get(), from(0), END),
          node(task.get(), new Needs.All(List.of(from(0), from(1))), END));
    }
    int left = 1 + random.nextInt(tasks - 1);
    Segment one = part(random, left, task);
    Segment other = part(random, tasks - left, task);
    return switch (kind) {
      case 0, 1, 2, 3 -> parallel(one, other);
      case 4 -> either(random.nextDouble(0.2, 0.8), one, other);
      case 5 -> sequence(new Segment.Repeat(random.nextDouble(0.2, 0.6), one), other);
      default -> sequence(one, other);
    };
  }

  /** The relative errors of each method against the last, for each program. */
  private static List<double[]> errors(
      String title, Function<SplittableRandom, Segment> task, Method... methods)
      throws SizingException {
    List<double[]> errors =
        Stream.generate(() -> new double[PROGRAMS]).limit(methods.length - 1).toList();
    for (int seed = 0; seed < PROGRAMS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Segment program = program(random, () -> task.apply(random));
      double truth = methods[methods.length - 1].of(program).time();
      for (int i = 0; i < errors.size(); i++) {
        errors.get(i)[seed] = methods[i].of(program).time() / truth - 1;
      }
    }
    for (int i = 0; PROGRAMS > 5 && i < errors.size(); i++) {
      DoubleSummaryStatistics range =
          Arrays.stream(errors.get(i)).map(error -> 100 * error).summaryStatistics();
      System.out.printf(
          Locale.ROOT,
          "%s [%d]: mean %.1f %%, from %+.1f %% to %+.1f %%%n",
          title,
          i,
          100 * size(errors.get(i)),
          range.getMin(),
          range.getMax());
    }
    return errors;
  }

  private static double size(double[] errors) {
    return Arrays.stream(errors).map(Math::abs).average().orElseThrow();
  }

  private static List<double[]> againstSimulation(
      String title, Function<SplittableRandom, Segment> task) throws SizingException {
    return errors(
        title + ": markov, segments against simulate",
        task,
        Graphs::markov,
        Graphs::segments,
        program -> simulated(program, BUDGET));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.000001", "2, 0.15", "4, 0.3", "100, 0.3"})
  void exponentialTimes(int count, double bound) throws SizingException {
    Function<SplittableRandom, Segment> task =
        random -> exp(cores(count), random.nextDouble(0.5, 2));

    double[] heuristics =
        errors(
                "exp, " + count + " cores: segments against markov",
                task,
                Graphs::segments,
                Graphs::markov)
            .get(0);

    assertThat(size(heuristics)).isLessThan(bound);
    assertThat(size(againstSimulation("exp, " + count + " cores", task).get(0))).isLessThan(0.025);
  }

  @Test
  void constantTimes() throws SizingException {
    List<double[]> errors =
        againstSimulation(
            "constant, 4 cores", random -> constant(cores(4), random.nextDouble(0.5, 2)));

    assertThat(size(errors.get(1))).isLessThan(0.05).isLessThan(size(errors.get(0)));
  }

  @Test
  void whatTheHeuristicsCallExactIsWhatTheSimulatorFinds() throws SizingException {
    int exact = 0;
    for (int seed = 0; seed < 20 * PROGRAMS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Segment program =
          program(
              random,
              () -> constant(random.nextInt(4) == 0 ? OWN : cores(2), random.nextDouble(0.5, 2)));
      Estimate estimate = segments(program);
      if (estimate.isExact()) {
        exact++;
        assertThat(estimate.time())
            .isCloseTo(simulated(program, 100).time(), withinPercentage(0.1));
      }
    }
    assertThat(exact).isGreaterThan(5);
  }

  @Test
  void uniformTimes() throws SizingException {
    Function<SplittableRandom, Segment> task =
        random ->
            Segment.task(
                new Route.Visit(
                    cores(4), new Distribution.Uniform(0.5, 1.5).times(random.nextDouble(0.5, 2))));

    assertThat(size(againstSimulation("uniform, 4 cores", task).get(1))).isLessThan(0.1);
  }

  @Test
  void twoClassesOnAProcessorAndADisk() throws SizingException {
    Station disk = new Station("disk", 1, true);
    Function<SplittableRandom, Segment> task =
        random ->
            Segment.task(
                new Route.Series(
                    List.of(visit(cores(2), random.nextBoolean() ? 0.5 : 3), visit(disk, 0.5))));

    assertThat(size(againstSimulation("two classes", task).get(0))).isLessThan(0.1);
  }

  @Test
  void thePapersMachine() throws SizingException {
    assertThat(
            size(
                againstSimulation("the paper's machine", random -> Segment.task(cluster())).get(0)))
        .isLessThan(0.1);
  }
}
