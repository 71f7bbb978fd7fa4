package rendez.solver.link;

import rendez.solver.model.Batching;
import rendez.solver.Durations;

/** Says why a link does not keep up, and what would. */
final class Instability {
  private Instability() {}

  static String explain(double rate, Batching link) {
    double most = Stability.maxRate(link);
    String limit =
        most > 0 ? " As it is set, it carries less than " + perSecond(most) + "." : "";
    if (rate * link.service() >= 1) {
      return "At %s the service alone is a load of %s on the receiver, which must stay below 1.%s"
          .formatted(perSecond(rate), Durations.digits(rate * link.service()), limit);
    }
    Stability stability = new Stability(rate, link);
    return cause(stability) + limit + " " + remedy(stability);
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
    return "A transfer brings %s messages on average, and a receiver with a capacity of %d takes only %s."
        .formatted(Durations.digits(brought), link.room(), Durations.digits(stability.carried()));
  }

  private static String remedy(Stability stability) {
    Batching link = stability.link();
    Stability.Range range = stability.exactRange();
    String rate = "At " + perSecond(stability.rate());
    if (range == null) {
      return rate
          + " no "
          + link.periodWord()
          + " is stable: it needs "
          + (link.trigger() < link.room() ? "a larger batch" : "more capacity")
          + ", less overhead or a faster receiver.";
    }
    return rate
        + " the "
        + link.periodWord()
        + " must be above "
        + Durations.format(range.from())
        + (Double.isFinite(range.to()) ? " and below " + Durations.format(range.to()) : "")
        + ".";
  }

  static String perSecond(double rate) {
    return Durations.digits(rate) + " messages a second";
  }
}
