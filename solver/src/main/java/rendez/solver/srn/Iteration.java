package rendez.solver.srn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.UnsolvableException;

/** The fixed-point iteration on the waits (Woodside 1995, section V, steps 3 to 6). */
final class Iteration {
  private static final int MAX_PASSES = 5000;

  /** The largest change of a delay, relative to itself, that counts as none. */
  private static final double TOLERANCE = 1e-7;

  private final List<Station> callersFirst;
  private final Interlock[] interlocks;
  private final @Nullable Contention[] contentions;
  private final Relaxation relaxation;

  private Iteration(List<Station> callersFirst) throws UnsolvableException {
    this.callersFirst = callersFirst;
    updateServiceTimes();
    for (Station station : callersFirst) {
      station.timeless = !station.isServer() && Traffic.cycle(station) == 0;
    }
    updateServiceTimes();
    callersFirst.forEach(Traffic::update);
    checkCapacity();
    interlocks = Interlock.of(callersFirst);
    contentions = new Contention[interlocks.length];
    List<Request> queued = new ArrayList<>();
    for (Station station : callersFirst) {
      if (station.hasQueue()) {
        contentions[station.id] = new Contention(station, interlocks[station.id]);
        queued.addAll(station.incoming);
      }
    }
    relaxation = new Relaxation(queued);
  }

  /** Leaves the stations in their steady state. */
  static void run(List<Station> callersFirst) throws UnsolvableException {
    new Iteration(callersFirst).converge();
  }

  private void converge() throws UnsolvableException {
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      updateServiceTimes();
      implyWaits();
      if (relaxation.largestChange() < TOLERANCE) {
        checkCapacity();
        return;
      }
      relaxation.step();
    }
    checkCapacity();
    throw SrnDiagnostic.NO_CONVERGENCE.failure(
        "The srn method found no steady state: the waits at "
            + relaxation.leastSettled().to.station.label()
            + " kept changing. Use the simulate method.");
  }

  private void updateServiceTimes() {
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      ServiceTimes.update(callersFirst.get(i));
    }
  }

  private void implyWaits() {
    for (Station station : callersFirst) {
      Traffic.update(station);
      if (station.isServer()) {
        interlocks[station.id].update();
        Contention contention = contentions[station.id];
        double full = contention == null ? 0 : contention.imply();
        interlocks[station.id].updateConcurrency(full);
      }
    }
  }

  /** Looks from the bottom up, since a saturated server also saturates those that call it. */
  private void checkCapacity() throws UnsolvableException {
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      Station station = callersFirst.get(i);
      double load = Traffic.openLoad(station) / station.servers;
      if (load >= 1) {
        throw SrnDiagnostic.SATURATED.failure(
            String.format(
                Locale.ROOT,
                "Calls from outside would keep %s busy %.0f %% of the time, so their queue grows"
                    + " without limit. Lower the arrival rate, shorten the work or add %s.",
                station.label(),
                100 * load,
                station.isProcessor ? "cores" : "copies of the task"));
      }
    }
  }
}
