package rendez.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.solver.Programs.open;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.solver.model.Alternative;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Figures;
import rendez.solver.model.Method;
import rendez.solver.model.Origin;
import rendez.solver.model.Prediction;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Figures for programs whose answers follow from arithmetic or a textbook formula. */
class PredictorTest {
  private final Programs p = new Programs();

  private Prediction predict() {
    return Predictor.predict(p.build(), Settings.of(Method.SRN));
  }

  private Prediction.Call call(String entry) {
    return predict().calls().stream()
        .filter(c -> c.site().entry().equals(entry))
        .findFirst()
        .orElseThrow();
  }

  private void assertBlocks(String entry, double throughput, double waiting, double service) {
    Figures.Blocking blocking = call(entry).blocking();
    assertThat(blocking.throughput())
        .as("throughput")
        .isCloseTo(throughput, within(1e-3 * throughput));
    assertThat(blocking.waiting()).as("wait").isCloseTo(waiting, within(1e-3 * waiting + 1e-7));
    assertThat(blocking.service()).as("service").isCloseTo(service, within(1e-3 * service + 1e-7));
  }

  @Test
  void aLoneClientNeverWaitsAndIsBusyOnlyWhileBlocked() {
    p.task("Server", 1, p.forever(p.accept("Get", p.compute(0.25))));
    p.task("Client", 1, p.forever(p.sleep(0.75), p.call("Server", "Get")));

    assertBlocks("Get", 1, 0, 0.25);
    assertThat(predict().tasks())
        .allSatisfy(t -> assertThat(t.load().utilization()).isCloseTo(0.25, within(1e-4)));
    assertThat(predict().completionTime()).isNull();
  }

  /** The machine repairman with N = 3, think 4 and service 1: p0 = 1 / (1 + 3/4 + 6/16 + 6/64). */
  @Test
  void clientsOfOneServerMatchTheMachineRepairman() {
    p.task("Server", 1, p.forever(p.accept("Get", p.sleepExp(1))));
    p.task("Clients", 3, p.forever(p.sleepExp(4), p.call("Server", "Get")));

    double throughput = 1 - 1 / (1 + 3.0 / 4 + 6.0 / 16 + 6.0 / 64);
    assertThat(call("Get").blocking().throughput()).isCloseTo(throughput, withinPercentage(3));
    assertThat(call("Get").blocking().delay()).isCloseTo(3 / throughput - 4, withinPercentage(8));
  }

  @Test
  void aPeriodSetsTheRateWhateverTheWorkTakes() {
    p.object("State", p.procedure("Set", p.compute(0.002)));
    p.task("Sampler", 1, p.forever(p.period(0.02), p.compute(0.005), p.call("State", "Set")));

    assertBlocks("Set", 50, 0, 0.002);
  }

  @Test
  void startUpAndShutdownCallsHaveRowsButNoThroughput() {
    p.task(
        "Server",
        1,
        p.accept("Start", p.compute(0.5)),
        p.forever(
            p.select(open(p.accept("Get", p.compute(0.1))), open(p.accept("Stop"), p.exit()))));
    p.task("Client", 1, p.forever(p.sleep(0.9), p.call("Server", "Get")));
    p.main(p.call("Server", "Start"), p.sleep(60), p.call("Server", "Stop"));

    assertBlocks("Get", 1, 0, 0.1);
    assertBlocks("Start", 0, 0, 0.5);
    assertThat(call("Stop").blocking().throughput()).isZero();
  }

  /** A stranger finds the server busy a tenth of the time, with half of its 0.1 s to go. */
  @Test
  void aCallThatIsNeverMadeShowsWhatItWouldWait() {
    p.object("Log", p.procedure("Write", p.compute(0.1)), p.procedure("Dump", p.compute(2)));
    p.task(
        "Client",
        1,
        p.forever(p.sleepExp(0.9), p.call("Log", "Write"), p.chance(0, p.call("Log", "Dump"))));

    assertThat(call("Dump").blocking().throughput()).isZero();
    assertThat(call("Dump").blocking().waiting()).isCloseTo(0.005, withinPercentage(15));
    assertThat(call("Dump").blocking().service()).isEqualTo(2);
  }

  @Test
  void aMainLoopThatOnlyStartsOthersIsNotALoad() {
    p.object("Ids", p.procedure("Next", p.compute(0.1)), p.procedure("Reset", p.guess(1e-8)));
    p.task("Worker", 1, p.forever(p.sleep(0.9), p.call("Ids", "Next")));
    p.main(p.times(4, p.guess(1e-8), p.call("Ids", "Reset")));

    assertBlocks("Next", 1, 0, 0.1);
    assertThat(call("Reset").blocking().throughput()).isZero();
  }

  @Test
  void aProgramThatEndsHasACompletionTime() {
    p.task(
        "Server",
        1,
        p.forever(
            p.select(open(p.accept("Get", p.compute(0.1))), new Alternative.Terminate(Expr.TRUE))));
    p.main(p.sleep(3), p.times(100, p.sleep(0.4), p.call("Server", "Get")));

    assertBlocks("Get", 2, 0, 0.1);
    assertThat(predict().completionTime()).isCloseTo(53, withinPercentage(0.1));
  }

  @Test
  void aProgramWithNoLoopIsSolvedAsIfRepeated() {
    p.task("Once", 1, p.accept("Go", p.compute(1)));
    p.main(p.spawn("Once", 1), p.sleep(3), p.call("Once", "Go"));

    assertBlocks("Go", 0.25, 0, 1);
    assertThat(predict().completionTime()).isCloseTo(4, withinPercentage(0.1));
  }

  @Test
  void aTaskMadeOnDemandRunsAtItsMakersRate() {
    p.object("Log", p.procedure("Write", p.compute(1e-6)));
    p.task("Job", 8, p.call("Log", "Write"), p.call("Log", "Write"));
    p.main(p.forever(p.period(0.5), p.spawn("Job", 1)));

    assertThat(predict().calls())
        .hasSize(2)
        .allSatisfy(c -> assertThat(c.blocking().throughput()).isCloseTo(2, within(1e-3)));
  }

  @Test
  void aShortTaskMadeInACountedLoopRunsAtTheLoopsRate() {
    p.object("Log", p.procedure("Write", p.compute(1e-6)));
    p.task("Job", 8, p.call("Log", "Write"));
    p.main(p.times(8, p.sleep(0.5), p.spawn("Job", 1)));

    assertBlocks("Write", 2, 0, 1e-6);
  }

  @Test
  void aTaskThatIsNeverStartedIsNoLoad() {
    p.object("Log", p.procedure("Write", p.compute(0.1)));
    p.task("Helper", 1, p.forever(p.call("Log", "Write")));
    p.main(p.chance(0, p.spawn("Helper", 1)));

    assertBlocks("Write", 0, 0, 0.1);
  }

  @Test
  void aTimeOutDrivesATaskThatNobodyCalls() {
    p.object("Lamp", p.procedure("Blink", p.compute(0.1)));
    Alternative timeout =
        new Alternative.Timeout(Expr.TRUE, p.sleep(0.4), List.of(p.call("Lamp", "Blink")));
    p.task("Watchdog", 1, p.forever(p.select(open(p.accept("Kick")), timeout)));

    assertBlocks("Blink", 2, 0, 0.1);
  }

  @Test
  void aTimedCallThatAwaitsTheOrderToStopPacesItsLoop() {
    p.object("Stop", p.entry("Wait", Expr.FALSE));
    p.object("Lamp", p.procedure("Blink", p.compute(0.1)));
    Step.Patience patience = new Step.Patience(p.sleep(0.4).pause(), List.of(p.exit()), List.of());
    Target stop = new Target("Stop", Expr.ZERO, "Wait", Expr.ZERO);
    Step await = new Step.Call(p.span(), stop, List.of(), List.of(), patience, null, null);
    p.task("Blinker", 1, p.forever(await, p.call("Lamp", "Blink")));

    assertBlocks("Blink", 2, 0, 0.1);
  }

  @Test
  void ownWorkBetweenCallsKeepsCallersWaiting() {
    Alternative otherwise = new Alternative.Otherwise(Expr.TRUE, List.of(p.compute(0.2)));
    p.task("Poller", 1, p.forever(p.select(open(p.accept("Ask")), otherwise)));
    p.task("Client", 1, p.forever(p.sleepExp(100), p.call("Poller", "Ask")));

    assertThat(call("Ask").blocking().waiting()).isCloseTo(0.1, withinPercentage(5));
  }

  @Test
  void aRequeueWithinOneObjectAddsToTheService() {
    p.object(
        "Pool",
        p.entry("Ask", Expr.TRUE, p.compute(0.1), p.requeue("Pool", "Grant")),
        p.entry("Grant", Expr.TRUE, p.compute(0.2)));
    p.task("Client", 1, p.forever(p.sleep(0.7), p.call("Pool", "Ask")));

    assertBlocks("Ask", 1, 0, 0.3);
    assertBlocks("Grant", 1, 0, 0.2);
    assertThat(call("Grant").site().from()).isEqualTo("Ask");
  }

  @Test
  void aRingOfCallsKeepsItsRowsAndNamesTheLines() {
    p.task("A", 1, p.forever(p.accept("Ping"), p.call("B", "Pong")));
    p.task("B", 1, p.forever(p.accept("Pong"), p.call("A", "Ping")));
    p.main(p.forever(p.sleep(1), p.call("A", Expr.ZERO, "Ping", 0.1)));

    Prediction prediction = predict();
    assertThat(prediction.failure().message())
        .contains("A calls B.Pong at main.adb:2", "B calls A.Ping at main.adb:");
    assertThat(prediction.calls()).hasSize(3).allSatisfy(c -> assertThat(c.blocking()).isNull());
    assertThat(prediction.diagnostics())
        .extracting(Diagnostic::id)
        .contains("srn-call-cycle", "budget-unchecked");
  }

  @Test
  void aRingThatOnlyStartUpClosesIsNoRing() {
    p.task("A", 1, p.call("B", "Hello"), p.forever(p.accept("Get", p.compute(0.5))));
    p.task("B", 1, p.accept("Hello"), p.forever(p.sleep(0.5), p.call("A", "Get")));

    assertBlocks("Get", 1, 0, 0.5);
  }

  @Test
  void aCallOverItsBudgetIsAnError() {
    p.object("Bus", p.procedure("Fast", p.compute(0.001)), p.procedure("Slow", p.compute(0.02)));
    p.main(
        p.forever(
            p.sleep(1),
            p.call("Bus", Expr.ZERO, "Fast", 0.005),
            p.call("Bus", Expr.ZERO, "Slow", 0.005)));

    assertThat(predict().diagnostics())
        .filteredOn(d -> d.id().equals("over-budget"))
        .extracting(Diagnostic::message)
        .containsExactly(
            "The call from Main to Bus.Slow blocks for 20.0 ms on average, over its budget of 5.00 ms.");
  }

  @Test
  void onlyEstimatesThatMatterMarkACall() {
    p.object("Known", p.procedure("A", p.guess(1e-8), p.compute(0.01)));
    p.object("Guessed", p.procedure("B", p.guess(1e-8)));
    p.object("Rare", p.procedure("C", p.compute(0.01)));
    p.object("Hurried", p.procedure("D", p.compute(0.01)));
    Expr coin = new Expr.Chance(0.5, Origin.ESTIMATE);
    p.task(
        "Paced",
        1,
        p.forever(
            p.guess(1e-8),
            p.sleep(1),
            p.call("Known", "A"),
            p.call("Guessed", "B"),
            p.when(coin, p.call("Rare", "C"))));
    p.task("Unpaced", 1, p.forever(p.guess(0.01), p.call("Hurried", "D")));

    assertThat(predict().calls())
        .filteredOn(Prediction.Call::estimated)
        .extracting(c -> c.site().entry())
        .containsExactly("B", "C", "D");
  }

  @Test
  void oneCoreBoundsTheWorkOfAllTasks() {
    p.task("Workers", 4, p.forever(p.compute(0.1)));

    Prediction prediction =
        Predictor.predict(SharedCores.apply(p.build(), 1), Settings.of(Method.SRN));
    assertThat(prediction.tasks().get(0).load().throughput()).isCloseTo(10, withinPercentage(1));
    assertThat(prediction.processors().get(0).utilization()).isCloseTo(1, within(0.01));
  }
}
