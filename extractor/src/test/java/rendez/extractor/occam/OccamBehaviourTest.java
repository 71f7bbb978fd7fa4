package rendez.extractor.occam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Alternative;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Step;
import rendez.solver.model.Time;

/** What the processes do. */
class OccamBehaviourTest {
  @Test
  void timerArithmeticIsInMicroseconds() throws ExtractionException {
    List<Step.Sleep> sleeps =
        Networks.steps(
            """
            PROC main (CHAN OF INT out)
              TIMER clock:
              INT next, now:
              SEQ
                clock ? next
                WHILE TRUE
                  SEQ
                    next := next PLUS 20000
                    clock ? AFTER next
                    clock ? now
                    clock ? AFTER now PLUS 500
                    clock ? AFTER now  -- rendez: time 3ms
                    out ! 0
            :
            """,
            Step.Sleep.class);

    assertThat(((Pause.Until) sleeps.get(0).pause()).period()).isEqualTo(0.02);
    assertThat(sleeps.get(1).pause())
        .isEqualTo(new Pause.For(Time.constant(500e-6, Origin.SOURCE)));
    assertThat(sleeps.get(2).pause())
        .isEqualTo(new Pause.For(Time.constant(3e-3, Origin.ANNOTATION)));
  }

  @Test
  void tagsAndCountersNeedNoGuess() throws ExtractionException {
    Extraction extraction =
        Networks.extract(
            """
            PROTOCOL ORDER
              CASE
                add; INT
                quit
            :
            PROC main ()
              CHAN OF ORDER c:
              PAR
                SEQ
                  SEQ i = 0 FOR 5
                    c ! add; i
                  c ! quit
                INT n:
                BOOL going:
                SEQ
                  going := TRUE
                  WHILE going
                    c ? CASE
                      add; n
                        going := n < 9
                      quit
                        going := FALSE
            :
            """);

    assertThat(extraction.diagnostics()).extracting(Diagnostic::id).containsOnly("unreached-call");
  }

  @Test
  void aConditionOnDataIsAReportedGuessUnlessItIsStated() throws ExtractionException {
    String text =
        """
        PROC main (CHAN OF REAL32 in, out)  -- rendez: rate 5/s
          WHILE TRUE
            REAL32 x:
            SEQ
              in ? x
              IF
                x > 0.0(REAL32)  %s
                  out ! x
                TRUE
                  SKIP
        :
        """;

    assertThat(Networks.extract(text.formatted("")).diagnostics())
        .extracting(Diagnostic::id)
        .contains("assumed-probability");
    assertThat(Networks.steps(text.formatted("-- rendez: probability 0.2"), Step.Branch.class))
        .extracting(branch -> branch.arms().get(0).condition())
        .containsExactly(new Expr.Chance(0.2, Origin.ANNOTATION));
  }

  @Test
  void onlyTheRequestOfAPairIsMarked() throws ExtractionException {
    List<Step.Call> calls =
        Networks.steps(
            """
            PROC main ()
              CHAN OF INT ask, answer:
              PAR
                copy (ask, answer)
                WHILE TRUE
                  INT x:
                  SEQ
                    ask ! 1
                    answer ? x
            :
            """,
            Step.Call.class);

    assertThat(calls)
        .extracting(call -> call.target().entry() + " " + call.reply())
        .containsExactlyInAnyOrder("ask answer", "answer null");
  }

  @Test
  void anAltKeepsItsGuardsTimeOutAndPriority() throws ExtractionException {
    Step.Select select =
        Networks.steps(
                """
                PROC main ([2]CHAN OF INT in)
                  TIMER clock:
                  INT held, now, x:
                  SEQ
                    held := 0
                    WHILE TRUE
                      SEQ
                        clock ? now
                        PRI ALT
                          ALT i = 0 FOR 2
                            (held < 3) & in[i] ? x
                              held := held + 1
                          clock ? AFTER now PLUS 1000
                            held := 0
                :
                """,
                Step.Select.class)
            .get(0);

    assertThat(select.isFair()).isFalse();
    assertThat(select.alternatives())
        .extracting(one -> one.guard().equals(Expr.TRUE))
        .containsExactly(false, false, true);
    assertThat(((Alternative.Timeout) select.alternatives().get(2)).sleep().pause())
        .isEqualTo(new Pause.For(Time.constant(1e-3, Origin.SOURCE)));
  }
}
