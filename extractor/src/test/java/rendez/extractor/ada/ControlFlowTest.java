package rendez.extractor.ada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Actor;
import rendez.solver.model.Step;
import rendez.solver.model.Steps;

/** What decides a branch or loop is executed where it can be, and otherwise guessed and listed. */
class ControlFlowTest {
  /** The main subprogram, whose declarations are on line 5 and statements from line 6. */
  private static Extracted main(String declarations, String statements) throws ExtractionException {
    return Extracted.from(
        """
        with Ada.Containers.Vectors, Ada.Integer_Text_IO; use Ada.Integer_Text_IO;
        procedure Main is
           task S is entry A; entry B; end; task body S is begin loop accept A; accept B; end loop; end;
           function Input return Integer with Import;
        """
            + declarations
            + " begin\n"
            + statements
            + "\nend;");
  }

  private static String outline(Extracted extracted) {
    return extracted.body("Main").replace("spawn S; ", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parallel do S.A; and S.B; end do;",
        "parallel for I in 1 .. 4 loop S.A; end loop;",
        "parallel (2) for I in 1 .. 4 loop Put (I); end loop;"
      })
  void aParallelConstructIsSaidToBeTakenInSequence(String statement) throws Exception {
    assertThat(main("", statement).diagnostics()).containsExactly("6 not-modelled");
  }

  /** Each of these names its operand twice, so written out they would have 2^40 terms. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      value = {
        "abs ( ~ )",
        "Integer (Float'Floor (Float ( ~ )))",
        "Boolean'Pos (( ~ ) in -1 .. 1)"
      })
  void aDeepNestOfOperatorsKeepsItsValue(String opening, String closing) throws Exception {
    String one = opening.repeat(40) + "N" + closing.repeat(40);

    Extracted extracted =
        main("N : Integer := 1;", "if " + one + " = 1 then S.A; else S.B; end if;");

    assertThat(outline(extracted)).isEqualTo("call S.A");
  }

  @Test
  void aCounterIsKeptAndOtherDataIsNot() throws Exception {
    Extracted extracted =
        main(
            "N, Sum : Integer := 0;",
            "loop N := N + 1; Sum := Sum + N; Put (N); if N mod 4 = 0 then S.A; end if; end loop;");
    assertThat(outline(extracted))
        .isEqualTo("N := 0; loop {N := (N add 1); if ((N modulo 4) equal 0) {call S.A}}");
    assertThat(extracted.diagnostics()).isEmpty();
  }

  @Test
  void whatForeignCodeMaySetIsUnknown() throws Exception {
    Extracted extracted =
        main(
            "N : Integer;",
            "Get (N);\nif N > 0 then S.A; end if;\nfor I in 1 .. N loop S.B; end loop;");
    assertThat(outline(extracted))
        .isEqualTo("sleep ~0.1?; if p0.5? {call S.A}; loop 10? {call S.B}");
    assertThat(extracted.diagnostics())
        .containsExactly("6 assumed-sleep", "7 assumed-probability", "8 assumed-count");
  }

  @Test
  void theMainLoopIsTakenToGoOnAndAnInnerLoopToEnd() throws Exception {
    assertThat(
            outline(
                main(
                    "",
                    "while Input > 0 loop loop S.A; exit when Input = 0; end loop; end loop; S.B;")))
        .isEqualTo("loop {if p0? {leave}; loop {call S.A; if p0.1? {leave}}}; call S.B");
  }

  @Test
  void exceptionsAreTakenNotToHappenButTheirCallsAreListed() throws Exception {
    Extracted extracted =
        main(
            "",
            "if Input < 0 then raise Program_Error; end if; S.A;\nexception when Program_Error => S.B;");
    assertThat(outline(extracted))
        .isEqualTo("if p0 {leave}; if p0? {leave}; call S.A; leave; call S.B");
    assertThat(extracted.calls()).containsExactly("6 Main>S.A", "7 Main>S.B");
  }

  @Test
  void staticArgumentsDecideBranchesAndDelaysAtAnyDepth() throws Exception {
    Extracted extracted =
        main(
            "procedure Low (D : Duration; Fast : Boolean) is begin if Fast then S.A; else S.B; end if; delay D; end;"
                + "procedure High (N : Integer) is begin Low (Duration (N) / 10, N > 2); end;",
            "High (1); High (3);");
    assertThat(outline(extracted)).isEqualTo("call S.B; sleep 0.1; call S.A; sleep 0.3");
  }

  @Test
  void aCallThatCanNeverRunIsReported() throws Exception {
    Extracted extracted = main("Debug : constant Boolean := False;", "if Debug then S.A; end if;");
    assertThat(extracted.calls()).isEmpty();
    assertThat(extracted.diagnostics()).containsExactly("6 unreached-call");
  }

  @Test
  void aLoopThatNeverEndsOrWaitsForASharedFlagIsKeptWithoutAnyTaskingInIt() throws Exception {
    Extracted extracted =
        main(
            "Done : Boolean := False; task Hog; task body Hog is begin loop Put (1); end loop; end;"
                + " task Spin; task body Spin is begin while not Done loop null; end loop; end;",
            "delay 1.0; Done := True;");
    assertThat(extracted.body("Hog")).isEqualTo("loop");
    assertThat(extracted.body("Spin")).startsWith("loop {if ").contains("Done");
  }

  @Test
  void aLoopOverAFunctionsResultCallsItOnce() throws Exception {
    Extracted extracted =
        main(
            "type Pair is array (1 .. 2) of Integer; function F return Pair is begin S.A; return (1, 2); end;",
            "for E of F loop S.B; end loop;");
    assertThat(outline(extracted)).isEqualTo("call S.A; loop 2 {call S.B}");
  }

  @Test
  void aLongComputationIsNotExecuted() throws Exception {
    Extracted extracted =
        main(
            "H : Integer := 1;",
            "for I in 1 .. 200_000 loop H := (H * 31 + I) mod 1009; end loop;\nif H > 9 then S.A; end if;");
    assertThat(outline(extracted)).doesNotContain("loop");
    assertThat(extracted.diagnostics()).containsExactly("7 assumed-probability");
  }

  @Test
  void anExceptionThatLeavesItsBodyIsReported() throws Exception {
    Extracted extracted =
        main("procedure Get is begin S.A; raise Program_Error; end;", "Get; S.B;");
    assertThat(extracted.diagnostics()).containsExactly("5 exception-not-followed");
  }

  @Test
  void gotosBecomeLoopsAndExits() throws Exception {
    assertThat(
            outline(
                main(
                    "",
                    "<<Top>> S.A;\nif Input = 0 then goto Done; end if; -- rendez: probability 0.2\ngoto Top; <<Done>> S.B;")))
        .isEqualTo("loop {call S.A; if p0.2 {leave}}; call S.B");
  }

  @Test
  void recursionIsCutAndReported() throws Exception {
    Extracted extracted = main("procedure Walk is begin S.A; Walk; end;", "Walk;");
    assertThat(outline(extracted)).isEqualTo("call S.A");
    assertThat(extracted.diagnostics()).containsExactly("5 recursion-cut");
  }

  @Test
  void theLengthOfAContainerIsAControlVariable() throws Exception {
    Extracted extracted =
        main(
            "package V is new Ada.Containers.Vectors (Positive, Float); Q : V.Vector;",
            "loop Q.Append (1.0); if Natural (Q.Length) = 3 then Q.Clear; S.A; end if; end loop;");
    assertThat(outline(extracted))
        .matches(
            "(Q\\.\\w+) := 0; loop \\{.*\\1 := \\(.* add 1\\); if \\(\\1 equal 3\\) \\{\\1 := 0; call S\\.A}}");
  }

  @Test
  void anUnknownGuardOrDelayIsListed() throws Exception {
    Extracted extracted =
        main(
            "task G is entry E; end; task body G is begin select when Input > 0 => accept E; or terminate; end select; end;",
            "delay Duration (Input);");
    assertThat(extracted.body("G")).isEqualTo("select {when 1? accept E | terminate}");
    assertThat(extracted.diagnostics())
        .containsExactlyInAnyOrder("5 assumed-open", "6 assumed-sleep");
  }

  @Test
  void annotationsOverrideTheSource() throws Exception {
    Extracted extracted =
        main(
            "procedure Work is null; -- rendez: time 2ms\n",
            """
            -- rendez: time uniform(1ms, 3ms)
            null;
            for I in 1 .. 3 loop  -- RENDEZ: count 12
               Work;
               delay 1.0;  -- rendez: time exp(30ms)
            end loop;
            case Input is
               when 1 => S.A;  -- rendez: probability 0.2, budget 5ms
               when 2 => S.B;  -- rendez: probability 0.4
               when others => null;
            end case;
            """);
    assertThat(outline(extracted))
        .isEqualTo(
            "compute ~0.002; loop 12 {compute 0.002; sleep ~0.03}; if p0.2 {call S.A} elsif p0.5 {call S.B}");
    assertThat(extracted.diagnostics()).isEmpty();
  }

  @Test
  void aTimeOnALoopStandsForAllOfIt() throws Exception {
    Extracted extracted =
        main(
            "N : Integer := 0;",
            "while N < 1000 loop -- rendez: time 2ms\nN := N + 1; end loop; S.A;");
    assertThat(outline(extracted)).isEqualTo("compute 0.002; call S.A");
  }

  @Test
  void anAnnotatedNumberOfInstancesAlsoSetsTheBoundThatGaveIt() throws Exception {
    Extracted extracted =
        main(
            "N : constant Integer := Input; task type W is entry Go; end; task body W is begin accept Go; end;"
                + " Pool : array (1 .. N) of W; -- rendez: instances 8\n",
            "for I in 1 .. N loop Pool (I).Go; end loop;");
    assertThat(extracted.actors()).contains("Pool*8");
    assertThat(outline(extracted)).contains("loop 8 {call Pool[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "time 120|'120' needs a unit: ns, us, ms or s",
        "tme 1ms|'tme' is not one of time, probability, count, instances, rate, budget and ignore",
        "time normal(1ms)|is not one of exp(mean), uniform(low, high) and gamma(mean, cv)",
        "time -1ms|'-1ms' is not a time",
        "probability 1.5|a probability is at most 1",
        "probability 0,5|'0,5' is not a number",
        "instances 2.5|a whole number from 1",
        "count 3|that line has no loop"
      })
  void aBadAnnotationIsReportedWithItsCause(String annotation, String cause) throws Exception {
    assertThat(main("", "S.A; -- rendez: " + annotation).extraction().diagnostics())
        .singleElement()
        .satisfies(found -> assertThat(found.span().line()).isEqualTo(6))
        .satisfies(found -> assertThat(found.message()).contains(cause));
  }

  @Test
  void theEstimateOfALoopGrowsWithItsStaticCount() throws Exception {
    String loop = "for I in 1 .. %d loop Sum := Sum + I; end loop;";
    double small = estimate(main("Sum : Integer := 0;", loop.formatted(1_000)));
    assertThat(estimate(main("Sum : Integer := 0;", loop.formatted(100_000))))
        .isCloseTo(100 * small, withinPercentage(2));
  }

  private static double estimate(Extracted extracted) {
    double[] sum = {0};
    Steps.forEach(
        ((Actor.Task) extracted.actor("Main")).body(),
        step -> sum[0] += step instanceof Step.Compute compute ? compute.time().mean() : 0);
    return sum[0];
  }
}
