package rendez.extractor.profile;

import org.jspecify.annotations.Nullable;

/** Figures that can be pooled with others of their kind. */
public interface Reading<R extends Reading<R>> {
  /** How many executions they are of. */
  long count();

  R plus(R other);

  /**
   * What an execution took.
   *
   * @param blocked time asleep or blocked outside the language
   * @param covariance that of {@code busy} with the processor time since the last tasking statement
   */
  record Timing(long count, Spread busy, Spread blocked, double covariance)
      implements Reading<Timing> {
    @Override
    public Timing plus(Timing other) {
      double share = shareOf(other, this);
      return new Timing(
          count + other.count,
          busy.pooled(other.busy, share),
          blocked.pooled(other.blocked, share),
          covariance + share * (other.covariance - covariance));
    }
  }

  /** How many times something happened in {@code count} occasions. */
  record Tally(long count, long hits) implements Reading<Tally> {
    @Override
    public Tally plus(Tally other) {
      return new Tally(count + other.count, hits + other.hits);
    }

    double ratio() {
      return (double) hits / (double) count;
    }
  }

  /**
   * How long a call blocked on average.
   *
   * @param waiting the part until service started; null where that cannot be seen
   */
  record Blocking(long count, double delay, @Nullable Double waiting) implements Reading<Blocking> {
    @Override
    public Blocking plus(Blocking other) {
      double share = shareOf(other, this);
      return new Blocking(
          count + other.count,
          delay + share * (other.delay - delay),
          waiting == null || other.waiting == null
              ? null
              : Double.valueOf(waiting + share * (other.waiting - waiting)));
    }
  }

  private static double shareOf(Reading<?> part, Reading<?> rest) {
    return (double) part.count() / (double) Math.max(1, part.count() + rest.count());
  }
}
