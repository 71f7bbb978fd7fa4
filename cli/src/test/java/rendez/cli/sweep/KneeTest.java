package rendez.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KneeTest {
  /** The knee of a curve over 1 to 9, or 0. */
  private static int knee(DoubleUnaryOperator delay, double error) {
    return Knee.of(
                IntStream.rangeClosed(1, 9)
                    .mapToObj(x -> new Knee.Sample(x, delay.applyAsDouble(x), error))
                    .toList())
            .orElse(-1)
        + 1;
  }

  @Test
  void aBendIsFoundWhereTheCurveHasTheSlopeOfItsChord() {
    assertThat(knee(x -> Math.max(1, x - 3), 0)).isEqualTo(4);
    // 1 / (1 - u) has the slope of its chord from 0.1 to 0.9 at 1 - sqrt(0.9 * 0.1).
    assertThat(knee(x -> 1 / (1 - x / 10), 0)).isEqualTo(7);
    assertThat(knee(x -> 1 / x, 0)).isEqualTo(3);
  }

  @Test
  void linesSmallBendsPlateausAndNoiseHaveNone() {
    assertThat(knee(x -> 2 * x, 0)).isZero();
    assertThat(knee(x -> 0, 0)).isZero();
    assertThat(knee(x -> 100 + Math.max(1, x - 3), 0)).isZero();
    assertThat(knee(Math::sqrt, 0)).isZero();
    assertThat(knee(x -> x == 5 ? 7 : 10, 2)).isZero();
  }
}
