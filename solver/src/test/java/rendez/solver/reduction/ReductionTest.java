package rendez.solver.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static rendez.solver.Programs.open;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.solver.Programs;
import rendez.solver.SharedCores;
import rendez.solver.model.Alternative;
import rendez.solver.model.CallSite;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Network;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;
import rendez.solver.model.Rows;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** The networks that small programs reduce to. The expected counts are worked out by hand. */
class ReductionTest {
  private final Programs p = new Programs();

  private Network.Phase phase(String entry, int number) {
    return new Reduction(p.build())
        .network().tasks().stream()
            .flatMap(task -> task.entries().stream())
            .filter(candidate -> candidate.name().equals(entry))
            .findFirst()
            .orElseThrow()
            .phases()
            .get(number - 1);
  }

  private double callsOfClient(Step... round) {
    p.object("S", p.procedure("E"));
    p.task("Client", 1, p.forever(round));
    return phase("Client", 1).calls().get(0).count();
  }

  private Step call() {
    return p.call("S", "E");
  }

  private List<String> broken() {
    return new Reduction(p.build()).diagnostics().stream().map(Diagnostic::id).toList();
  }

  @Test
  void multipliesLoopsAndBranches() {
    assertThat(callsOfClient(p.times(3, call(), p.chance(0.25, p.times(2, call())))))
        .isCloseTo(4.5, within(1e-9));
    assertThat(phase("Client", 1).structure()).isEqualTo(Network.Structure.FIXED);
  }

  @Test
  void theExitOfAMainLoopDoesNotMakeItsCallsComeInBursts() {
    callsOfClient(call(), p.chance(0.1, p.exit()));
    assertThat(phase("Client", 1).structure()).isEqualTo(Network.Structure.FIXED);
  }

  @Test
  void aWhileLoopIsGeometric() {
    assertThat(callsOfClient(p.forever(p.chance(0.2, p.exit()), call())))
        .isCloseTo(4, within(1e-9));
    assertThat(phase("Client", 1).structure()).isEqualTo(Network.Structure.MARKOV);
  }

  @Test
  void anExitCutsACountedLoopShort() {
    assertThat(callsOfClient(p.block("loop", p.times(3, call(), p.chance(0.5, p.exit())))))
        .isCloseTo(1.75, within(1e-9));
  }

  @Test
  void aRandomDrawGivesItsProbability() {
    Expr die = new Expr.Pick(Expr.ONE, new Expr.Literal(6), Origin.SOURCE);
    Expr low = new Expr.Binary(Operator.LESS, die, new Expr.Literal(3));
    assertThat(callsOfClient(p.when(low, call()))).isCloseTo(1.0 / 3, within(1e-9));
  }

  @Test
  void followsExponentiallyManyPathsThroughRoutines() {
    Step invoke = p.routine("R0", call());
    for (int i = 1; i <= 60; i++) {
      invoke = p.routine("R" + i, invoke, invoke);
    }
    assertThat(callsOfClient(invoke)).isEqualTo(0x1p60);
    assertThat(new Rows(p.build()).calls()).hasSize(1);
  }

  @Test
  void findsTheEndlessLoopInsideARoutine() {
    p.object("S", p.procedure("E"));
    p.main(p.compute(9), p.routine("Run", p.forever(p.compute(2), call())));
    assertThat(phase("Main", 1).demand()).isEqualTo(2);
  }

  @Test
  void theSecondPhaseRunsUpToTheNextAccept() {
    p.task(
        "S",
        1,
        p.compute(100),
        p.forever(
            p.compute(1),
            p.select(
                open(p.accept("A", p.compute(2)), p.compute(4)), open(p.accept("B"), p.compute(8))),
            p.compute(16)));
    p.task("Client", 1, p.forever(p.call("S", "A"), p.call("S", "B")));

    assertThat(phase("S.A", 1).demand()).isCloseTo(2, within(1e-9));
    assertThat(phase("S.A", 2).demand()).isCloseTo(4 + 16 + 1, within(1e-9));
    assertThat(phase("S.B", 1).demand()).isZero();
    assertThat(phase("S.B", 2).demand()).isCloseTo(8 + 16 + 1, within(1e-9));
    assertThat(broken()).containsExactly("srn-select-order");
  }

  @Test
  void acceptsInSequenceEachKeepWhatFollows() {
    p.task("S", 1, p.forever(p.accept("Seize"), p.compute(1), p.accept("Release"), p.compute(2)));
    p.task("Client", 1, p.forever(p.call("S", "Seize"), p.call("S", "Release")));

    assertThat(phase("S.Seize", 2).demand()).isEqualTo(1);
    assertThat(phase("S.Release", 2).demand()).isEqualTo(2);
    assertThat(broken()).containsExactly("srn-accept-order");
  }

  /** Two independent exponentials make an Erlang-2; a constant adds to the mean alone. */
  @Test
  void sleepsKeepTheirVariability() {
    p.task("Client", 1, p.forever(p.sleepExp(1), p.sleepExp(1), p.sleep(2)));
    assertThat(phase("Client", 1).sleep()).isEqualTo(4);
    assertThat(phase("Client", 1).sleepScv()).isEqualTo(2.0 / 16);
  }

  @Test
  void eachServerOfAnArrayHasItsOwnQueue() {
    p.task("S", 2, p.forever(p.accept("E")));
    p.task("Client", 1, p.forever(call(), p.call("S", Expr.ONE, "E", null)));

    assertThat(phase("Client", 1).calls())
        .containsExactly(new Network.Call("S[1].E", 0.5, 0), new Network.Call("S[2].E", 1.5, 0));
  }

  @Test
  void aProtectedObjectRunsWhereItsCallersDo() {
    callsOfClient(call());
    assertThat(new Reduction(SharedCores.apply(p.build(), 2)).network().tasks())
        .extracting(Network.Task::processor)
        .containsExactly("CPU", "CPU");
  }

  @Test
  void aRoutineHasARowForEachEntryThatCallsIt() {
    p.object("S", p.procedure("E"));
    Step log = p.routine("Log", call());
    p.task("T", 1, p.forever(p.select(open(p.accept("A", log), log), open(p.accept("B", log)))));

    assertThat(new Rows(p.build()).calls().keySet())
        .extracting(CallSite::from)
        .containsExactly(null, "A", "B");
  }

  @Test
  void namesEachAssumptionThatIsBroken() {
    Expr count = p.variable("Count");
    Step increment = p.assign("Count", new Expr.Binary(Operator.ADD, count, Expr.ONE));
    Expr some = new Expr.Binary(Operator.LESS, Expr.ZERO, count);
    p.object("Box", p.entry("Take", some, p.requeue("S", "E")), p.procedure("Put", increment));
    Alternative guarded =
        new Alternative.Accepting(some, p.accept("E", p.accept("Inner")), List.of());
    p.task("S", 1, p.forever(p.select(guarded, new Alternative.Otherwise(Expr.TRUE, List.of()))));
    Target take = new Target("Box", Expr.ZERO, "Take", Expr.ZERO);
    Step conditional =
        new Step.Call(
            p.span(),
            take,
            List.of(),
            List.of(),
            new Step.Patience(null, List.of(), List.of()),
            null,
            null);
    p.main(
        p.times(5, p.sleep(1), conditional, p.when(some, call())),
        new Step.Abort(p.span(), "S", Expr.ZERO));

    assertThat(broken())
        .containsExactlyInAnyOrder(
            "srn-barrier",
            "srn-requeue",
            "srn-guard",
            "srn-nested-accept",
            "srn-accept-order",
            "srn-own-work",
            "srn-impatient-call",
            "srn-state-condition",
            "srn-abort",
            "srn-task-ends");
  }
}
