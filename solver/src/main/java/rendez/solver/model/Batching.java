package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * How messages pass in batches from a sender's queue to a receiver (Manfield 1987, section 2).
 *
 * @param service the receiver's mean time for one message, which is exponential
 * @param overhead how long each transfer stops the receiver
 * @param capacity the messages that the receiver holds, the one in service included; null for any
 * @param period the time from one transfer to the next: with a batch, at most. Null for no limit.
 * @param batch how many new messages set off a transfer; null for a clocked link
 * @param blocking whether a message that finds no room is lost, and not kept for a later transfer
 */
public record Batching(
    double service,
    double overhead,
    @Nullable Integer capacity,
    @Nullable Double period,
    @Nullable Integer batch,
    boolean blocking) {
  /** The {@link #room} or {@link #trigger} that is never reached. */
  public static final int NEVER = 1 << 30;

  static final int MOST_MESSAGES = 1_000_000;
  private static final double SHORTEST = 1e-12;
  private static final double LONGEST = 1e9;

  public int room() {
    return capacity == null ? NEVER : capacity;
  }

  public int trigger() {
    return batch == null ? NEVER : batch;
  }

  public double longestGap() {
    return period == null ? Double.POSITIVE_INFINITY : period;
  }

  /** Messages a second, and finite even where they take no time. */
  public double serviceRate() {
    return 1 / Math.max(service, SHORTEST);
  }

  /** What users call the period. */
  public String periodWord() {
    return batch == null ? "period" : "time-out";
  }

  /** An infinite period is none. */
  public Batching withPeriod(double other) {
    return new Batching(
        service, overhead, capacity, Double.isFinite(other) ? other : null, batch, blocking);
  }

  public Batching withBatch(int other) {
    return new Batching(service, overhead, capacity, period, other, blocking);
  }

  /** Why these values mean nothing, as a sentence without its capital; null if they do. */
  public @Nullable String fault() {
    if (!isTime(service) || !isTime(overhead) || (period != null && !isTime(period))) {
      return "each time must be 0, or from 1e-12 s to 1e9 s.";
    } else if (!isCount(capacity) || !isCount(batch)) {
      return (isCount(batch) ? "the capacity" : "the batch")
          + " must be from 1 to 1,000,000 messages.";
    } else if (blocking && capacity == null) {
      return "a blocking link needs a capacity, since it loses the messages that find no room.";
    } else if (period == null && batch == null) {
      return "a link that sends batches needs a period, or a batch size.";
    }
    return longestGap() <= overhead
        ? "the "
            + periodWord()
            + " must be longer than the overhead, or the receiver has no time left for messages."
        : null;
  }

  private static boolean isTime(double seconds) {
    return seconds == 0 || (seconds >= SHORTEST && seconds <= LONGEST);
  }

  private static boolean isCount(@Nullable Integer messages) {
    return messages == null || (messages >= 1 && messages <= MOST_MESSAGES);
  }
}
