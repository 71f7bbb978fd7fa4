package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rendez.solver.model.UnsolvableException;

/** Orders the task request graph, or names a cycle in it (Woodside 1995, section V, step 2). */
final class CallOrder {
  private CallOrder() {}

  /** The stations, each before all that it calls. Calls that are never made do not count. */
  static List<Station> callersFirst(List<Station> stations) throws UnsolvableException {
    int[] unplacedCalls = new int[stations.size()];
    for (Station station : stations) {
      for (Request request : station.outgoing) {
        unplacedCalls[request.to.station.id]++;
      }
    }
    List<Station> order = new ArrayList<>();
    for (Station station : stations) {
      if (unplacedCalls[station.id] == 0) {
        order.add(station);
      }
    }
    for (int next = 0; next < order.size(); next++) {
      for (Request request : order.get(next).outgoing) {
        if (--unplacedCalls[request.to.station.id] == 0) {
          order.add(request.to.station);
        }
      }
    }
    for (Station station : stations) {
      if (unplacedCalls[station.id] > 0) {
        throw SrnDiagnostic.CALL_CYCLE.failure(
            "Tasks call each other in a cycle: "
                + cycleAbove(station, unplacedCalls)
                + ". That can deadlock, and the srn method cannot solve it; use the simulate"
                + " method.");
      }
    }
    return order;
  }

  /** Every unplaced station has an unplaced caller, so following them must come round. */
  private static String cycleAbove(Station start, int[] unplacedCalls) {
    Map<Station, Integer> visited = new HashMap<>();
    List<String> calls = new ArrayList<>();
    Station station = start;
    while (visited.putIfAbsent(station, calls.size()) == null) {
      for (Request request : station.incoming) {
        Station caller = request.caller();
        if (caller != null && request.count > 0 && unplacedCalls[caller.id] > 0) {
          calls.add(caller.name + " calls " + request.to.name + " of " + station.name);
          station = caller;
          break;
        }
      }
    }
    List<String> cycle = calls.subList(Objects.requireNonNull(visited.get(station)), calls.size());
    Collections.reverse(cycle);
    return String.join(", ", cycle);
  }
}
