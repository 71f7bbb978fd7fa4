package rendez.solver.srn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Steps 4 and 5 of the algorithm (Woodside 1995, section V), for the waits at all stations or at
 * some. The other waits stay as they are.
 */
final class Sweep {
  /** The requests whose waits move. Those of one station are next to each other. */
  final Request[] requests;

  final Relaxation relaxation;

  /** The cost of a pass, in rough units. */
  final int work;

  /** The stations whose waits move and all that lead to them, callers first. */
  private final Station[] affected;

  /** Whether the waits move, for each of {@link #affected}. */
  private final boolean[] moves;

  // By station id.
  private final Interlock[] interlocks;
  private final @Nullable Contention[] contentions;

  private Sweep(
      List<Station> affected,
      Predicate<Station> isMoving,
      Interlock[] interlocks,
      @Nullable Contention[] contentions) {
    this.affected = affected.toArray(new Station[0]);
    this.moves = new boolean[affected.size()];
    this.interlocks = interlocks;
    this.contentions = contentions;
    List<Request> moving = new ArrayList<>();
    int calls = 0;
    for (int i = 0; i < this.affected.length; i++) {
      Station station = this.affected[i];
      calls += station.outgoing.length;
      moves[i] = isMoving.test(station);
      if (moves[i] && station.hasQueue()) {
        Collections.addAll(moving, station.incoming);
      }
    }
    requests = moving.toArray(new Request[0]);
    relaxation = new Relaxation(requests);
    work = calls + 3 * requests.length;
  }

  /** The sweep of a whole network, whose service times and rates must have first values. */
  static Sweep of(List<Station> callersFirst) {
    Interlock[] interlocks = Interlock.of(callersFirst);
    @Nullable Contention[] contentions = new Contention[interlocks.length];
    for (Station station : callersFirst) {
      if (station.hasQueue()) {
        contentions[station.id] = new Contention(station, interlocks[station.id]);
      }
    }
    return new Sweep(callersFirst, station -> true, interlocks, contentions);
  }

  /** The sweep of some stations, which are listed with all that lead to them. */
  Sweep part(List<Station> callersFirst, Predicate<Station> isMoving) {
    return new Sweep(callersFirst, isMoving, interlocks, contentions);
  }

  /** Works out the waits that the present ones imply, and returns the largest difference. */
  double evaluate() {
    updateServiceTimes();
    for (int i = 0; i < affected.length; i++) {
      update(affected[i], moves[i]);
    }
    return relaxation.measure();
  }

  void updateServiceTimes() {
    for (int i = affected.length - 1; i >= 0; i--) {
      ServiceTimes.update(affected[i]);
    }
  }

  double[] waits() {
    double[] waits = new double[requests.length];
    for (int r = 0; r < waits.length; r++) {
      waits[r] = requests[r].waiting;
    }
    return waits;
  }

  void setWaits(double[] waits) {
    for (int r = 0; r < waits.length; r++) {
      requests[r].waiting = waits[r];
    }
  }

  private void update(Station station, boolean moving) {
    Traffic.update(station);
    if (station.isServer()) {
      interlocks[station.id].update();
      Contention contention = contentions[station.id];
      if (contention != null && moving) {
        station.full = contention.imply();
      }
      interlocks[station.id].updateConcurrency();
    }
  }
}
