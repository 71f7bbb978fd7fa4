package rendez.extractor.ada.lower;

import rendez.extractor.timing.Measurements;
import rendez.solver.model.Distribution;

/**
 * The time of code that the model does not go into.
 *
 * @param measured the mean of the part that rests on a profile
 * @param variance that of the same part
 * @param blocked time asleep that a profile has found in it
 */
record Cost(double estimated, double measured, double variance, double blocked) {
  static final Cost NONE = estimate(0);

  static Cost estimate(double seconds) {
    return new Cost(seconds, 0, 0, 0);
  }

  static Cost of(Measurements.Work work) {
    Distribution busy = work.busy();
    return new Cost(
        0,
        busy.mean(),
        busy.scv() * busy.mean() * busy.mean(),
        work.blocked() == null ? 0 : work.blocked().mean());
  }

  Cost plus(Cost other) {
    return new Cost(
        estimated + other.estimated,
        measured + other.measured,
        variance + other.variance,
        blocked + other.blocked);
  }

  /** So many independent runs of it. */
  Cost times(double count) {
    return new Cost(estimated * count, measured * count, variance * count, blocked * count);
  }

  /** This with that chance, and otherwise {@code other}. */
  Cost or(Cost other, double chance) {
    Cost mean = times(chance).plus(other.times(1 - chance));
    double apart = measured - other.measured;
    return new Cost(
        mean.estimated,
        mean.measured,
        mean.variance + chance * (1 - chance) * apart * apart,
        mean.blocked);
  }

  /** The same, where a guess says how often it runs. */
  Cost guessed() {
    return new Cost(estimated + measured, 0, 0, blocked);
  }

  Cost estimatedAtMost(double seconds) {
    return new Cost(Math.min(seconds, estimated), measured, variance, blocked);
  }
}
