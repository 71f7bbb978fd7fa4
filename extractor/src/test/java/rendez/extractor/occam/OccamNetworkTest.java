package rendez.extractor.occam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import rendez.extractor.frontend.Extraction;
import rendez.extractor.frontend.Inputs;
import rendez.extractor.problem.ExtractionException;
import rendez.extractor.source.SourceFile;
import rendez.extractor.source.SourceTree;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Program;

/** Which processes there are, and who sends to whom. */
class OccamNetworkTest {
  @Test
  void wiringLeavesNoRowAndSlicesFindTheirEnds() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                INT FUNCTION triangle (VAL INT n)
                  INT sum:
                  VALOF
                    SEQ
                      sum := 0
                      SEQ i = 1 FOR n
                        sum := sum + i
                    RESULT sum
                :
                PROC chain ([]CHAN OF INT c)
                  PAR i = 0 FOR (SIZE c) - 1
                    copy (c[i], c[i + 1])
                :
                PROC main ()
                  [10]CHAN OF INT link:
                  part IS [link FROM 2 FOR triangle (3)]:
                  PAR
                    source (part[0])
                    chain (part)
                    sink (part[5])
                :
                """))
        .isEqualTo(
            """
            chain.copy x5
            sink
            source
            chain.copy -> chain.copy: link
            chain.copy -> sink: link
            source -> chain.copy: link
            """);
  }

  @Test
  void aConstantConditionSplitsTheInstances() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC main ()
                  [3][4]CHAN OF INT c:
                  PAR row = 0 FOR 3
                    PAR i = 0 FOR 5
                      IF
                        i = 0
                          source (c[row][0])
                        i = 4
                          sink (c[row][3])
                        TRUE
                          copy (c[row][i - 1], c[row][i])
                :
                """))
        .isEqualTo(
            """
            copy x9
            sink x3
            source x3
            copy -> copy: c
            copy -> sink: c
            source -> copy: c
            """);
  }

  @Test
  void sequencesAndBareBranchesBelongToTheirCaller() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC spread ([]CHAN OF INT out)
                  PAR i = 0 FOR SIZE out
                    out[i] ! i
                :
                PROC feed ([]CHAN OF INT out)
                  WHILE TRUE
                    spread (out)
                :
                PROC main (CHAN OF INT screen)
                  CHAN OF INT a, b:
                  PAR
                    feed ([a, b])
                    sink (a)
                    copy (b, screen)
                :
                """))
        .isEqualTo(
            """
            Receiver of screen
            copy
            feed
            sink
            copy -> Receiver of screen: screen
            feed -> copy: b
            feed -> sink: a
            """);
  }

  @Test
  void aProcWithoutSourceTakesItsDirectionsFromTheOtherEnds() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC main ()
                  CHAN OF INT a, b:
                  PAR
                    source (a)
                    mystery (b, a)
                    sink (b)
                :
                """))
        .isEqualTo(
            """
            mystery
            sink
            source
            mystery -> sink: b
            source -> mystery: a
            ! missing-proc
            """);
  }

  @Test
  void eitherOfTwoProcessesMayBeStarted() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC main (VAL BOOL quiet, CHAN OF INT screen)
                  CHAN OF INT a:
                  PAR
                    source (a)
                    IF
                      quiet
                        sink (a)
                      TRUE
                        copy (a, screen)
                :
                """))
        .contains("source -> copy: a\n", "source -> sink: a\n")
        .doesNotContain("HANDOVER");
  }

  @Test
  void forkedClientsShareABundleAndGetTheirOwnAnswers() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                CHAN TYPE DESK
                  MOBILE RECORD
                    CHAN INT ask?:
                    CHAN INT answer!:
                :
                PROC client (SHARED DESK! desk)
                  WHILE TRUE
                    INT x:
                    CLAIM desk
                      SEQ
                        desk[ask] ! 1
                        desk[answer] ? x
                :
                PROC server (DESK? desk)
                  copy (desk[ask], desk[answer])
                :
                PROC main ()
                  SHARED DESK! front:
                  DESK? back:
                  SEQ
                    front, back := MOBILE DESK
                    FORKING
                      SEQ
                        FORK server (back)
                        SEQ i = 0 FOR 3
                          FORK client (front)
                :
                """))
        .isEqualTo(
            """
            CLAIM ask!
            client x3
            server
            client -> CLAIM ask!: claim
            client -> CLAIM ask!: release
            client -> server: ask
            server -> client: answer
            """);
  }

  @Test
  void anEndThatIsSentIsFollowed() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                CHAN TYPE LINE
                  MOBILE RECORD
                    CHAN INT data?:
                :
                PROC giver (CHAN LINE! out!)
                  LINE! far:
                  LINE? near:
                  SEQ
                    far, near := MOBILE LINE
                    out ! far
                    sink (near[data])
                :
                PROC taker (CHAN LINE! in?)
                  LINE! line:
                  SEQ
                    in ? line
                    source (line[data])
                :
                PROC main ()
                  CHAN LINE! post:
                  PAR
                    giver (post!)
                    taker (post?)
                :
                """))
        .isEqualTo(
            """
            giver
            taker
            giver -> taker: post
            taker -> giver: data
            """);
  }

  @Test
  void recursionToAConstantDepthIsUnfolded() throws ExtractionException {
    Program program =
        Networks.extract(
                """
                REC PROC line (VAL INT n, CHAN INT in?)
                  IF
                    n = 0
                      sink (in?)
                    TRUE
                      CHAN INT next:
                      PAR
                        copy (in?, next!)
                        line (n - 1, next?)
                :
                PROC main (CHAN INT in?)
                  line (3, in?)
                :
                """)
            .program();

    assertThat(program.actors()).filteredOn(actor -> actor.type().equals("copy")).hasSize(3);
  }

  @Test
  void aCountThatIsNotConstantIsGuessedAloud() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC main ()
                  [WORKERS]CHAN OF INT c:
                  PAR i = 0 FOR WORKERS
                    PAR
                      source (c[i])
                      sink (c[i])
                :
                """))
        .isEqualTo(
            """
            sink x4
            source x4
            source -> sink: c
            ! assumed-replication
            """);
  }

  @Test
  void anOutputThatNobodyInputsIsCountedAndReported() throws ExtractionException {
    Extraction extraction =
        Networks.extract(
            """
            PROC main ()
              CHAN OF INT a, b:
              PAR
                source (a)
                copy (a, b)
            :
            """);

    assertThat(extraction.coverage().calls()).isEqualTo(2);
    assertThat(extraction.coverage().callsResolved()).isEqualTo(1);
    assertThat(extraction.diagnostics()).extracting(Diagnostic::id).contains("unconnected-channel");
  }

  @Test
  void aHypercubeFindsItsNeighboursByTheirBits() throws ExtractionException {
    assertThat(
            Networks.of(
                """
                PROC node (VAL INT id, [][]CHAN OF INT edge)
                  INT x:
                  SEQ d = 0 FOR 3
                    PAR
                      edge[id][d] ! id
                      edge[id >< (1 << d)][d] ? x
                :
                PROC main ()
                  [8][3]CHAN OF INT edge:
                  PAR i = 0 FOR 8
                    node (i, edge)
                :
                """))
        .isEqualTo("node x8\nnode -> node: edge\n");
  }

  @Test
  void severalProgramsAreListed() {
    SourceTree tree =
        new SourceTree(
            List.of(
                new SourceFile("a.occ", "PROC one ()\n  SKIP\n:\n"),
                new SourceFile("b.occ", "PROC two ()\n  SKIP\n:\n")),
            List.of());

    assertThatThrownBy(() -> OccamExtractor.extract(tree, Inputs.of(null)))
        .hasMessageContainingAll("--main", "one (a.occ)", "two (b.occ)");
  }
}
