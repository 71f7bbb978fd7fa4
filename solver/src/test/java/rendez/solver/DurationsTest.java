package rendez.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "1e-13|0",
        "4.2e-8|42.0 ns",
        "0.00012|120 us",
        "0.0009996|1.00 ms",
        "0.02034|20.3 ms",
        "1|1.00 s",
        "86400|86,400 s"
      })
  void keepsThreeDigits(double seconds, String text) {
    assertThat(Durations.format(seconds)).isEqualTo(text);
  }
}
