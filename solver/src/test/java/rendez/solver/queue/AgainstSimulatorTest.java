package rendez.solver.queue;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.solver.Predictor;
import rendez.solver.Programs;
import rendez.solver.Settings;
import rendez.solver.model.Distribution;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Origin;
import rendez.solver.model.SizingException;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.simulate.Effort;

/**
 * The formulas and the paper's own simulation against ours. {@code -Dqueue.calls=N} prints them.
 */
class AgainstSimulatorTest {
  private static final @Nullable Long CALLS = Long.getLong("queue.calls");

  /** So many clients call nearly at random. */
  private static final int CROWD = 2_000;

  /** Table 2, with its intervals. Its 2.369 is 2.269, as its error of 1.4 % shows. */
  @ParameterizedTest
  @CsvSource({
    "0.2,     2.301, 2.269, 2.254, 0.031",
    "0.4,     2.083, 2.059, 1.918, 0.095",
    "0.6,     1.900, 1.854, 1.805, 0.086",
    "exp,     1.622, 1.370, 1.304, 0.017",
    "uniform, 1.368, 0.926, 0.825, 0.031"
  })
  void table2(String kind, double first, double second, double third, double interval)
      throws SizingException {
    Server server = server(kind);
    List<Figures.Blocking> simulated =
        simulate(server, 3, CROWD, CROWD / 0.6 - first - second - third);
    List<Series.Stage> stages = new Series(List.of(server, server, server)).at(0.6);
    double[] printed = {first, second, third};
    for (int i = 0; i < 3; i++) {
      double delay = simulated.get(i).delay();
      Series.Stage stage = stages.get(i);
      show(kind + " " + (i + 1), simulated.get(i), stage.queue().delay(), stage.refinedDelay());
      assertThat(delay).isCloseTo(printed[i], within(interval + 0.025 * delay));
      assertThat(stage.refinedDelay()).isCloseTo(delay, withinPercentage(i == 0 ? 3 : 22));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.8, 12, 20",
    "0.4, 12, 6",
    "exp, 3, 2",
    "uniform, 4, 3",
    "constant, 4, 3",
    "constant, 1, 0.5"
  })
  void finiteSource(String kind, int clients, double think) throws SizingException {
    Server server = server(kind);
    Figures.Blocking simulated = simulate(server, 1, clients, think).get(0);
    FiniteSource exact = FiniteSource.exact(server, clients, think);
    FiniteSource approximate = FiniteSource.productForm(server, clients, think);
    show(kind + " " + clients + " " + think, simulated, exact.delay(), approximate.delay());
    assertThat(exact.delay()).isCloseTo(simulated.delay(), withinPercentage(3));
    assertThat(exact.throughput()).isCloseTo(simulated.throughput(), withinPercentage(1));
  }

  private static void show(String name, Figures.Blocking simulated, double one, double other) {
    if (CALLS != null) {
      System.out.printf(
          Locale.ROOT,
          "%s: simulated %.3f +- %.3f at %.4f/s; formulas %.3f, %.3f%n",
          name,
          simulated.delay(),
          requireNonNull(simulated.sample()).delayError(),
          simulated.throughput(),
          one,
          other);
    }
  }

  /** Each is occupied for 1 s by a call. A number is the paper's alpha. */
  private static Server server(String kind) throws SizingException {
    Distribution half =
        Map.<String, Distribution>of(
                "exp", new Distribution.Exponential(0.5),
                "uniform", new Distribution.Uniform(0, 1),
                "constant", new Distribution.Constant(0.5))
            .get(kind);
    return half == null
        ? Server.exponentialInAll(1, Double.parseDouble(kind))
        : Server.of(half, half, 1);
  }

  private static List<Figures.Blocking> simulate(
      Server server, int count, int clients, double think) {
    Programs p = new Programs();
    List<Step> round = new ArrayList<>(List.of(p.sleepExp(think)));
    for (int i = 0; i < count; i++) {
      p.task(
          "S" + i,
          1,
          p.forever(
              p.accept("E", work(p, server.first())),
              p.chance(server.second().chance(), work(p, server.second()))));
      round.add(p.call("S" + i, "E"));
    }
    p.task("Clients", clients, p.forever(round.toArray(Step[]::new)));
    Effort effort = new Effort(1, 0, CALLS == null ? 100_000L * count * count : CALLS);
    return Predictor.predict(p.build(), new Settings(Method.SIMULATE, effort, 0)).calls().stream()
        .map(call -> requireNonNull(call.blocking()))
        .toList();
  }

  private static Step work(Programs p, Phase phase) {
    return new Step.Compute(p.span(), new Time(phase.time(), Origin.ANNOTATION));
  }
}
