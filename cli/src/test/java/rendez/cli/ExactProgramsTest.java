package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Project.figure;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exact method on programs, whose estimated times are constant. */
class ExactProgramsTest {
  @TempDir Path directory;

  /** Three clients that think for 30 ms, and a server with this time. */
  private JsonNode report(String service, Object... options) throws IOException {
    return new Project(directory)
        .source(
            Project.SHOP
                .replace("if Cache_Miss then", "if False then")
                .replace("delay Next_Gap;", "delay Next_Gap; -- rendez: time exp(30ms)\n")
                .replace("Look_Up (Key);", "\nLook_Up (Key); -- rendez: time " + service + "\n"))
        .report(options);
  }

  @Test
  void negligibleTimesAreNoReasonToRefuse() throws IOException {
    JsonNode report = report("exp(10ms)", "--method", "exact");
    // M/M/1//3 at a ratio of 1/3: the server is idle with the chance 1 / (1 + 1 + 2/3 + 2/9).
    double throughput = (1 - 9.0 / 26) / 0.010;
    assertThat(figure(report, "Store.Get", "delay"))
        .isCloseTo(3 / throughput - 0.030, withinPercentage(0.1));
    assertThat(report.get("diagnostics").toString()).contains("exact-negligible-times");
  }

  @Test
  void aConstantThatMattersIsStillRefusedByName() throws IOException {
    assertThat(report("10ms", "--method", "exact").get("failure").asText())
        .contains("Main.Store.Get is constant");
  }
}
