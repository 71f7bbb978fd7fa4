package rendez.solver.link;

import java.util.Arrays;
import rendez.solver.Durations;
import rendez.solver.model.Batching;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Allowance;

/** Solves the two queues of a link, for messages that arrive at random (Manfield 1987). */
public final class LinkQueues {
  static final int MOST_PER_TRANSFER = 5_000;

  private static final double LEAST_RATE = 1e-12;
  private static final double MOST_RATE = 1e12;
  private static final int LEAST_MARGIN = 24;
  private static final double PRECISION = 1e-6;

  /** A smaller share of the messages, lost or accepted, is beyond the precision of the chain. */
  private static final double LEAST_SHARE = 1e-11;

  /** In multiplications: a few seconds. */
  private static final double MOST_WORK = 3e9;

  private LinkQueues() {}

  /** What one calculation, or one search, may spend. */
  static Allowance allowance() {
    return new Allowance(
        MOST_WORK,
        "The link's queues grow too long to be worked out. That takes batches of thousands of"
            + " messages, or an overloaded receiver with room for hundreds of thousands.");
  }

  /**
   * The figures for {@code rate} messages a second.
   *
   * @throws SizingException if the values are senseless, or the link is unstable
   */
  public static LinkDelays solve(double rate, Batching link) throws SizingException {
    check(rate, link);
    return solve(rate, link, allowance());
  }

  /** Refuses values that mean nothing. */
  public static void check(double rate, Batching link) throws SizingException {
    String fault =
        rate >= LEAST_RATE && rate <= MOST_RATE
            ? link.fault()
            : "the rate must be above 0: from 1e-12 to 1e12 messages a second.";
    if (fault != null) {
      throw new SizingException(Character.toUpperCase(fault.charAt(0)) + fault.substring(1));
    }
  }

  static LinkDelays solve(double rate, Batching link, Allowance allowance) throws SizingException {
    Stability stability = new Stability(rate, link);
    if (!link.blocking() && !stability.holds()) {
      throw new SizingException("The link is unstable. " + Instability.explain(rate, link));
    }
    double brought = stability.brought();
    if (brought > MOST_PER_TRANSFER) {
      allowance.exhaust();
      throw new SizingException(
          "A transfer would bring "
              + Durations.digits(brought)
              + " messages on average, and at most 5,000 can be worked out.");
    }
    int most = (int) Math.min(link.trigger(), Poisson.surelyAbove(rate * link.longestGap()) - 30);
    double before = Double.NaN;
    for (int margin = LEAST_MARGIN + (int) (8 * Math.sqrt(brought)); ; margin *= 2) {
      int top = Math.min(most + margin, link.blocking() ? link.room() : Batching.NEVER);
      Interval next = new Interval(rate, link, Math.min(top, link.room()), allowance);
      Backlog backlog = Backlog.of(next, link, Math.min(top, most + margin / 2), top, allowance);
      if (backlog != null) {
        LinkDelays delays = delays(rate, link, next, backlog);
        if (backlog.complete || Math.abs(delays.delay() - before) < PRECISION * before) {
          return delays;
        }
        before = delays.delay();
      }
    }
  }

  private static LinkDelays delays(double rate, Batching link, Interval next, Backlog backlog)
      throws SizingException {
    Admission admission = Admission.of(next, backlog, link);
    double brought = admission.accepted() + admission.lost();
    if (!(admission.accepted() > LEAST_SHARE * brought)) {
      throw new SizingException(
          "The link loses nearly every message: its receiver has next to no time between the"
              + " overheads of its transfers, or is far too slow.");
    }
    double overhead = Poisson.capped(link.trigger(), rate * link.overhead()) / rate;
    double heldBack = backlog.excess(link.room()) / rate; // eq. 20
    double received = timeInReceiver(link, next, backlog, overhead) / admission.accepted();
    double loss = admission.lost() / brought;
    return new LinkDelays(
        admission.waited() / admission.accepted() + heldBack,
        heldBack,
        Math.max(0, received - 1 / link.serviceRate()), // eqs. 9a and 19
        link.service(),
        loss < LEAST_SHARE ? 0 : loss,
        brought,
        rate / brought,
        next.timed,
        overhead * rate / brought);
  }

  /**
   * The time that all messages together spend in the receiver in one interval: eqs. 7 and 16 to 18.
   * The message at place x stays for the overhead, and then while fewer than x are served. The time
   * with exactly m served ends at rate mu, so its mean is P(D > m) / mu, which is what eqs. 17a and
   * 17b integrate.
   */
  private static double timeInReceiver(
      Batching link, Interval next, Backlog backlog, double overhead) {
    double[] served = new double[next.mostServed + 1];
    Arrays.setAll(served, next::served);
    double[] reaches = Poisson.tails(served);
    double[] holds = Poisson.tails(backlog.chances);
    double stay = overhead;
    double time = 0;
    int places = Math.min(link.room(), backlog.last());
    for (int x = 1; x <= places; x++) {
      stay += reaches[Math.min(x, served.length)] / link.serviceRate();
      time += stay * (holds[x] + backlog.pastLast());
    }
    return time + stay * (backlog.excess(places) - backlog.excess(link.room()));
  }
}
