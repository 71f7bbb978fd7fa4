package rendez.cli.lqn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.solver.model.Network;
import rendez.solver.model.NetworkSolution;
import rendez.solver.model.UnsolvableException;
import rendez.solver.srn.SrnSolver;

/** The SRN approximation on the LQN files of the corpus. */
class ReferenceModelsTest {
  private static final Path CORPUS = Path.of(System.getProperty("rendez.root"), "corpus");

  private static Network read(String name) throws IOException, LqnException {
    return LqnText.read(name, Files.readString(CORPUS.resolve(name + ".lqn")));
  }

  /** Throughputs by task, and delays by {@code from>to}. */
  private static Map<String, Double> solve(Network network) throws UnsolvableException {
    NetworkSolution solution = SrnSolver.solve(network);
    Map<String, Double> figures = new HashMap<>();
    solution.tasks().forEach(task -> figures.put(task.task(), task.throughput()));
    for (NetworkSolution.CallDelay call : solution.calls()) {
      figures.put(call.from() + ">" + call.to(), call.waiting() + call.service());
    }
    return figures;
  }

  @Test
  void figure3MatchesTheAuthorsProgram() throws Exception {
    List<String> rows = Files.readAllLines(CORPUS.resolve("figure3/expected.csv"));
    assertThat(rows).hasSize(21);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Map<String, Double> figures = solve(read("figure3/" + cells[0]));
      for (int client = 1; client <= 2; client++) {
        assertThat(figures.get("t" + client))
            .as(cells[0] + " t" + client)
            .isCloseTo(Double.parseDouble(cells[client]), withinPercentage(5));
      }
    }
  }

  /** Woodside 1995, table V: the approximate throughputs of t1 and t2. */
  @ParameterizedTest
  @CsvSource({
    "A01, 0.01, 0.025452, 0.013287", "A01, 0.02, 0.025392, 0.013284",
    "A01, 0.05, 0.025210, 0.013273", "A01, 0.10, 0.024903, 0.013253",
    "B01, 0.01, 0.024540, 0.013226", "B01, 0.02, 0.024490, 0.013216",
    "B01, 0.05, 0.024343, 0.013187", "B01, 0.10, 0.024095, 0.013137"
  })
  void communicationDelaysFollowTableV(String name, double transit, double first, double second)
      throws Exception {
    Network network = read("figure3/" + name);
    Map<String, Double> delayed = solve(withTransit(network, transit));
    assertThat(delayed.get("t1")).isCloseTo(first, withinPercentage(5));
    assertThat(delayed.get("t2")).isCloseTo(second, withinPercentage(5));
    double printedFall = 1 - first / (name.equals("A01") ? 0.025512 : 0.024589);
    assertThat(1 - delayed.get("t1") / solve(network).get("t1"))
        .isCloseTo(printedFall, withinPercentage(50));
  }

  static Network withTransit(Network network, double transit) {
    List<Network.Task> tasks = new ArrayList<>();
    for (Network.Task task : network.tasks()) {
      List<Network.Entry> entries = new ArrayList<>();
      for (Network.Entry entry : task.entries()) {
        List<Network.Phase> phases =
            entry.phases().stream().map(phase -> withTransit(phase, transit)).toList();
        entries.add(new Network.Entry(entry.name(), 0, entry.arrivalRate(), phases));
      }
      tasks.add(new Network.Task(task.name(), task.role(), 1, task.processor(), 0, entries));
    }
    return new Network(network.processors(), tasks);
  }

  private static Network.Phase withTransit(Network.Phase phase, double transit) {
    List<Network.Call> calls =
        phase.calls().stream().map(c -> new Network.Call(c.entry(), c.count(), transit)).toList();
    return new Network.Phase(phase.demand(), 1, 0, 1, phase.structure(), calls);
  }

  /** On these models, lqns is off by 10.1 % on throughput and 28.2 % on delay. */
  @ParameterizedTest
  @CsvSource({"throughput, 0.055", "delay, 0.16"})
  void layeredModelsAreCloseToSimulation(String measure, double meanError) throws Exception {
    JsonNode expected =
        new ObjectMapper().readTree(CORPUS.resolve("layered/expected.json").toFile());
    assertThat(expected).hasSize(20);
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
    for (Map.Entry<String, JsonNode> model : expected.properties()) {
      Map<String, Double> figures = solve(read("layered/" + model.getKey()));
      for (Map.Entry<String, JsonNode> truth :
          model.getValue().get("lqsim").get(measure).properties()) {
        errors.accept(Math.abs(figures.get(truth.getKey()) / truth.getValue().asDouble() - 1));
      }
    }
    assertThat(errors.getAverage()).isLessThan(meanError);
  }
}
