package rendez.solver.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.Predictor;
import rendez.solver.Programs;
import rendez.solver.Settings;
import rendez.solver.SharedCores;
import rendez.solver.model.Distribution;
import rendez.solver.model.Method;
import rendez.solver.model.Origin;
import rendez.solver.model.Policies;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** What holds for any scheduler that is fair and leaves no core idle while there is work. */
class FairCpuTest {
  private final Programs p = new Programs();

  private Prediction solve(int cores) {
    Program plain = p.build();
    Program sliced =
        plain.withPolicies(plain.policies().with(new Policies.Slices(1.4e-3, 4e-3, 0)));
    return Predictor.predict(
        SharedCores.apply(sliced, cores),
        new Settings(Method.SIMULATE, new Effort(1, 0, 40_000), 1));
  }

  private static double rounds(Prediction prediction, String task) {
    return prediction.tasks().stream()
        .filter(row -> row.row().name().equals(task))
        .findFirst()
        .orElseThrow()
        .load()
        .throughput();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void busyTasksGetEqualSharesOfAllTheCores(int cores) {
    p.object("Tally", p.procedure("Add"));
    p.task("Short", cores, p.forever(p.compute(0.001), p.call("Tally", "Add")));
    p.task("Long", cores, p.forever(p.compute(0.010), p.call("Tally", "Add")));
    Prediction prediction = solve(cores);

    assertThat(rounds(prediction, "Short")).isCloseTo(cores * 0.5 / 0.001, withinPercentage(2));
    assertThat(rounds(prediction, "Long")).isCloseTo(cores * 0.5 / 0.010, withinPercentage(2));
  }

  /** The machine repair model: 3 clients and a service of a fifth of their pause. */
  @Test
  void aServerOnOneCoreHasTheThroughputOfAnyOtherOrder() {
    Time work = new Time(new Distribution.Exponential(0.002), Origin.ANNOTATION);
    p.task("Server", 1, p.forever(p.accept("Get", new Step.Compute(p.span(), work))));
    p.task("Clients", 3, p.forever(p.sleepExp(0.010), p.call("Server", "Get")));
    double idle = 1 / (1 + 3 * 0.2 + 6 * 0.04 + 6 * 0.008);

    assertThat(rounds(solve(1), "Server")).isCloseTo((1 - idle) / 0.002, withinPercentage(3));
  }

  @Test
  void aReleasedCallerIsDelayedUntilItHasTheCore() {
    p.task("Server", 1, p.forever(p.accept("Get", p.compute(0.0002)), p.compute(0.0005)));
    p.task("Client", 1, p.forever(p.sleep(0.05), p.call("Server", "Get")));

    // The caller yields the rest of its slice, and the second phase fits in the server's.
    assertThat(solve(1).calls().get(0).blocking().delay()).isCloseTo(0.0007, withinPercentage(2));
    assertThat(solve(2).calls().get(0).blocking().delay()).isCloseTo(0.0002, withinPercentage(2));
  }
}
