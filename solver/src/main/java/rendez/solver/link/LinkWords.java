package rendez.solver.link;

import rendez.solver.Durations;
import rendez.solver.model.Batching;

/** What reports and messages call a link's settings. */
public final class LinkWords {
  private LinkWords() {}

  /** Such as {@code clocked non-blocking}. */
  public static String protocol(Batching link) {
    return (link.batch() == null ? "clocked" : "event-driven")
        + (link.blocking() ? " blocking" : " non-blocking");
  }

  /** Such as {@code batches of 4 and a time-out of 6.00 s}. */
  public static String setting(Batching link) {
    String gap =
        link.period() == null
            ? "no time-out"
            : "a " + link.periodWord() + " of " + Durations.format(link.period());
    return link.batch() == null ? gap : "batches of " + link.batch() + " and " + gap;
  }

  static String perSecond(double rate) {
    return Durations.digits(rate) + " messages a second";
  }
}
