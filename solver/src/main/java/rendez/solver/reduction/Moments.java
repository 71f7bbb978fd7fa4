package rendez.solver.reduction;

/**
 * A length of time on some of the paths through a body. Each field is weighted by their chance.
 *
 * @param first the mean
 * @param second the mean square
 * @param doubtful the part of the mean that changing control state decides
 */
record Moments(double chance, double first, double second, double doubtful) {
  static final Moments NEVER = new Moments(0, 0, 0, 0);
  static final Moments INSTANT = new Moments(1, 0, 0, 0);

  /** What goes round with a chance this close to one never stops. */
  private static final double CERTAIN = 1 - 1e-12;

  /** The sum of the powers of a time below some count, and the power at that count. */
  record Rounds(Moments begun, Moments finished) {
    Rounds then(Rounds more) {
      return new Rounds(begun.or(finished.then(more.begun)), finished.then(more.finished));
    }
  }

  static Moments of(double mean, double variance) {
    return new Moments(1, mean, variance + mean * mean, 0);
  }

  /** This time, and then an independent one. */
  Moments then(Moments next) {
    return new Moments(
        chance * next.chance,
        first * next.chance + chance * next.first,
        second * next.chance + 2 * first * next.first + chance * next.second,
        doubtful * next.chance + chance * next.doubtful);
  }

  Moments or(Moments other) {
    return new Moments(
        chance + other.chance,
        first + other.first,
        second + other.second,
        doubtful + other.doubtful);
  }

  Moments times(double weight) {
    return new Moments(chance * weight, first * weight, second * weight, doubtful * weight);
  }

  Moments doubted() {
    return new Moments(chance, first, second, first);
  }

  /** The time, given that one of its paths is taken. */
  Moments given() {
    return chance > 0 ? times(1 / chance) : INSTANT;
  }

  /** The squared coefficient of variation. */
  double scv() {
    return first > 0 ? Math.max(0, second / first * chance / first - 1) : 0;
  }

  /** This time repeated up to {@code count} times, where a fraction is a chance of one more. */
  Rounds repeated(double count) {
    if (Double.isInfinite(count)) {
      double n = chance > CERTAIN ? 0 : 1 / (1 - chance);
      return new Rounds(
          new Moments(n, first * n * n, (second + 2 * first * first * n) * n * n, doubtful * n * n),
          NEVER);
    }
    double part = count - Math.floor(count);
    Rounds rounds = new Rounds(INSTANT.times(part), times(part).or(INSTANT.times(1 - part)));
    Rounds doubled = new Rounds(INSTANT, this);
    for (long left = (long) count; left > 0; left >>= 1) {
      rounds = (left & 1) == 0 ? rounds : doubled.then(rounds);
      doubled = doubled.then(doubled);
    }
    return rounds;
  }
}
