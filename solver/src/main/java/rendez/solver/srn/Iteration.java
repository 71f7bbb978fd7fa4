package rendez.solver.srn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.UnsolvableException;

/** The fixed-point iteration on the waits (Woodside 1995, section V, steps 3 to 6). */
final class Iteration {
  private static final int MAX_PASSES = 2000;

  /** Arrivals that overload a station for this many passes in a row saturate it. */
  private static final int OVERLOADED_PASSES = 200;

  /** A queue longer than this holds more than the copies of any task: it grows without limit. */
  private static final double RUNAWAY = 1e10;

  /** The largest change of a delay, relative to itself, that counts as none. */
  private static final double TOLERANCE = 1e-6;

  /** After this many passes, and this many waits worked out, a rougher tolerance will do. */
  private static final int FINE_PASSES = 30;

  private static final int FINE_WORK = 100_000;
  private static final double ROUGH_TOLERANCE = 1e-3;

  /** A change up to this after the last pass gives a warning, and a larger one no answer. */
  private static final double TOLERABLE = 0.05;

  private final List<Station> callersFirst;
  private final Interlock[] interlocks;
  private final @Nullable Contention[] contentions;
  private final Relaxation relaxation;
  private final int finePasses;

  private Iteration(List<Station> callersFirst) {
    this.callersFirst = callersFirst;
    startWaits();
    for (Station station : callersFirst) {
      station.timeless = !station.isServer() && Traffic.cycle(station) == 0;
      station.classify();
      Traffic.update(station);
    }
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
    finePasses = Math.max(FINE_PASSES, FINE_WORK / Math.max(100, queued.size()));
  }

  /** Leaves the stations in their steady state, and returns any doubt about it. */
  static Optional<Diagnostic> run(List<Station> callersFirst) throws UnsolvableException {
    return new Iteration(callersFirst).converge();
  }

  /** Starts with a wait for the later phases, which is all that holds back some callers. */
  private void startWaits() {
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      Station station = callersFirst.get(i);
      ServiceTimes.update(station);
      for (Request request : station.incoming) {
        request.waiting = request.to.laterTime / station.servers;
      }
    }
  }

  private Optional<Diagnostic> converge() throws UnsolvableException {
    int overloaded = 0;
    for (int pass = 1; ; pass++) {
      implyWaits();
      double change = relaxation.measure();
      boolean settled = change < (pass <= finePasses ? TOLERANCE : ROUGH_TOLERANCE);
      boolean last = settled || pass == MAX_PASSES;
      Station saturated = saturated();
      overloaded = saturated == null ? 0 : overloaded + 1;
      if (saturated != null && (last || overloaded == OVERLOADED_PASSES)) {
        throw saturation(saturated);
      }
      if (last) {
        Optional<Diagnostic> doubt = settled ? Optional.empty() : Optional.of(unsettled(change));
        relaxation.clearVanishingWaits();
        updateServiceTimes();
        callersFirst.forEach(Traffic::update);
        return doubt;
      }
      relaxation.step();
      updateServiceTimes();
    }
  }

  private void updateServiceTimes() {
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      ServiceTimes.update(callersFirst.get(i));
    }
  }

  private Diagnostic unsettled(double change) throws UnsolvableException {
    String where = "the waits at " + relaxation.leastSettled().label();
    if (change <= TOLERABLE) {
      return SrnDiagnostic.UNSETTLED.at(
          null,
          String.format(
              Locale.ROOT,
              "The srn method stopped while %s still changed by %.1f %%. Check the figures with the"
                  + " simulate method.",
              where,
              100 * change));
    }
    throw SrnDiagnostic.NO_CONVERGENCE.failure(
        "The srn method found no steady state: "
            + where
            + " kept changing. Use the simulate method.");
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
  private @Nullable Station saturated() {
    for (int i = callersFirst.size() - 1; i >= 0; i--) {
      Station station = callersFirst.get(i);
      if (Traffic.openLoad(station) >= station.servers || Traffic.queue(station) > RUNAWAY) {
        return station;
      }
    }
    return null;
  }

  private static UnsolvableException saturation(Station station) {
    double open = Traffic.openLoad(station) / station.servers;
    String cause =
        open >= 1
            ? "Calls from outside"
            : "Work that no caller waits for (calls from outside, or the later phases of a task with"
                + " unlimited copies), with the other work,";
    return SrnDiagnostic.SATURATED.failure(
        String.format(
            Locale.ROOT,
            "%s would keep %s busy %.0f %% of the time, so its queue grows without limit. Lower the"
                + " rate, shorten the work or add %s.",
            cause,
            station.label(),
            100 * (open >= 1 ? open : station.busy / station.servers),
            station.isProcessor ? "cores" : "copies of the task"));
  }
}
