package rendez.solver.link;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleUnaryOperator;
import rendez.solver.model.Batching;
import rendez.solver.model.Link;
import rendez.solver.model.LinkFigures;
import rendez.solver.model.SizingException;
import rendez.solver.numeric.Roots;

/**
 * The delay of a link whose own traffic comes from callers that wait for their replies. The paper's
 * formulas are for arrivals at random, so two things are added. A message never meets another from
 * its own sender, and so meets only the traffic of the rest, as in Schweitzer's form of the arrival
 * theorem. And a longer delay makes the callers call less often.
 */
final class LinkResponse {
  /** A link is never taken to be fuller than this share of the most that it can carry. */
  static final double FULLEST = 0.999;

  private static final double LEAST_RATE = 1e-9;
  private static final int MOST_DOUBLINGS = 40;

  private final Link link;
  private final Batching batching;
  private final double mostOwn;

  LinkResponse(Link link, Batching batching) {
    this.link = link;
    this.batching = batching;
    mostOwn =
        batching.blocking()
            ? Double.POSITIVE_INFINITY
            : FULLEST * Stability.maxRate(batching) - link.otherTraffic();
  }

  /**
   * The next estimate of the link, where a {@code delay} on it gave this flow. It is where the
   * formulas meet a guess at how the flow would change: as if the callers did nothing but take
   * turns of constant length. So the estimates settle even on a link that is full.
   */
  LinkFigures.Crossings next(LinkUse.Flow flow, double delay) throws SizingException {
    if (flow.rate() == 0) {
      return at(0, flow);
    }
    double sent = Math.min(flow.rate(), mostOwn);
    boolean more = excess(at(sent, flow), flow, delay) < 0;
    double other = sent;
    for (int i = 0; i < MOST_DOUBLINGS && more == excess(at(other, flow), flow, delay) < 0; i++) {
      if (more && other == mostOwn) {
        return new LinkFigures.Crossings(mostOwn, delayFor(mostOwn, flow, delay), 0);
      }
      sent = other;
      other = more ? Math.min(2 * other, mostOwn) : other / 2;
    }
    DoubleUnaryOperator excess =
        rate -> {
          try {
            return excess(at(rate, flow), flow, delay);
          } catch (SizingException tooMuch) {
            return delay;
          }
        };
    return at(Roots.between(excess, Math.min(sent, other), Math.max(sent, other), 1e-8), flow);
  }

  /** With the program sending so many messages a second. */
  private LinkFigures.Crossings at(double sent, LinkUse.Flow flow) throws SizingException {
    double met = link.otherTraffic() + sent * (1 - 1 / flow.senders());
    LinkDelays found = LinkQueues.solve(Math.max(LEAST_RATE, met), batching);
    double resent = found.loss() / (1 - found.loss());
    return new LinkFigures.Crossings(
        sent,
        link.delay().mean() + found.delay() + resent * (found.senderWait() + link.resendAfter()),
        found.loss());
  }

  private static double excess(LinkFigures.Crossings found, LinkUse.Flow flow, double delay) {
    return requireNonNull(found.delay())
        - delayFor(found.traffic() * (1 - found.loss()), flow, delay);
  }

  /** The delay at which the callers would make so many calls a second. */
  private static double delayFor(double rate, LinkUse.Flow flow, double delay) {
    return delay + flow.senders() / flow.hops() * (1 / rate - 1 / flow.rate());
  }
}
