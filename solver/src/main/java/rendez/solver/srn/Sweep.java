package rendez.solver.srn;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steps 4 and 5 of the algorithm (Woodside 1995, section V), for the waits at some stations. The
 * other waits stay as they are.
 */
final class Sweep {
  final Relaxation relaxation;

  /** The stations whose waits move and all that lead to them, callers first. */
  private final List<Station> affected = new ArrayList<>();

  private final boolean[] moving;
  private final Interlock[] interlocks;
  private final @Nullable Contention[] contentions;

  /** The arrays are indexed by station id. */
  Sweep(
      List<Station> callersFirst,
      boolean[] moving,
      Interlock[] interlocks,
      @Nullable Contention[] contentions) {
    this.moving = moving;
    this.interlocks = interlocks;
    this.contentions = contentions;
    boolean[] leads = moving.clone();
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      Station station = callersFirst.get(i);
      for (Request request : station.outgoing) {
        leads[station.id] |= leads[request.to.station.id];
      }
    }
    List<Request> requests = new ArrayList<>();
    for (Station station : callersFirst) {
      if (leads[station.id]) {
        affected.add(station);
      }
      if (moving[station.id] && station.hasQueue()) {
        requests.addAll(station.incoming);
      }
    }
    relaxation = new Relaxation(requests);
  }

  /** Works out the waits that the present ones imply, and returns the largest difference. */
  double evaluate() {
    updateServiceTimes();
    for (Station station : affected) {
      Traffic.update(station);
      if (station.isServer()) {
        interlocks[station.id].update();
        Contention contention = contentions[station.id];
        if (contention != null && moving[station.id]) {
          station.full = contention.imply();
        }
        interlocks[station.id].updateConcurrency();
      }
    }
    return relaxation.measure();
  }

  void updateServiceTimes() {
    for (int i = affected.size() - 1; i >= 0; i--) {
      ServiceTimes.update(affected.get(i));
    }
  }
}
