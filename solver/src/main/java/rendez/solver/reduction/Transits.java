package rendez.solver.reduction;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.CallSite;
import rendez.solver.model.Figures;
import rendez.solver.model.Network;
import rendez.solver.model.Rows;

/** Puts the time on links in a network, as the communication delays of its calls. */
final class Transits {
  private final Transit transit;
  private final Channels channels;
  private final Rows rows;

  Transits(Transit transit, Channels channels, Rows rows) {
    this.transit = transit;
    this.channels = channels;
    this.rows = rows;
  }

  Layout addTo(Layout layout) {
    Map<List<String>, Double> trips = new HashMap<>();
    for (Layout.Edge edge : layout.edges()) {
      if (edge.to() != null && out(edge.site()) > 0) {
        trips.put(List.of(edge.from(), edge.to()), out(edge.site()) + back(edge.site()));
      }
    }
    if (trips.isEmpty()) {
      return layout;
    }
    return new Layout(
        layout.network().withPhases((task, entry, phase) -> withTrips(entry, phase, trips)),
        layout.servers(),
        layout.clients(),
        layout.edges(),
        layout.probes());
  }

  /**
   * With the way there in its wait, and the way back in its service.
   *
   * @param included whether the wait has both already, as a network's does
   */
  Figures.Blocking split(CallSite site, Figures.Blocking blocking, boolean included) {
    double back = back(site);
    return new Figures.Blocking(
        blocking.throughput(),
        Math.max(0, blocking.waiting() + (included ? -back : out(site))),
        blocking.service() + back);
  }

  private double out(CallSite site) {
    return transit.between(site.caller(), site.server());
  }

  /** The answer to a request on a channel is an output of its own, which pays for itself. */
  private double back(CallSite site) {
    double out = out(site);
    return out == 0 || channels.isRequest(requireNonNull(rows.calls().get(site)).target())
        ? 0
        : out;
  }

  private static Network.Phase withTrips(
      Network.Entry entry, Network.Phase phase, Map<List<String>, Double> trips) {
    List<Network.Call> calls =
        phase.calls().stream()
            .map(
                call ->
                    new Network.Call(
                        call.entry(),
                        call.count(),
                        trips.getOrDefault(List.of(entry.name(), call.entry()), 0.0)))
            .toList();
    return new Network.Phase(
        phase.demand(),
        phase.demandScv(),
        phase.sleep(),
        phase.sleepScv(),
        phase.structure(),
        calls);
  }
}
