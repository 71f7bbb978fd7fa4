package rendez.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.timing.MalformedValue;

class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1..4                     | 1 2 3 4
          1, 2,6..8                | 1 2 6 7 8
          1..200                   | 1 10 20 30 40 50 60 70 80 90 100 110 120 130 140 150 160 170 180 190 200
          0.1..0.5:0.1             | 0.1 0.2 0.3 0.4 0.5
          0.1..0.9                 | 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9
          1..20:x3                 | 1 3 9
          3..3                     | 3
          -1..1                    | -1 0 1
          500us..2ms:0.5ms         | 500us 1000us 1500us 2000us
          10..30/s:10              | 10/s 20/s 30/s
          0%..50%:25%              | 0% 25% 50%
          exp(1ms..3ms:2ms)        | exp(1ms) exp(3ms)
          exp(1ms)..exp(1ms)       | exp(1ms)
          gamma(1ms..2ms:1ms,0.5)  | gamma(1ms,0.5) gamma(2ms,0.5)
          uniform(1ms,2ms),5ms     | uniform(1ms,2ms) 5ms
          """)
  void aRangeIsSpeltOut(String text, String words) throws MalformedValue {
    assertThat(String.join(" ", Values.expand(text))).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource({
    "1..,is not a range",
    "1..4:0,does not lead up",
    "0..8:x2,does not lead up",
    "1..1e9:1,more than 400",
    "1ms..9/s,do not go together"
  })
  void aBadRangeIsRefused(String text, String message) {
    assertThatThrownBy(() -> Values.expand(text)).hasMessageContaining(message);
  }
}
