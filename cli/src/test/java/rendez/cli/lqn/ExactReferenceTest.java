package rendez.cli.lqn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.exact.ExactSolver;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.UnsolvableException;

/** The exact method on the LQN files of the corpus. */
class ExactReferenceTest {
  private static final Path CORPUS = Path.of(System.getProperty("rendez.root"), "corpus");

  private static Network read(String name) throws IOException, LqnException {
    return LqnText.read(name, Files.readString(CORPUS.resolve(name + ".lqn")));
  }

  /**
   * Throughputs by task, and delays by {@code from>to}. As in lqsim, a delay is the call's own wait
   * plus the first phase averaged over all callers of the entry.
   */
  private static Map<String, Double> solve(Network network) throws UnsolvableException {
    NetworkSolution solution = ExactSolver.solve(network, ExactSolver.DEFAULT_STATE_LIMIT);
    Map<String, Double> figures = new HashMap<>();
    solution.tasks().forEach(task -> figures.put(task.task(), task.throughput()));
    Map<String, Double> firstPhases = new HashMap<>();
    solution.entries().forEach(entry -> firstPhases.put(entry.entry(), entry.phaseTimes().get(0)));
    for (NetworkSolution.CallDelay call : solution.calls()) {
      figures.put(call.from() + ">" + call.to(), call.waiting() + firstPhases.get(call.to()));
    }
    return figures;
  }

  @Test
  void figure3MatchesTheAuthorsMarkovSolution() throws Exception {
    List<String> rows = Files.readAllLines(CORPUS.resolve("figure3/expected.csv"));
    List<String> closed = rows.stream().filter(row -> row.endsWith(",exact")).toList();
    assertThat(closed).hasSize(16);
    for (String row : closed) {
      String[] cells = row.split(",", -1);
      Map<String, Double> figures = solve(read("figure3/" + cells[0]));
      for (int client = 1; client <= 2; client++) {
        assertThat(figures.get("t" + client))
            .as(cells[0] + " t" + client)
            .isCloseTo(Double.parseDouble(cells[2 + client]), withinPercentage(0.02));
      }
    }
  }

  /**
   * Woodside 1995, table V. The paper does not say where in a call its exact model put the delay.
   */
  @ParameterizedTest
  @CsvSource({
    "A01, 0.01, 0.025347, 0.014890", "A01, 0.02, 0.025298, 0.014916",
    "A01, 0.05, 0.025184, 0.014967", "A01, 0.10, 0.025026, 0.015022",
    "B01, 0.01, 0.024454, 0.014954", "B01, 0.02, 0.024426, 0.014964",
    "B01, 0.05, 0.024372, 0.014972", "B01, 0.10, 0.024312, 0.014956"
  })
  void communicationDelaysFollowTableV(String name, double transit, double first, double second)
      throws Exception {
    Map<String, Double> delayed =
        solve(ReferenceModelsTest.withTransit(read("figure3/" + name), transit));
    assertThat(delayed.get("t1")).isCloseTo(first, withinPercentage(1.5));
    assertThat(delayed.get("t2")).isCloseTo(second, withinPercentage(1.5));
  }

  /** The models with up to 75,000 states. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "m01", "m02", "m04", "m07", "m08", "m12", "m13", "m14", "m15", "m18", "m19", "m20"
      })
  void layeredModelsAgreeWithSimulation(String name) throws Exception {
    JsonNode simulated =
        new ObjectMapper()
            .readTree(CORPUS.resolve("layered/expected.json").toFile())
            .get(name)
            .get("lqsim");
    Map<String, Double> figures = solve(read("layered/" + name));
    assertClose(figures, simulated.get("throughput"), 0.5);
    assertClose(figures, simulated.get("delay"), 2);
  }

  private static void assertClose(Map<String, Double> figures, JsonNode expected, double percent) {
    assertThat(expected).isNotEmpty();
    for (Map.Entry<String, JsonNode> truth : expected.properties()) {
      assertThat(figures.get(truth.getKey()))
          .as(truth.getKey())
          .isCloseTo(truth.getValue().asDouble(), withinPercentage(percent));
    }
  }
}
