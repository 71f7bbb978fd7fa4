package rendez.solver.link;

import java.util.Locale;
import rendez.solver.Durations;
import rendez.solver.model.Batching;

/** Says why a link does not keep up, and what would. */
public final class Instability {
  private Instability() {}

  static String explain(double rate, Batching link) {
    double most = Stability.maxRate(link);
    String limit =
        most > 0 ? "As it is set, it carries less than " + LinkWords.perSecond(most) + ". " : "";
    String cause = rate * link.service() >= 1 ? "" : cause(new Stability(rate, link)) + " ";
    return cause + limit + remedy(rate, link);
  }

  private static String cause(Stability stability) {
    Batching link = stability.link();
    double rate = stability.rate();
    double brought = stability.brought();
    double load =
        rate * link.service() + Poisson.capped(link.trigger(), rate * link.overhead()) / brought;
    if (load >= 1 - 1e-6) {
      return "Transfers come too often: their overhead and the service are a load of "
          + Durations.digits(load)
          + " on the receiver, which must stay below 1.";
    }
    return "A transfer brings %s messages on average, and a receiver with a capacity of %s takes only %s."
        .formatted(Durations.digits(brought), link.room(), Durations.digits(stability.carried()));
  }

  /** Which periods or time-outs are stable at this rate, or why none is. */
  public static String remedy(double rate, Batching link) {
    String traffic = "At " + LinkWords.perSecond(rate);
    if (rate * link.service() >= 1) {
      return "%s the service alone is a load of %s on the receiver, which must stay below 1."
          .formatted(traffic, Durations.digits(rate * link.service()));
    }
    Stability.Range range = new Stability(rate, link).exactRange();
    if (range == null) {
      return traffic
          + " no "
          + link.periodWord()
          + " is stable: it needs "
          + (link.trigger() < link.room() ? "a larger batch" : "more capacity")
          + ", less overhead or a faster receiver.";
    }
    return traffic
        + " the "
        + link.periodWord()
        + " must be above "
        + limit(range.from(), link)
        + (Double.isFinite(range.to()) ? " and below " + limit(range.to(), link) : "")
        + ".";
  }

  /** With more digits, if it would look the same as the period that is past it. */
  private static String limit(double seconds, Batching link) {
    String brief = Durations.format(seconds);
    return link.period() != null && brief.equals(Durations.format(link.period()))
        ? String.format(Locale.ROOT, "%.7g s", seconds)
        : brief;
  }
}
