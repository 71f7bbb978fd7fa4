package rendez.solver.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rendez.solver.model.Distribution;

/** The way of one task or operand packet through the machine. */
public sealed interface Route {
  /** One service at a station. */
  record Visit(Station station, Distribution time) implements Route {}

  /** One after another. */
  record Series(List<Route> parts) implements Route {}

  /** One of several, each as likely: dynamic allocation. */
  record OneOf(List<Route> options) implements Route {}

  /** The mean service that it takes at each station. */
  default Map<Station, Double> demands() {
    Map<Station, Double> demands = new LinkedHashMap<>();
    if (this instanceof Visit visit) {
      demands.put(visit.station(), visit.time().mean());
      return demands;
    }
    List<Route> parts = this instanceof Series series ? series.parts() : ((OneOf) this).options();
    double share = this instanceof Series ? 1 : 1.0 / parts.size();
    for (Route part : parts) {
      part.demands().forEach((station, time) -> demands.merge(station, share * time, Double::sum));
    }
    return demands;
  }

  /** Its mean time on an idle machine. */
  default double work() {
    return demands().values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Whether it is one visit, whose time has this squared coefficient of variation. */
  default boolean isOneVisitWith(double scv) {
    return this instanceof Visit visit && visit.time().scv() == scv;
  }
}
