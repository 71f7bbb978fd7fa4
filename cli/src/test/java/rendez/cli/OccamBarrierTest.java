package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who a barrier waits for. All times are constant, so each run's length can be added up. */
class OccamBarrierTest {
  /** With each other, an early and a late process take 5 ms to the barrier and 3 ms after it. */
  private static final String PARTS =
      """
      PROC early (BARRIER b)
        SEQ
          SKIP  -- rendez: time 1ms
          SYNC b
          SKIP  -- rendez: time 3ms
      :
      PROC late (BARRIER b)
        SEQ
          SKIP  -- rendez: time 5ms
          SYNC b
      :
      PROC both (BARRIER b)
        PAR ENROLL b
          early (b)
          late (b)
      :
      PROC main ()
        BARRIER b:
      """;

  @TempDir Path directory;

  private void assertTakes(double milliseconds, String process) throws IOException {
    Files.writeString(directory.resolve("main.occ"), PARTS + process.indent(2) + ":\n");
    JsonNode report =
        new Project(directory).run("analyze", "--format=json", "--max-calls=500").json("report");

    assertThat(report.findValuesAsText("id")).doesNotContain("deadlock", "not-modelled");
    assertThat(report.get("completionTime").asDouble()).isCloseTo(milliseconds / 1e3, within(1e-5));
  }

  @Test
  void oneParWaitsForItsSlowest() throws IOException {
    assertTakes(8, "both (b)");
  }

  @Test
  void twoParsInARowEachWaitForTheirOwn() throws IOException {
    assertTakes(
        8 + 4,
        """
        SEQ
          both (b)
          PAR i = 0 FOR 3 ENROLL b
            early (b)
        """);
  }

  @Test
  void theParentCountsOnlyOutsideItsPar() throws IOException {
    assertTakes(
        5 + 8 + 4,
        """
        SEQ
          late (b)
          both (b)
          early (b)
        """);
  }

  @Test
  void aProcessOutsideWaitsThroughBothPars() throws IOException {
    assertTakes(
        8 + 5 + 6,
        """
        PAR ENROLL b
          SEQ
            both (b)
            both (b)
          SEQ
            SYNC b
            SYNC b
            SKIP  -- rendez: time 6ms
        """);
  }

  @Test
  void aParInALoopEnrolsItsProcessesAgain() throws IOException {
    assertTakes(
        3 * (8 + 4),
        """
        SEQ round = 0 FOR 3
          PAR ENROLL b
            late (b)
            SEQ
              early (b)
              early (b)
        """);
  }

  @Test
  void eachInstanceLendsItsOwnBarrier() throws IOException {
    assertTakes(
        8 + 8,
        """
        [2]BARRIER own:
        PAR i = 0 FOR 2
          SEQ
            both (own[i])
            PAR j = 0 FOR i + 1
              IF
                j = 0
                  early (own[i])
                TRUE
                  late (own[i])
        """);
  }

  @Test
  void aProcessThatOnlyResignsIsNotWaitedFor() throws IOException {
    assertTakes(
        8,
        """
        PAR ENROLL b
          both (b)
          RESIGN b
            SKIP  -- rendez: time 7ms
        """);
  }
}
