package rendez.solver.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of results: a link and how it copes.
 *
 * @param crossings null if the method has no answer
 * @param maxTraffic the most messages a second that it carries each way; infinite if unbounded
 * @param calls those that cross it, with what each pays on all the links of its way
 * @param better null if no better setting was sought, or none was found
 */
public record LinkLoad(
    Link link,
    State state,
    LinkFigures.@Nullable Crossings crossings,
    double maxTraffic,
    List<Payer> calls,
    @Nullable Better better) {
  /** A faster setting, and what a simulation of the program gave with it. */
  public record Better(Batching setting, LinkFigures.Crossings crossings) {}

  /** What each call that crosses any of these pays. */
  public static Map<CallSite, LinkFigures.Toll> tolls(List<LinkLoad> links) {
    Map<CallSite, LinkFigures.Toll> tolls = new HashMap<>();
    links.forEach(load -> load.calls().forEach(payer -> tolls.put(payer.site(), payer.toll())));
    return tolls;
  }

  public LinkLoad with(@Nullable Better found) {
    return new LinkLoad(link, state, crossings, maxTraffic, calls, found);
  }

  /** The program's messages each way in a second. */
  public double traffic() {
    return crossings == null ? 0 : crossings.traffic();
  }

  /** Whether it keeps up. */
  public enum State {
    STABLE,
    /** It carries about all that it can, and so sets the pace of its callers. */
    SATURATED,
    /** The other traffic alone is more than it can carry. */
    UNSTABLE
  }

  /** A call that crosses it. */
  public record Payer(CallSite site, LinkFigures.Toll toll) {}
}
