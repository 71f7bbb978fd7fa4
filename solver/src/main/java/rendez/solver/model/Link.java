package rendez.solver.model;

import org.jspecify.annotations.Nullable;

/**
 * Joins two processors. Each direction has queues of its own.
 *
 * @param span where it is stated
 * @param delay what each crossing takes, besides any batching
 * @param otherTraffic the messages a second, each way, that come at random from outside the program
 * @param retry how long after its loss a message is sent again; null for {@link #resendAfter}'s
 */
public record Link(
    String name,
    @Nullable Span span,
    String one,
    String other,
    Distribution delay,
    @Nullable Batching batching,
    double otherTraffic,
    @Nullable Double retry) {
  private static final double MOST_TRAFFIC = 1e9;

  public Link with(Batching setting) {
    return new Link(name, span, one, other, delay, setting, otherTraffic, retry);
  }

  /** As stated at {@code place}, between processors that are spelt as the program has them. */
  public Link joining(@Nullable Span place, String first, String second) {
    return new Link(name, place, first, second, delay, batching, otherTraffic, retry);
  }

  /** By default, as soon as the receiver can have made room for it. */
  public double resendAfter() {
    return retry != null ? retry : batching == null ? 0 : batching.overhead() + batching.service();
  }

  /** Why it means nothing, as a sentence without its capital; null if it does. */
  public @Nullable String fault() {
    if (one.equalsIgnoreCase(other)) {
      return "a link joins two different processors, not " + one + " and itself.";
    } else if (retry != null && (batching == null || !batching.blocking())) {
      return "a retry goes only with 'blocking: true', since no other link loses messages.";
    } else if (batching == null) {
      return otherTraffic > 0
          ? "other traffic does not change a fixed delay. Give the link a period or a batch."
          : null;
    } else if (otherTraffic > MOST_TRAFFIC) {
      return "the other traffic must be at most 1e9 messages a second.";
    } else if (batching.batch() == null
        && batching.period() != null
        && otherTraffic * batching.period() > Batching.MOST_MESSAGES) {
      return "the other traffic must be at most 1,000,000 messages in a period.";
    } else if (batching.period() == null && batching.batch() != null && batching.batch() > 1) {
      return "a batch needs a timeout, or blocked callers may wait for ever for it to fill.";
    } else if (retry != null && retry <= batching.overhead()) {
      return "the retry must be longer than the overhead, or it comes before there can be room.";
    }
    return batching.fault();
  }
}
