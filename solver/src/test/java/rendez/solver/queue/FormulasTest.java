package rendez.solver.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import rendez.solver.model.Distribution;
import rendez.solver.model.Distribution.Constant;
import rendez.solver.model.Distribution.Exponential;
import rendez.solver.model.Distribution.Gamma;
import rendez.solver.model.Distribution.Uniform;
import rendez.solver.model.SizingException;

/** The recursions against the paper's closed forms, against each other, and against sampling. */
class FormulasTest {
  @ParameterizedTest
  @CsvSource({"0.6, 0.2", "0.3, 0.9", "0.95, 0.5", "0.5, 0"})
  void statesAreEquations14And15(double rate, double alpha) throws SizingException {
    double mu1 = 1 / (1 - alpha);
    double scale = (1 - rate) / (rate + mu1 - 1);
    for (States.State state : States.open(Server.exponentialInAll(1, alpha), rate, 30)) {
      double slow = Math.pow(rate, state.callers());
      double fast = Math.pow(rate / (rate + mu1), state.callers());
      assertThat(state.first()).isCloseTo(scale * (rate * slow + (mu1 - 1) * fast), within(1e-12));
      assertThat(state.second())
          .isCloseTo(scale * (mu1 - 1) * rate * (slow - fast / (rate + mu1)), within(1e-12));
    }
  }

  @Test
  void aChannelIsAnMm1QueueWithoutItsCustomerInService() throws SizingException {
    Server channel = Server.of(new Constant(0), new Exponential(2), 1);
    assertThat(channel.notation()).isEqualTo("M/0+M/1");
    for (States.State state : States.open(channel, 0.4, 20)) {
      assertThat(state.first()).isCloseTo(state.callers() == 0 ? 0.2 : 0, within(1e-12));
      assertThat(state.second()).isCloseTo(0.2 * Math.pow(0.8, state.callers() + 1), within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.5, 1", "0.1, 2, 0.3", "0, 1, 1", "1, 0, 1"})
  void statesAndDelaysKeepLittlesLaw(double first, double second, double alpha)
      throws SizingException {
    Server server = Server.of(new Exponential(first), new Exponential(second), alpha);
    assertThat(callers(States.open(server, 0.6, 500)))
        .isCloseTo(server.at(0.6).callers(), within(1e-9));
    for (int clients : new int[] {1, 5, 400}) {
      FiniteSource exact = FiniteSource.exact(server, clients, 300);
      assertThat(callers(States.closed(server, clients, 300, clients)))
          .isCloseTo(exact.throughput() * exact.delay(), withinPercentage(1e-5));
    }
  }

  private static double callers(List<States.State> states) {
    return states.stream().mapToDouble(state -> state.callers() * state.probability()).sum();
  }

  static List<Server> servers() throws SizingException {
    return List.of(
        Server.of(new Exponential(0.5), new Exponential(0.5), 1),
        Server.of(new Uniform(0, 0.4), new Uniform(0.1, 1.5), 1),
        Server.of(new Constant(0.4), new Constant(2), 0.3),
        Server.of(new Gamma(0.3, 0.5), new Gamma(0.7, 1.5), 1));
  }

  @ParameterizedTest
  @MethodSource("servers")
  void manyClientsCallAsIfAtRandom(Server server) throws SizingException {
    assertThat(FiniteSource.exact(server, 30_000, 50_000).delay())
        .isCloseTo(server.at(0.6).delay(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @MethodSource("servers")
  void departuresAreThoseOfASampledQueue(Server server) {
    RandomGenerator random = new Well19937c(1);
    SummaryStatistics gaps = new SummaryStatistics();
    double arrival = 0;
    double released = 0;
    double ready = 0;
    double overtaken = 0;
    for (int call = 0; call < 200_000; call++) {
      arrival -= Math.log(random.nextDouble()) / 0.6;
      overtaken += arrival > released && arrival < ready ? 1 : 0;
      double release = Math.max(arrival, ready) + draw(server.first(), random);
      gaps.addValue(release - released);
      released = release;
      ready = release + draw(server.second(), random);
    }
    Departures departures = Departures.of(server, 0.6);
    assertThat(departures.scv())
        .isCloseTo(gaps.getVariance() / Math.pow(gaps.getMean(), 2), withinPercentage(1.5));
    assertThat(departures.overtaken()).isCloseTo(overtaken / gaps.getN(), within(0.004));
  }

  private static double draw(Phase phase, RandomGenerator random) {
    Distribution time = phase.time();
    if (random.nextDouble() >= phase.chance()) {
      return 0;
    } else if (time instanceof Uniform uniform) {
      return uniform.low() + random.nextDouble() * (uniform.high() - uniform.low());
    }
    return time.scv() == 0
        ? time.mean()
        : new GammaDistribution(random, 1 / time.scv(), time.mean() * time.scv()).sample();
  }
}
