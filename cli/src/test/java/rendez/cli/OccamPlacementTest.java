package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Processors, links and the sizes of messages. */
class OccamPlacementTest {
  private static final String STAGES =
      """
      PROC source (CHAN OF [100]BYTE out)
        [100]BYTE block:
        WHILE TRUE
          out ! block
      :
      PROC stage (CHAN OF [100]BYTE in, out)
        [100]BYTE block:
        WHILE TRUE
          SEQ
            in ? block
            block[0] := 0(BYTE)  -- rendez: time 10ms
            out ! block
      :
      PROC sink (CHAN OF [100]BYTE in)
        [100]BYTE block:
        WHILE TRUE
          in ? block
      :
      """;

  private Project project;

  @BeforeEach
  void stateAByteAMillisecond(@TempDir Path directory) throws IOException {
    project = new Project(directory).config("transputer: {link_speed: 1kB/s}\n");
  }

  private JsonNode report(String file, String text) throws IOException {
    Files.writeString(project.directory().resolve(file), text);
    return project.run("analyze", "--format", "json", "--max-calls", "2e4").json("report");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          INT             | 1                | 4  | false
          [n * 2]REAL64   | unknown          | 48 | false
          PAIR            | TRUE; 2(INT16)   | 3  | false
          POINT           | unknown          | 9  | false
          ORDER           | move; 1; 2       | 9  | false
          ORDER           | halt             | 1  | false
          BYTE::[]INT     | 5(BYTE)::buffer  | 21 | false
          INT::[]INT      | unknown::buffer  | 44 | true
          ANY             | buffer           | 40 | false
          """)
  void aMessageIsAsLargeAsItsProtocolSays(String protocol, String items, int bytes, boolean guessed)
      throws IOException {
    JsonNode report =
        report(
            "pair.occ",
            """
            VAL INT n IS 3:
            PROTOCOL PAIR IS BOOL; INT16:
            DATA TYPE POINT
              PACKED RECORD
                REAL32 x, y:
                BYTE colour:
            :
            PROTOCOL ORDER
              CASE
                move; INT; INT
                halt
            :
            PROC pair ()
              CHAN OF %s c:
              PLACED PAR
                PROCESSOR 0 T8
                  [10]INT buffer:
                  INT unknown:
                  WHILE TRUE
                    c ! %s
                PROCESSOR 1 T8
                  INT x:
                  WHILE TRUE
                    c ? x
            :
            """
                .formatted(protocol, items));

    assertThat(figure(report, ".c", "service")).isCloseTo(bytes * 1e-3, within(20e-6));
    assertThat(report.get("diagnostics").toString().contains("assumed-message-size"))
        .isEqualTo(guessed);
  }

  /** Two stages of 10 ms share each processor, and only one of three hand-overs crosses a link. */
  @Test
  void instancesOfOneRowShareProcessorsTwoByTwo() throws IOException {
    project.config("transputer: {link_speed: 100MB/s}\n");
    JsonNode report =
        report(
            "pairs.occ",
            STAGES
                + """
                PROC main ()
                  [5]CHAN OF [100]BYTE c:
                  PAR
                    source (c[0])
                    PLACED PAR p = 0 FOR 2
                      PROCESSOR p T8
                        PAR i = 2 * p FOR 2
                          stage (c[i], c[i + 1])
                    sink (c[4])
                :
                """);

    assertThat(figure(report, "sink.c", "throughput")).isCloseTo(50, withinPercentage(3));
    assertThat(OccamCorpusTest.busy(report, "processors", "name", "0")).isGreaterThan(0.97);
  }

  @Test
  void aChannelCrossesEachLinkOnItsWayAtTheDefaultSpeed() throws IOException {
    project.config("");
    JsonNode report =
        report(
            "line.pgm",
            STAGES
                + """
                [4]NODE cpu:
                NETWORK
                  DO i = 0 FOR 4
                    IF
                      i < 3
                        CONNECT cpu[i][link][2] TO cpu[i + 1][link][1]
                      TRUE
                        SKIP
                :
                CONFIG
                  CHAN OF [100]BYTE near, far:
                  PLACED PAR
                    PROCESSOR cpu[0]
                      PAR
                        source (near)
                        stage (near, far)
                    PROCESSOR cpu[3]
                      sink (far)
                :
                """);

    assertThat(figure(report, ".far", "service")).isCloseTo(3 * 100 * 11 / 20e6, within(5e-6));
    assertThat(figure(report, ".near", "service")).isLessThan(5e-6);
    assertThat(report.get("diagnostics").toString()).contains("20 Mbit/s", "2048 us");
  }

  @Test
  void aLinkSpeedNeedsItsUnit() throws IOException {
    Files.writeString(project.directory().resolve("stages.occ"), STAGES);

    assertThat(project.config("transputer: {link_speed: 20}\n").run("analyze").refusal())
        .contains("20Mbit/s");
  }
}
