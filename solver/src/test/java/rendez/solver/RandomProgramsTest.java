package rendez.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Alternative;
import rendez.solver.model.Expr;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Prediction;
import rendez.solver.model.Program;
import rendez.solver.model.Step;

/** Programs of any shape get every row, figures that make sense, and no crash. */
class RandomProgramsTest {
  private static final int PROGRAMS = 200;
  private static final int TASKS = 4;
  private static final List<String> ENTRIES = List.of("A", "B");

  /** Task {@code i} calls only the tasks after it and a protected object, so there is no ring. */
  private static final class Generator {
    private final Programs p = new Programs();
    private final Random random;

    Generator(long seed) {
      random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Program program() {
      p.object("Data", p.procedure("A", time()), p.procedure("B", time(), p.requeue("Data", "A")));
      for (int i = 0; i < TASKS; i++) {
        Step life = p.block("loop", steps(i, 3));
        Step spare = p.chance(0, p.accept("A"), p.accept("B"));
        p.task(
            "T" + i, 1 + random.nextInt(3), spare, random.nextInt(3) == 0 ? life : p.forever(life));
      }
      return random.nextBoolean() ? p.build() : SharedCores.apply(p.build(), 1 + random.nextInt(2));
    }

    private Step[] steps(int task, int depth) {
      return Stream.generate(() -> step(task, depth))
          .limit(1 + random.nextInt(3))
          .toArray(Step[]::new);
    }

    private Step step(int task, int depth) {
      int server = task + 1 + random.nextInt(TASKS - task);
      return switch (random.nextInt(depth == 0 ? 4 : 10)) {
        case 0, 1 -> time();
        case 2, 3 -> p.call(server == TASKS ? "Data" : "T" + server, entry());
        case 4 -> p.accept(entry(), steps(task, 0));
        case 5 ->
            p.select(
                Programs.open(p.accept("A", steps(task, 0)), steps(task, depth - 1)), other(task));
        case 6 -> p.times(random.nextInt(4), steps(task, depth - 1));
        case 7 -> p.chance(random.nextInt(5) / 4.0, steps(task, depth - 1));
        case 8 -> p.chance(0.25, p.exit());
        default -> p.forever(steps(task, depth - 1));
      };
    }

    private Alternative other(int task) {
      return switch (random.nextInt(4)) {
        case 0 -> new Alternative.Timeout(Expr.TRUE, p.sleep(0.05), List.of(steps(task, 0)));
        case 1 -> new Alternative.Otherwise(Expr.TRUE, List.of(steps(task, 0)));
        case 2 -> Programs.open(p.accept("B"), p.exit());
        default -> Programs.open(p.accept("B"), steps(task, 0));
      };
    }

    private Step time() {
      double length = 0.001 * (1 + random.nextInt(20));
      return switch (random.nextInt(5)) {
        case 0 -> p.compute(length);
        case 1 -> p.sleepExp(length);
        case 2 -> p.period(length);
        default -> p.guess(length * 1e-5);
      };
    }

    private String entry() {
      return ENTRIES.get(random.nextInt(ENTRIES.size()));
    }
  }

  @Test
  void callsIntoATaskAddUpToWhatItServes() {
    int solved = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Prediction prediction =
          Predictor.predict(new Generator(seed).program(), Settings.of(Method.SRN));
      if (prediction.failure() != null) {
        assertThat(prediction.failure().id()).as("seed %d", seed).isEqualTo("no-convergence");
        continue;
      }
      solved++;
      Map<String, Double> arriving = new HashMap<>();
      for (Prediction.Call call : prediction.calls()) {
        Figures.Blocking blocking = call.blocking();
        assertThat(List.of(blocking.throughput(), blocking.waiting(), blocking.service()))
            .as("seed %d", seed)
            .allSatisfy(figure -> assertThat(figure).isFinite().isNotNegative());
        if (!call.site().caller().equals(call.site().server())) {
          arriving.merge(call.site().server(), blocking.throughput(), Double::sum);
        }
      }
      for (Prediction.Task task : prediction.tasks()) {
        double calls = arriving.getOrDefault(task.row().name(), 0.0);
        assertThat(task.load().utilization()).as("seed %d", seed).isBetween(0.0, 1.0);
        if (calls > 0) {
          assertThat(task.load().throughput())
              .as("seed %d", seed)
              .isCloseTo(calls, within(0.01 * calls + 1e-6));
        }
      }
    }
    assertThat(solved).isEqualTo(PROGRAMS);
  }
}
