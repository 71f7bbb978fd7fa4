package rendez.solver.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of results: a link and how it copes.
 *
 * @param crossings null if the method has no answer
 * @param maxTraffic the most messages a second that it carries each way; infinite if unbounded
 * @param rivalTraffic the traffic that one of the program's messages meets: all but its sender's
 * @param calls those that cross it, with what each pays on all the links of its way
 */
public record LinkLoad(
    Link link,
    State state,
    LinkFigures.@Nullable Crossings crossings,
    double maxTraffic,
    double rivalTraffic,
    List<Payer> calls) {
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
