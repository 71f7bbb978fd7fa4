package rendez.solver.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.graph.Graphs.*;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rendez.solver.model.SizingException;

/** The machine's rates against closed forms and mean value analysis. */
class SpeedsTest {
  private final Speeds speeds = new Speeds();

  private double throughput(Route route, int customers) throws SizingException {
    return customers
        * speeds.of(Counts.NONE.plus(speeds.classOf(route), customers))[0]
        / route.work();
  }

  @Test
  void aBalancedNetworkHasItsKnownThroughput() throws SizingException {
    Route route =
        new Route.Series(
            Stream.of("a", "b", "c")
                .<Route>map(name -> visit(new Station(name, 1, true), 2))
                .toList());

    for (int n : new int[] {1, 2, 7, 3000}) {
      assertThat(throughput(route, n)).isCloseTo(n / (2.0 * (n + 2)), within(1e-9));
    }
  }

  @Test
  void severalServersAndADelayAreTheRepairmenModel() throws SizingException {
    Route route = new Route.Series(List.of(visit(OWN, 4), visit(new Station("crew", 3, true), 5)));
    double weight = 1;
    double sum = 1;
    double served = 0;
    for (int broken = 1; broken <= 9; broken++) {
      double repairs = Math.min(broken, 3) / 5.0;
      weight *= (9 - broken + 1) / 4.0 / repairs;
      sum += weight;
      served += weight * repairs;
    }

    assertThat(throughput(route, 9)).isCloseTo(served / sum, within(1e-12));
  }

  @Test
  void twoClassesAgreeWithMeanValueAnalysis() throws SizingException {
    Station a = new Station("a", 1, false);
    Station b = new Station("b", 1, false);
    int first = speeds.classOf(new Route.Series(List.of(visit(a, 1), visit(b, 3))));
    int second = speeds.classOf(new Route.Series(List.of(visit(a, 4), visit(b, 1))));

    // Each meets the other as it is when alone.
    assertThat(speeds.of(Counts.NONE.plus(first, 1).plus(second, 1)))
        .containsExactly(
            new double[] {4 / (1 * 1.8 + 3 * 1.2), 5 / (4 * 1.25 + 1 * 1.75)}, within(1e-12));
  }

  @Test
  void thePapersMachineRisesFromOneTaskToItsProcessorsLimit() throws SizingException {
    assertThat(throughput(cluster(), 1)).isCloseTo(1 / 4.2, within(1e-12));
    assertThat(throughput(cluster(), 2000)).isCloseTo(3 / 2.0, withinPercentage(0.2));
  }
}
