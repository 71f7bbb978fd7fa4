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

/** {@code calc queue} against the tables of Le Ny and Woodside. */
class CalcQueueTest {
  private static Run run(String options) {
    return Run.rendez((Object[]) ("calc queue " + options).split(" "));
  }

  private static JsonNode json(String options) throws IOException {
    Run run = run(options + " --format json");
    assertThat(run.err()).isEmpty();
    return new ObjectMapper().readTree(run.out());
  }

  /**
   * The misprints 0.59, 0.53 and .0759 are put right. From a think rate of 0.3, all is 1 - alpha.
   */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0.1190 0.547 0.875, 0.1187 0.547 0.875",
    "0.2,  0.1186 0.530 0.762, 0.1183 0.526 0.759",
    "0.4,  0.1186 0.488 0.594, 0.1176 0.481 0.593",
    "0.6,  0.1177 0.384 0.399, 0.1161 0.379 0.399",
    "0.8,  0.1131 0.200 0.200, 0.1096 0.200 0.200",
    "0.9,  0.0906 0.100 0.100, 0.0880 0.100 0.100",
    "0.99, 0.010  0.010 0.010, 0.010  0.010 0.010"
  })
  void table1(double alpha, String exact, String approximate) throws IOException {
    double[] rates = {0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9};
    for (int i = 0; i < rates.length; i++) {
      JsonNode sheet =
          json("--clients 12 --phase1 exp(1s) --alpha " + alpha + " --think-rate " + rates[i]);
      assertThat(sheet.get("throughput").asDouble())
          .isCloseTo(
              i < 3 ? Double.parseDouble(exact.split(" +", -1)[i]) : 1 - alpha, within(0.001));
      assertThat(sheet.get("productFormThroughput").asDouble())
          .isCloseTo(
              i < 3 ? Double.parseDouble(approximate.split(" +", -1)[i]) : 1 - alpha,
              within(0.001));
    }
  }

  /** The paper cuts the last case's 1.375 short to 1.37, and then triples that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--phase2 exp(1s) --alpha 0.2 | 2.3",
        "--phase1 exp(0.6s) --alpha 0.4 | 2.1",
        "--phase1 exp(0.4s) --phase2 exp(1s) --alpha 0.6 | 1.9",
        "--phase1 exp(0.5s) --phase2 exp(0.5s) | 1.625",
        "--phase1 uniform(0s,1s) --phase2 uniform(0s,1s) | 1.375"
      })
  void table2(String server, double delay) throws IOException {
    assertThat(json("--rate 0.6 " + server).get("delay").asDouble()).isEqualTo(delay);
    JsonNode series = json("--rate 0.6 --series 3 " + server);
    assertThat(series.get("delay").asDouble()).isCloseTo(3 * delay, within(1e-6));
    assertThat(series.get("stages").findValues("delay"))
        .extracting(JsonNode::asDouble)
        .containsExactly(delay, delay, delay);
  }

  /** Each value is that of an M/M/1 or M/D/1 queue, or of a server that is never or always idle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--phase1 exp(1s) --max-delay 4s | maxRate | 0.75",
        "--phase1 2ms --phase2 3ms | capacity | 200",
        "--phase1 1s --load 80% | delay | 3",
        "--phase1 1s --phase2 1s --rate 0 | delay | 1",
        "--phase1 exp(1s) --rate 0.999999 | delay | 1e6",
        "--phase1 exp(1s) --rate 0.3 | departureScv | 1",
        "--phase2 exp(1s) --rate 0.5/s | delay | 1",
        "--phase1 exp(1s) --then exp(0.5s)+0s --rate 0.5 | refinedDelay | 2.666667",
        "--phase1 1s --phase2 1s --clients 3 --think 0s | delay | 6",
        "--phase1 1ms --phase2 1ms --clients 3 --think 1e9s | delay | 0.001",
        "--phase1 1s --phase2 1s --clients 1000 --think 1ns | throughput | 0.5"
      })
  void closedForms(String options, String field, double expected) throws IOException {
    assertThat(json(options).get(field).asDouble()).isCloseTo(expected, withinPercentage(1e-3));
  }

  @Test
  void theTextOpensWithTheAnswer() {
    assertThat(run("--rate 250 --phase1 exp(2ms)").out())
        .startsWith("A caller is blocked for 4.00 ms on average. The server is busy 50 %");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rate 1.2 --phase1 0.5s --phase2 0.5s | load would be 120 %",
        "--rate 10 --phase1 30ms --phase2 70ms | must stay below 10/s",
        "--rate 1e30 --phase1 100s | unstable",
        "--load 1 --phase1 3ms | unstable",
        "--rate 0.6 --phase1 1s --then 1s+1s | Server 2 is unstable",
        "--rate=-1 --phase1 1s | negative",
        "--rate NaN --phase1 1s | not a number",
        "--rate 1 | --phase1",
        "--rate 1 --phase1 0s | Neither phase",
        "--rate 0 --phase1 1e200s | out of range",
        "--rate 0.1 --phase1 gamma(1s,1e20) | varies too much",
        "--rate 0.1 --phase1 1s --alpha 0.5 | exp(mean)",
        "--rate 0.1 --phase1 exp(1s) --alpha 1 | never end",
        "--rate 0.1 --clients 2 --phase1 1s | only one",
        "--rate 0.1 --think 2s --phase1 1s | needs --clients",
        "--clients 2 --phase1 1s | needs --think",
        "--clients 0 --think 1s --phase1 1s | from 1 to",
        "--rate 0.1 --phase1 1s --series 0 | from 1 to",
        "--rate 0.1 --phase1 1s --states 5 | exp(...)",
        "--phase1 1s --max-delay 0.5s | No rate"
      })
  void refusals(String options, String cause) {
    assertThat(run(options).refusal()).contains(cause);
  }
}
