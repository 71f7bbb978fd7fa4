package rendez.solver.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one method found on a program's links.
 *
 * @param links in the order of {@link Wiring#links}
 * @param tolls for each call that crosses any
 */
public record LinkFigures(List<Crossings> links, Map<CallSite, Toll> tolls) {
  public static final LinkFigures NONE = new LinkFigures(List.of(), Map.of());

  /**
   * The program's own messages on one link.
   *
   * @param traffic how many are sent each way in a second, those sent again included
   * @param delay the mean time to get one across, however often it is sent; null if none crosses
   * @param loss the share of those sent that are lost
   */
  public record Crossings(double traffic, @Nullable Double delay, double loss) {}

  /** The mean time on links that is part of a call's wait, and that is part of its service. */
  public record Toll(double request, double reply) {
    public double total() {
      return request + reply;
    }
  }
}
