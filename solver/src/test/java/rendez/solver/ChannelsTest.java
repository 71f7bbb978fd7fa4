package rendez.solver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.solver.exact.ExactSolver;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Figures;
import rendez.solver.model.Origin;
import rendez.solver.model.Program;
import rendez.solver.model.Step;
import rendez.solver.model.Time;
import rendez.solver.model.UnsolvableException;
import rendez.solver.simulate.Effort;
import rendez.solver.simulate.Observation;
import rendez.solver.simulate.Simulator;
import rendez.solver.simulate.Watch;

/** Networks of processes against figures worked out on paper, by each method that applies. */
class ChannelsTest {
  private static final Effort EFFORT = new Effort(1, 0, 160_000);

  private final Processes p = new Processes();

  private Figures simulate() throws UnsolvableException {
    return Simulator.simulate(p.build(), EFFORT);
  }

  private static Figures exact(Program program) throws UnsolvableException {
    return new NetworkMethod(network -> ExactSolver.solve(network, 10_000))
        .solve(program, unused -> {});
  }

  private static Figures.Blocking row(Figures figures, String sender, String channel) {
    return Processes.row(figures, sender, channel);
  }

  /** The sender waits for what is left of the receiver's work: a / (a + b) of its mean, a. */
  @Test
  void aOneWayChannelIsAnEntryWithNoFirstPhase() throws UnsolvableException {
    p.looping("source", 1, p.steps.sleepExp(2), p.send("sink", "c"));
    p.looping("sink", 1, p.input("c"), p.workExp(1));
    for (Figures figures : List.of(simulate(), exact(p.build()))) {
      Figures.Blocking output = row(figures, "source", "c");
      assertThat(output.waiting()).isCloseTo(1.0 / 3, withinPercentage(2));
      assertThat(output.service()).isCloseTo(0, within(1e-9));
      assertThat(output.throughput()).isCloseTo(3.0 / 7, withinPercentage(2));
    }
  }

  /** M/0+M/1: with Poisson sends the wait is that of M/M/1, rho / (mu - lambda). */
  @Test
  void poissonSendsWaitAsInTheOpenQueue() throws UnsolvableException {
    p.looping("source", 400, p.steps.sleepExp(800), p.send("sink", "c"));
    p.looping("sink", 1, p.input("c"), p.workExp(1));
    assertThat(row(simulate(), "source", "c").delay()).isCloseTo(1, withinPercentage(5));
  }

  private void pipeline(int stages, double last) {
    Expr next = p.next(stages);
    p.looping("source", 1, p.work(0.002), p.send("stage", "c"));
    p.looping(
        "stage",
        stages,
        p.input("c"),
        p.work(0.001),
        p.inInstance(stages - 1, p.send("sink", "out"), p.send("stage", next, "c", Expr.ZERO)));
    p.looping("sink", 1, p.input("out"), p.work(last));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 600})
  void aPipelineRunsAtTheRateOfItsSlowestStage(int stages) throws UnsolvableException {
    pipeline(stages, 0.005);
    Figures figures = simulate();
    assertThat(row(figures, "source", "c").throughput()).isCloseTo(200, withinPercentage(1));
    assertThat(row(figures, "source", "c").waiting()).isCloseTo(0.003, withinPercentage(1));
    assertThat(row(figures, "stage", "out").throughput()).isCloseTo(200, withinPercentage(1));
    assertThat(figures.diagnostics()).isEmpty();
  }

  /**
   * With random times, the first data comes out long before the pipeline holds all that it will.
   */
  @Test
  void aPipelineThatTakesInMoreThanItGivesOutSaysSo() throws UnsolvableException {
    int stages = 1500;
    p.looping("source", 1, p.send("stage", "c"));
    p.looping(
        "stage",
        stages,
        p.input("c"),
        p.workExp(0.001),
        p.inInstance(
            stages - 1, p.send("sink", "out"), p.send("stage", p.next(stages), "c", Expr.ZERO)));
    p.looping("sink", 1, p.input("out"));
    Figures figures = Simulator.simulate(p.build(), new Effort(1, 0, 500_000));

    assertThat(row(figures, "source", "c").throughput())
        .isGreaterThan(1.05 * row(figures, "stage", "out").throughput());
    assertThat(figures.diagnostics()).extracting(Diagnostic::id).contains("still-filling");
  }

  @Test
  void aPipelineThatCannotFillSaysSo() throws UnsolvableException {
    pipeline(600, 0.005);
    assertThat(Simulator.simulate(p.build(), new Effort(1, 0, 2_000)).diagnostics())
        .extracting(Diagnostic::id)
        .contains("still-filling");
  }

  @Test
  void aTokenGoesRoundInTheSumOfTheWorkAndTheLinks() throws UnsolvableException {
    Expr next = p.next(5);
    Time link = Time.constant(0.5, Origin.SOURCE);
    p.process(
        "node",
        5,
        p.inInstance(0, p.send("node", next, "c", Expr.ZERO)),
        p.steps.forever(
            p.input("c"), p.work(2), p.send("node", next, "c", Expr.ZERO).withLink(link)));
    Figures figures = simulate();
    assertThat(requireNonNull(figures.tasks().get("node")).throughput())
        .isCloseTo(5 / 12.5, withinPercentage(0.1));
    assertThat(figures.calls().values()).anyMatch(row -> row.service() == 0.5);
    assertThat(figures.diagnostics()).isEmpty();
    assertThatThrownBy(() -> exact(p.build())).hasMessageContaining("send to each other");
  }

  @Test
  void aRequestWithItsReplyEqualsTheRendezvous() throws UnsolvableException {
    p.channel("request", 3, false, "who");
    p.looping(
        "client",
        3,
        p.steps.sleepExp(4),
        p.send("server", Expr.ZERO, "request", Expr.SELF)
            .withArguments(List.of(Expr.SELF))
            .withReply("reply"),
        p.input("reply"));
    p.looping(
        "server",
        1,
        new Step.Accept(p.steps.span(), "request", new Expr.Member(), List.of()),
        p.workExp(1),
        p.send("client", new Expr.Read("who", Expr.ZERO), "reply", Expr.ZERO),
        p.workExp(0.5));
    Programs ada = new Programs();
    ada.task("client", 3, ada.forever(ada.sleepExp(4), ada.call("server", "request")));
    ada.task("server", 1, ada.forever(ada.accept("request", p.workExp(1)), p.workExp(0.5)));
    Figures twin = exact(ada.build());
    Figures.Blocking call = row(twin, "client", "request");
    for (Figures figures : List.of(simulate(), exact(p.build()))) {
      Figures.Blocking request = row(figures, "client", "request");
      assertThat(request.waiting()).isCloseTo(call.waiting(), withinPercentage(3));
      assertThat(request.service()).isCloseTo(1, withinPercentage(2));
      assertThat(row(figures, "server", "reply").throughput())
          .isCloseTo(call.throughput(), withinPercentage(2));
      assertThat(row(figures, "server", "reply").delay()).isZero();
      assertThat(requireNonNull(figures.tasks().get("client")).utilization())
          .isCloseTo(requireNonNull(twin.tasks().get("client")).utilization(), withinPercentage(3));
      assertThat(figures.diagnostics()).extracting(Diagnostic::id).doesNotContain("deadlock");
    }
    Observation watched = Watch.of(p.build(), EFFORT);
    assertThat(watched.calls().values().stream().flatMap(List::stream))
        .extracting(Observation.Share::cause)
        .contains(Observation.Cause.BEHIND, Observation.Cause.SERVED);
  }

  /** A round lasts as long as the later of two exponential times: 1 + 1/2 of their mean. */
  @Test
  void parallelInputsEndWithTheLater() throws UnsolvableException {
    for (String name : List.of("a", "b")) {
      p.looping(name, 1, p.workExp(1), p.send("join", name), p.input("go"));
    }
    p.looping(
        "join",
        1,
        p.parallel(p.input("a"), p.input("b")),
        p.parallel(p.send("a", "go"), p.send("b", "go")),
        p.work(0));
    Figures figures = simulate();
    assertThat(row(figures, "a", "a").throughput()).isCloseTo(1 / 1.5, withinPercentage(2));
    assertThat(row(figures, "b", "b").delay()).isZero();
    assertThat(requireNonNull(figures.tasks().get("join")).utilization()).isZero();
    assertThatThrownBy(() -> exact(p.build())).hasMessageContaining("in parallel");
  }

  @Test
  void aFairChoiceStarvesNobody() throws UnsolvableException {
    p.looping("a", 1, p.send("merge", "a"));
    p.looping("b", 1, p.send("merge", "b"));
    p.looping(
        "merge", 1, p.alt(Programs.open(p.input("a")), Programs.open(p.input("b"))), p.work(1));
    assertThat(row(simulate(), "b", "b").throughput()).isCloseTo(0.5, withinPercentage(0.1));
  }

  @Test
  void aSharedInputGoesToWhoeverIsFree() throws UnsolvableException {
    p.channel("jobs", 1, true);
    p.looping("farmer", 1, p.send("worker", "jobs"));
    p.looping("worker", 4, p.input("jobs"), p.workExp(2));
    assertThat(row(simulate(), "farmer", "jobs").throughput()).isCloseTo(2, withinPercentage(2));
  }

  @Test
  void aPipelineThatIsStillFillingGetsNoTraces() {
    pipeline(600, 0.005);
    Observation watched = Watch.of(p.build(), new Effort(1, 0, 20_000));
    assertThat(watched.calls()).isEmpty();
    assertThat(watched.timeline().lanes()).isNotEmpty();
  }

  @Test
  void aProgramEndsWithItsLastProcess() throws UnsolvableException {
    p.process("reader", 1, p.input("key"), p.work(0.25));
    p.steps.main(p.steps.forever(p.steps.sleep(1), p.send("reader", "key")));
    assertThat(simulate().completionTime()).isEqualTo(1.25);
  }

  private void timedOnTransputer(int priority, double work) {
    p.process("timed", 1, p.steps.sleep(0.001), p.work(work), p.send("clock", "done"));
    p.onTransputer(priority);
    p.process("hog", 1, p.work(0.1));
    p.onTransputer(0);
    p.process("clock", 1, p.input("done"), new Step.Halt(p.steps.span()));
  }

  /** The hog has the first, third and fifth slice, and 5 ms of work fits in the others. */
  @Test
  void lowPriorityTakesTurns() throws UnsolvableException {
    timedOnTransputer(0, 0.005);
    assertThat(simulate().completionTime()).isCloseTo(3 * 0.002048 + 0.005, within(1e-9));
  }

  @Test
  void highPriorityPreemptsAndIsNotSliced() throws UnsolvableException {
    timedOnTransputer(1, 0.005);
    assertThat(simulate().completionTime()).isCloseTo(0.006, within(1e-9));
  }
}
