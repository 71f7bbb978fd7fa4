package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/** How long a sleep or a time-out lasts. */
public sealed interface Pause {
  /** The estimate that it is, or falls back on. */
  default @Nullable Time estimate() {
    Time time =
        this instanceof For fixed
            ? fixed.time()
            : this instanceof Computed computed ? computed.guess() : ((Until) this).guess();
    return time != null && time.origin() == Origin.ESTIMATE ? time : null;
  }

  /** With {@code other} in place of its {@link #estimate}. */
  default Pause withEstimate(Time other) {
    if (this instanceof Until until) {
      return new Until(until.instant(), until.period(), other);
    }
    return this instanceof Computed computed
        ? new Computed(computed.seconds(), other)
        : new For(other);
  }

  /** A length of time. */
  record For(Time time) implements Pause {}

  /** A number of seconds that the program works out; {@code guess} where that is unknown. */
  record Computed(Expr seconds, @Nullable Time guess) implements Pause {}

  /**
   * Up to an instant on the {@link Expr.Now} clock; {@code guess} where that is unknown.
   *
   * @param period the constant step by which the instant advances, if the sleep is periodic
   */
  record Until(Expr instant, @Nullable Double period, @Nullable Time guess) implements Pause {}
}
