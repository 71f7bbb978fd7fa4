package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from Sterrett and Minei 1991, or are worked out beside them. */
class CalcProcessorTest {
  private static final String OTHER = " --other-rate 0.02 --other-demand 10s";
  private static final String OPEN = "--rate 0.02 --demand 10s" + OTHER;

  private static Run run(String options) {
    return Run.rendez((Object[]) ("calc processor " + options).split(" "));
  }

  private static JsonNode json(String options) throws IOException {
    Run run = run(options + " --format json");
    assertThat(run.err()).isEmpty();
    return new ObjectMapper().readTree(run.out());
  }

  private static double figure(String options, String field) throws IOException {
    return json(options).get(field).doubleValue();
  }

  @ParameterizedTest
  @CsvSource({
    "5%, 5.26, 13.48",
    "10%, 5.58, 14.61",
    "20%, 6.44, 17.59",
    "40%, 10.18, 29.55",
    "60%, 26.55, 77.27"
  })
  void givesTables1And2(String load, double first, double second) throws IOException {
    assertThat(figure("--rate 0.05 --demand 4s --other-demand 2s --other-load " + load, "delay"))
        .isCloseTo(first, within(0.005));
    assertThat(figure("--rate 0.02 --demand 10s --other-demand 10s --other-load " + load, "delay"))
        .isCloseTo(second, within(0.005));
  }

  private static String closed(int n, double phase, int client) {
    return ("--clients N --other-clients N --client-others N --think 50s --other-demand 1s"
                .replace("N", Integer.toString(n))
            + " --before %ss --demand %ss --client-demand %ss")
        .formatted(phase, phase, client);
  }

  @ParameterizedTest
  @CsvSource({"5, 1.21", "10, 1.56", "15, 2.17", "20, 3.39", "25, 6.37", "30, 14.98"})
  void givesTable3(int n, double delay) throws IOException {
    assertThat(figure(closed(n, 0.5, 1), "delay")).isCloseTo(delay, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"4, 2.45", "8, 3.29", "12, 4.79", "16, 7.79", "20, 14.13", "24, 26.98"})
  void givesTable4(int n, double delay) throws IOException {
    assertThat(figure(closed(n, 1, 2), "delay")).isCloseTo(delay, withinPercentage(4));
  }

  @Test
  void withoutOtherWorkTheClassicalQueuesRemain() throws IOException {
    assertThat(figure(OPEN, "delayAlone")).isEqualTo(10 / (1 - 0.2));
    assertThat(figure("--rate 0.5 --demand gamma(1s,0) --other-rate 0 --other-demand 1s", "delay"))
        .as("M/D/1")
        .isEqualTo(1.5);
    assertThat(
            figure(
                "--clients 2 --think 1s --demand 1s --other-clients 0 --other-demand 1s", "delay"))
        .as("M/M/1//2")
        .isEqualTo(1.5);
  }

  @Test
  void theElbowIsWhereTheDelayGrowsAsFastAsTheLoad() throws IOException {
    JsonNode sheet = json(OPEN);
    double more = 1.001 * sheet.get("elbowRate").doubleValue();

    assertThat(figure("--rate 0.02 --demand 10s --other-demand 10s --other-rate " + more, "delay"))
        .isCloseTo(1.001 * sheet.get("elbowDelay").doubleValue(), withinPercentage(0.001));
    assertThat(run(OPEN).out()).startsWith("A call blocks for 17.6 s").contains("below the elbow");
  }

  @Test
  void aSecondStreamIsAThirdFacility() throws IOException {
    String halves = "--rate 0.01 --demand 10s --rate2 0.01 --demand2 10s" + OTHER;
    assertThat(figure(halves, "delay2")).isCloseTo(17.59, within(0.005));
    assertThat(figure(halves + " --layout series", "delay")).isCloseTo(17.59, within(0.005));
    assertThat(figure(halves + " --layout nested", "delay")).isCloseTo(27.59, within(0.005));
  }

  /** D' is 12.5 / 0.9 and 12.5; y / x is 2 * 7.4205 / 0.60278, and the load is a half. */
  @Test
  void theBusierOfTwoEntriesInSeriesIsInflatedTwice() throws IOException {
    JsonNode sheet = json(OPEN + " --rate2 0.01 --demand2 10s --layout series");

    assertThat(sheet.get("inflatedDemand").doubleValue()).isCloseTo(12.5 / 0.9, within(1e-5));
    assertThat(sheet.get("delay").doubleValue()).isCloseTo(10 + 7.4205 / 0.60278, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rate 0.08 --demand 10s" + OTHER + "| calls below 0.08/s",
        "--rate 1e30 --demand 10s" + OTHER + "| rate of the calls",
        "--rate -1 --demand 10s" + OTHER + "| negative",
        "--rate NaN --demand 10s" + OTHER + "| not a number",
        "--rate 1 --demand 0s" + OTHER + "| demand of the calls must be above 0",
        "--rate 0.1 --demand 1s --other-load 0.1 --other-demand 0s | demand of the other work",
        "--demand 1s" + OTHER + "| --rate",
        OPEN + " --other-load 0.1 | either --other-rate or --other-load",
        OPEN + " --clients 3 | do not go together",
        OPEN + " --layout series | both --rate2 and --demand2",
        OPEN + " --layout nested --rate2 0.03 --demand2 1s | at most 0.02/s",
        OPEN + " --layout series --rate2 0.001 --demand2 100s | too far apart",
        "--clients 0 --think 1s --demand 1s --other-clients 1 --other-demand 1s | one client",
        "--clients 2 --demand 1s --other-clients 1 --other-demand 1s | --think",
        "--clients 2 --think 1s --demand gamma(1s,2) --other-clients 1 --other-demand 1s | exponential"
      })
  void namesWhatIsSenseless(String options, String cause) {
    assertThat(run(options).refusal()).contains(cause);
  }
}
