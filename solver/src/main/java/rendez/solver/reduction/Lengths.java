package rendez.solver.reduction;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Origin;
import rendez.solver.model.Pause;
import rendez.solver.model.Time;
import rendez.solver.reduction.Outcomes.Basis;

/** Turns computations and pauses into items of known mean and variance. */
final class Lengths {
  /** Estimated computations are many and short, so they are all counted in this one unit. */
  private static final Item.Busy NANOSECOND = new Item.Busy(1e-9, 0);

  private final StaticValues values;

  Lengths(StaticValues values) {
    this.values = values;
  }

  static Flow compute(Time time) {
    boolean estimated = time.origin() == Origin.ESTIMATE;
    return estimated && time.distribution().scv() == 0
        ? Flow.of(NANOSECOND, true, time.mean() / NANOSECOND.mean())
        : Flow.of(new Item.Busy(time.mean(), variance(time)), estimated, 1);
  }

  /** The flow of a pause; empty if nothing but running the program could tell its length. */
  Optional<Flow> sleep(Pause pause, boolean listening) {
    if (pause instanceof Pause.For fixed) {
      return Optional.of(sleep(fixed.time(), listening));
    } else if (pause instanceof Pause.Computed computed) {
      return sleep(values.of(computed.seconds()), computed.guess(), listening);
    }
    Pause.Until until = (Pause.Until) pause;
    if (until.period() != null) {
      return Optional.of(Flow.of(new Item.Asleep(until.period(), 0, true, listening), false, 1));
    }
    return values
        .stride(until.instant())
        .map(stride -> sleep(stride, true, listening))
        .or(() -> sleep(values.of(until.instant()), until.guess(), listening));
  }

  private static Optional<Flow> sleep(Outcomes seconds, @Nullable Time guess, boolean listening) {
    if (seconds.unknown() > 0 && guess != null) {
      return Optional.of(sleep(guess, listening));
    }
    return seconds.unknown() == 1
        ? Optional.empty()
        : Optional.of(sleep(seconds.known(), false, listening));
  }

  private static Flow sleep(Outcomes seconds, boolean periodic, boolean listening) {
    double mean = seconds.moment(1);
    double variance = Math.max(0, seconds.moment(2) - mean * mean);
    return Flow.of(
        new Item.Asleep(mean, variance, periodic, listening), seconds.restsOn(Basis.ESTIMATE), 1);
  }

  private static Flow sleep(Time time, boolean listening) {
    Item item = new Item.Asleep(time.mean(), variance(time), false, listening);
    return Flow.of(item, time.origin() == Origin.ESTIMATE, 1);
  }

  static double variance(Time time) {
    return time.distribution().scv() * time.mean() * time.mean();
  }
}
