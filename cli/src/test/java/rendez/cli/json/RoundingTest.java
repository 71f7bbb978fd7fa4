package rendez.cli.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RoundingTest {
  @Test
  void agreesWithDecimalArithmetic() {
    DoubleStream edges =
        DoubleStream.of(0, -2.5, 1, 0.1, 0.99999995, 0.999999949, 1234566.5, 1e7, 1e-16, 1e300);
    DoubleStream spread = new Random(1).doubles(20_000, -20, 10).map(x -> Math.pow(10, x));
    for (double value : DoubleStream.concat(edges, spread).toArray()) {
      assertThat(Rounding.round(value))
          .isEqualTo(new BigDecimal(value).round(new MathContext(7)).doubleValue());
    }
  }
}
