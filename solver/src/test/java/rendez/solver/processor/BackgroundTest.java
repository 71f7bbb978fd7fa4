package rendez.solver.processor;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.processor.Rigs.exp;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rendez.solver.Programs;
import rendez.solver.model.Actor;
import rendez.solver.model.Background;
import rendez.solver.model.BackgroundLoad;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Method;
import rendez.solver.model.Origin;
import rendez.solver.model.Policies;
import rendez.solver.model.Prediction;
import rendez.solver.model.Processor;
import rendez.solver.model.Program;
import rendez.solver.model.Scheduling;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** Background load in a program, against closed forms. The program's tasks have priority 1. */
class BackgroundTest {
  private static final Background.Source HALF = new Background.Open(0.25);
  private static final long CALLS = 30_000;

  private final Programs code = new Programs();

  private Program on(Scheduling scheduling, Background... loads) {
    Program program = code.build();
    return program
        .withProcessors(
            List.of(new Processor("cpu", 1, scheduling, null, null, null, List.of(loads))))
        .withActors(
            program.actors().stream()
                .<Actor>map(actor -> ((Actor.Task) actor).withProcessor("cpu"))
                .toList());
  }

  /** One client, so that a call meets only the background. */
  private void loneClient(double think) {
    Step work = new Step.Compute(code.span(), new Time(exp(1), Origin.ANNOTATION));
    code.task("S", 1, code.forever(code.accept("E0", work)));
    code.task("C", 1, code.forever(code.sleepExp(think), code.call("S", "E0")));
  }

  private static double tolerance(Method method) {
    return switch (method) {
      case EXACT -> 0.05;
      case SRN -> 12;
      default -> 4;
    };
  }

  private static BackgroundLoad row(Prediction prediction) {
    return prediction.processors().get(0).background().get(0);
  }

  /** A mixed product-form network: the open class stretches the closed one by 1 / (1 - U). */
  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "EXACT", "SRN"})
  void sharedOpenLoadStretchesACall(Method method) {
    loneClient(4);
    Prediction found =
        Rigs.predict(on(Scheduling.SHARING, Rigs.load(HALF, exp(2), 1)), method, CALLS);

    assertThat(Rigs.delay(found, 0)).isCloseTo(2, withinPercentage(tolerance(method)));
    assertThat(row(found).throughput()).isCloseTo(0.25, withinPercentage(2));
    assertThat(row(found).utilization()).isCloseTo(0.5, withinPercentage(2));
    assertThat(row(found).response())
        .isCloseTo(4 * (1 + 1 / 3.0), withinPercentage(tolerance(method)));
    assertThat(found.processors().get(0).utilization())
        .isCloseTo(0.5 + 1 / 6.0, withinPercentage(tolerance(method)));
  }

  /** By the arrival theorem, a call finds the queue of two repairman's machines: 0.8. */
  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "EXACT", "SRN"})
  void sharedClosedLoadStretchesACall(Method method) {
    loneClient(4);
    Background two = Rigs.load(new Background.Closed(2, exp(2)), exp(1), 1);

    assertThat(Rigs.delay(Rigs.predict(on(Scheduling.SHARING, two), method, CALLS), 0))
        .isCloseTo(1 + 0.8, withinPercentage(tolerance(method)));
  }

  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "EXACT", "SRN"})
  void lessUrgentLoadHoldsNothingUp(Method method) {
    loneClient(4);
    Prediction found =
        Rigs.predict(on(Scheduling.PREEMPTIVE, Rigs.load(HALF, exp(2), 0)), method, CALLS);

    assertThat(Rigs.delay(found, 0)).isCloseTo(1, withinPercentage(tolerance(method)));
    assertThat(found.processors().get(0).contended()).isCloseTo(0.2, withinPercentage(4));
  }

  /** Under preemption a job of 1 s lasts (1 + W) / (1 - U), where W = 2 s is the work it finds. */
  @ParameterizedTest
  @CsvSource({"PREEMPTIVE, 2, 6", "FIFO, 1, 3", "NON_PREEMPTIVE, 2, 5", "UNLIMITED, 2, 1"})
  void aShortProgramEndsAndMeetsTheSteadyState(Scheduling scheduling, int priority, double time) {
    code.task("S", 1, code.accept("E0", code.compute(1)));
    code.task("C", 1, code.call("S", "E0"));
    Prediction found =
        Rigs.predict(on(scheduling, Rigs.load(HALF, exp(2), priority)), Method.SIMULATE, CALLS);

    assertThat(found.completionTime()).isCloseTo(time, withinPercentage(7));
    assertThat(found.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aDeadlockIsStillFound(Scheduling scheduling) {
    code.task("A", 1, code.compute(0.01), code.call("B", "E0"), code.accept("E1"));
    code.task("B", 1, code.compute(0.01), code.call("A", "E1"), code.accept("E0"));
    Background busy = Rigs.load(new Background.Closed(2, exp(0.01)), exp(0.01), 0);

    assertThat(Rigs.predict(on(scheduling, busy), Method.SIMULATE, 100).diagnostics())
        .extracting(Diagnostic::id)
        .contains("deadlock");
  }

  /** Fine slices are as good as equal shares, so the one call takes 1 / (1 - U) as long. */
  @ParameterizedTest
  @EnumSource(names = {"PREEMPTIVE_SHARING", "TRANSPUTER"})
  void timeSlicesShareTheCoreWithIt(Scheduling scheduling) {
    code.task("S", 1, code.accept("E0", code.compute(0.2)));
    code.task("C", 1, code.call("S", "E0"));
    Program program = on(scheduling, Rigs.load(new Background.Open(5), exp(0.1), 0));
    Program sliced =
        program
            .withPolicies(Policies.DEFAULT.with(new Policies.Slices(2e-3, 1e-3, 0)))
            .withActors(
                program.actors().stream()
                    .<Actor>map(task -> ((Actor.Task) task).withPriority(Expr.ZERO))
                    .toList());

    assertThat(Rigs.predict(sliced, Method.SIMULATE, 4_000).completionTime())
        .isCloseTo(0.4, withinPercentage(7));
  }

  @Test
  void jobsThatUseUpTheBudgetHideNoDeadlock() {
    code.task("A", 1, code.sleep(1e6), code.call("B", "E0"), code.accept("E1"));
    code.task("B", 1, code.call("A", "E1"), code.accept("E0"));
    Program program = on(Scheduling.FIFO, Rigs.load(HALF, exp(2), 1));

    assertThat(Rigs.predict(program, Method.SIMULATE, 100).diagnostics())
        .extracting(Diagnostic::id)
        .contains("deadlock");
  }

  @Test
  void jobsThatUseUpTheBudgetMakeNoLongWaitAStall() {
    code.task("A", 1, code.sleep(1e6), code.accept("E0"));
    code.task("B", 1, code.call("A", "E0"));
    Program program = on(Scheduling.FIFO, Rigs.load(HALF, exp(2), 1));

    assertThat(Rigs.predict(program, Method.SIMULATE, 100).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("background load", "not the end of the program");
  }

  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "EXACT", "SRN"})
  void aFullProcessorIsRefused(Method method) {
    loneClient(4);
    Prediction found = Rigs.predict(on(Scheduling.FIFO, Rigs.load(HALF, exp(5), 1)), method, CALLS);

    assertThat(requireNonNull(found.failure()).message()).contains("cpu is overloaded", "125 %");
  }

  @ParameterizedTest
  @EnumSource(names = {"SIMULATE", "EXACT", "SRN"})
  void jobsThatTheProgramCrowdsOutAreToldOf(Method method) {
    loneClient(0.25);
    Prediction found =
        Rigs.predict(on(Scheduling.PREEMPTIVE, Rigs.load(HALF, exp(2), 0)), method, CALLS);

    assertThat(found.diagnostics())
        .extracting(Diagnostic::id)
        .containsAnyOf("saturated", "no-steady-state");
  }

  @Test
  void aTaskThatNeverRunsIsNoDeadlock() {
    loneClient(4);
    Background hog = Rigs.load(new Background.Closed(1, exp(0)), exp(1), 2);
    Prediction found = Rigs.predict(on(Scheduling.PREEMPTIVE, hog), Method.SIMULATE, 100);

    assertThat(found.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("cpu is overloaded", "S hardly runs");
  }
}
