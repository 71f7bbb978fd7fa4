package rendez.extractor.occam.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.occam.outline.OccamOutline;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamFile;
import rendez.extractor.occam.syntax.OccamSources;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.source.Comment;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;

class OccamParserTest {
  private static final String SERVER =
      """
      PROC server (VAL INT a, b, CHAN INT in?, out!)
        INT x:
        -- rendez: count 3
        WHILE  x <
            a
          ALT
            (x > 0) & in ? x
              out ! x -- rendez: budget 1ms
      #IF FALSE
        -- rendez: time 1s
      #ENDIF
      :
      """;

  @Test
  void aParameterWithNoTypeTakesTheOneBefore() {
    OccamType whole = new OccamType.Primitive("INT");
    OccamType channel = new OccamType.Channel(whole);
    assertThat(((Specification.Procedure) file(SERVER).specifications().get(0)).formals())
        .extracting(Formal::name, Formal::mode, Formal::type, Formal::direction)
        .containsExactly(
            tuple("a", Formal.Mode.VAL, whole, Direction.UNMARKED),
            tuple("b", Formal.Mode.VAL, whole, Direction.UNMARKED),
            tuple("in", Formal.Mode.REFERENCE, channel, Direction.INPUT),
            tuple("out", Formal.Mode.REFERENCE, channel, Direction.OUTPUT));
  }

  @Test
  void anAnnotationIsForItsLineOrTheNext() {
    assertThat(file(SERVER).comments())
        .extracting(Comment::text, Comment::targetLine)
        .containsExactly(tuple("count 3", 4), tuple("budget 1ms", 8));
  }

  @Test
  void theOutlineNamesPartsByTheirWords() {
    assertThat(OccamOutline.of(parse(SERVER, Map.of())).landmarks())
        .map(one -> one.span().line() + " " + one.kind() + " " + one.unit() + ": " + one.text())
        .containsExactly(
            "1 SUBPROGRAM server: PROC server (VAL INT a, b, CHAN INT in?, out!)",
            "1 ENTRY server.in: CHAN INT in?",
            "1 ENTRY server.out: out!",
            "4 LOOP server: WHILE x < a",
            "6 STATEMENT server: ALT",
            "7 GUARD server: (x > 0) & in ? x",
            "7 STATEMENT server: in ? x",
            "8 STATEMENT server: out ! x");
  }

  @Test
  void literalsHaveTheirValues() {
    assertThat(((Term.Text) value("VAL s IS \"a*n*#41**b*\n  -- *\n  *c\":", Map.of())).value())
        .isEqualTo("a\nA*bc");
    assertThat(((Term.Text) value("VAL s IS \"*lab\":", Map.of())).value()).isEqualTo("\2ab");
    assertThat(((Term.Whole) value("VAL n IS #DEF:", Map.of())).value()).isEqualTo(0xDEF);
    assertThat(((Term.Whole) value("VAL n IS '*s':", Map.of())).value()).isEqualTo(32);
  }

  @Test
  void definesChooseTheBranch() {
    String text =
        """
        #IF DEFINED (N) AND (N > 4)
        VAL n IS ##N:
        #ELIF TARGET.BITS.PER.WORD = 32
        #DEFINE M 2
        VAL n IS ##M:
        #ELSE
        no " occam
        #ENDIF
        """;
    assertThat(((Term.Whole) value(text, Map.of("N", "10"))).value()).isEqualTo(10);
    assertThat(((Term.Whole) value(text, Map.of("N", "3"))).value()).isEqualTo(2);
    assertThat(file(text).diagnostics()).isEmpty();
    assertThat(file("VAL n IS ##N:\n#ERROR no\n").diagnostics())
        .map(Diagnostic::id)
        .containsExactly("undefined-symbol", "error-directive");
    assertThat(file("#IF TRUE\n").diagnostics().get(0).message())
        .startsWith("This #IF has no #ENDIF.");
  }

  @Test
  void olderProgramsMayUseLaterKeywordsAsNames() {
    assertThat(file("PROC FORK (CHAN OF INT SYNC, VAL INT DATA)\n  SYNC ! DATA\n:\n").diagnostics())
        .isEmpty();
  }

  @Test
  void readsAConfiguration() {
    OccamFile file =
        file(
            """
            [2]NODE cpu:
            ARC hostlink:
            NETWORK
              DO
                DO i = 0 FOR 2
                  SET cpu[i] (type, memsize := "T800", 1024)
                CONNECT cpu[0][link][0] TO HOST WITH
                  hostlink
            :
            NODE a, b:
            MAPPING
              MAP a, b ONTO cpu[0] PRI 0
            :
            CONFIG pair
              CHAN OF INT c:
              PLACE c ON hostlink:
              PLACED PAR
                PROCESSOR a
                  c ! 1
                PROCESSOR (1 + 2) T8
                  SET := 1
            :
            """);
    assertThat(file.diagnostics()).isEmpty();
    Construct.Seq network =
        (Construct.Seq) ((Specification.Section) file.specifications().get(2)).body();
    assertThat(network.components().get(1)).isInstanceOf(Construct.Connect.class);
    Construct.Scoped config =
        (Construct.Scoped) ((Specification.Section) file.specifications().get(5)).body();
    assertThat(config.specifications().get(1)).isInstanceOf(Specification.PlaceOn.class);
    assertThat(((Construct.Par) config.body()).components())
        .extracting(one -> ((Construct.Processor) one).type())
        .containsExactly(null, "T8");
  }

  @Test
  void deepNestingGetsAMessage() {
    OccamFile file = file("VAL n IS " + "(".repeat(200_000) + "1" + ")".repeat(200_000) + ":\n");
    assertThat(file.diagnostics().get(0).message()).contains("nested too deeply");
  }

  private static Term value(String text, Map<String, String> defines) {
    OccamFile file = parse(text, defines).files().get(0);
    return ((Specification.Abbreviation) file.specifications().get(0)).value();
  }

  private static OccamFile file(String text) {
    return parse(text, Map.of()).files().get(0);
  }

  private static OccamSources parse(String text, Map<String, String> defines) {
    SourceTree tree = new SourceTree(List.of(new SourceFile("p.occ", text)), List.of());
    return OccamParser.parse(tree, Inputs.of(null, defines));
  }
}
