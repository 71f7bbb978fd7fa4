package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rendez.cli.Run.rendez;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalcLinkCommandTest {
  private static final String LINK = "--rate 0.5 --service 1s --overhead 0.5s --capacity 10 ";

  private static Run calc(String options) {
    return rendez((Object[]) ("calc link " + options).split(" +"));
  }

  private static JsonNode json(String options) throws IOException {
    return new ObjectMapper().readTree(calc(options + " --format json").out());
  }

  @Test
  void aClockedLinkHasItsLimitsAndACurveThatFallsAndRisesBetweenThem() throws IOException {
    JsonNode sheet = json(LINK + "--period 6s");

    // What ProtocolSimulation gives.
    assertThat(sheet.get("delay").asDouble()).isCloseTo(6.6, withinPercentage(1));
    assertThat(sheet.get("minPeriod").asDouble()).isEqualTo(1);
    assertThat(sheet.get("maxPeriod").asDouble()).isEqualTo(20);
    List<JsonNode> curve = sheet.get("curve").valueStream().toList();
    List<String> marks = curve.stream().map(row -> row.get("mark").asText()).toList();
    List<Double> delays = curve.stream().map(row -> row.get("delay").asDouble()).toList();
    int best = marks.indexOf("best");
    assertThat(marks).startsWith("stability limit").endsWith("stability limit").contains("given");
    assertThat(delays.subList(1, best + 1)).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(delays.subList(best, delays.size() - 1)).isSorted();
    assertThat(List.of(delays.get(1), delays.get(delays.size() - 2)))
        .allMatch(delay -> delay > 5 * delays.get(best));
  }

  @Test
  void withNoPeriodTheBestIsTaken() throws IOException {
    JsonNode sheet = json(LINK);

    assertThat(sheet.get("period")).isEqualTo(json(LINK + "--period 9s").get("bestPeriod"));
  }

  /** Manfield 1987, section 4.3.3. */
  @Test
  void theDelayOfAnEventDrivenLinkFlattensAtLongTimeOuts() throws IOException {
    JsonNode sheet = json(LINK + "--batch 4 --timeout 40s");

    assertThat(sheet.get("maxPeriod").isNull()).isTrue();
    assertThat(sheet.get("delay").asDouble())
        .isCloseTo(json(LINK + "--batch 4").get("delay").asDouble(), withinPercentage(0.01));
    assertThat(sheet.get("bestPeriod").asDouble()).isLessThan(10);
    assertThat(sheet.get("bestDelay").asDouble()).isLessThan(json(LINK).get("delay").asDouble());
  }

  @Test
  void anOverloadedBlockingLinkLosesWhatItCannotServe() throws IOException {
    JsonNode sheet =
        json("--rate 3 --service 1s --overhead 1s --capacity 50 --period 4s --blocking");

    assertThat(sheet.get("loss").asDouble()).isCloseTo(1 - 0.75 / 3, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        LINK + "--period 1s | Transfers come too often",
        LINK + "--period 25s | must be above 1.00 s and below 20.0 s",
        LINK + "--batch 12 | brings 12.0 messages",
        LINK + "--period 0.5s --blocking | longer than the overhead",
        LINK + "--batch 0 | batch must be from 1",
        LINK + "--timeout 3s | needs --batch",
        "--rate 2 --service 1s --overhead 0.5s --period 4s | load of 2.00",
        "--rate 0.9 --service 1s --overhead 2s --capacity 3 | no period is stable",
        "--rate 0 --service 1s --overhead 0.5s --period 4s | rate must be above 0",
        "--rate 1 --service 1ms --overhead 1ms --period 4s --blocking | needs a capacity",
        "--rate 1e6 --service 1ns --overhead 1ms --period 4s | at most 5,000"
      })
  void aRefusalNamesItsCause(String options, String cause) {
    assertThat(calc(options).refusal().replaceAll("\\s+", " ")).contains(cause);
  }
}
