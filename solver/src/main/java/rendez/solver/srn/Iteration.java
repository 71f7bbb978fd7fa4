package rendez.solver.srn;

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

  /** After this many waits have been worked out, a rougher tolerance will do. */
  private static final int FINE_WORK = 100_000;

  private static final double ROUGH_TOLERANCE = 1e-3;

  /** A change up to this after the last pass gives a warning, and a larger one no answer. */
  private static final double TOLERABLE = 0.05;

  /** After this many passes, a small network is given to {@link Newton} for some more. */
  private static final int RELAXED_PASSES = 200;

  private static final int NEWTON_PASSES = 300;

  /** How many waits may be worked out for those. */
  private static final double NEWTON_WORK = 3e6;

  /** Until this pass, all stations are far from settled, and none lags. */
  private static final int ROUGH_PASSES = 8;

  /** With fewer waits than this, the acceleration of the whole is enough. */
  private static final int LARGE = 500;

  private final List<Station> callersFirst;
  private final Sweep whole;
  private final Stragglers stragglers;
  private final Newton newton;

  private Iteration(List<Station> callersFirst) {
    this.callersFirst = callersFirst;
    startWaits();
    for (Station station : callersFirst) {
      station.timeless = !station.isServer() && Traffic.cycle(station) == 0;
      station.classify();
      Traffic.update(station);
    }
    whole = Sweep.of(callersFirst);
    stragglers = new Stragglers(callersFirst, whole);
    newton = new Newton(whole);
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
    int finePasses = Math.min(RELAXED_PASSES, FINE_WORK / Math.max(1, whole.requests.length));
    int overloaded = 0;
    double least = TOLERABLE;
    double[] best = null;
    for (int pass = 1; ; pass++) {
      if (pass == MAX_PASSES && best != null) {
        whole.setWaits(best);
      }
      double change = whole.evaluate();
      boolean settled = change < (pass <= finePasses ? TOLERANCE : ROUGH_TOLERANCE);
      boolean last = settled || pass == MAX_PASSES;
      Station saturated = saturated();
      overloaded = saturated == null ? 0 : overloaded + 1;
      if (saturated != null && (last || overloaded == OVERLOADED_PASSES)) {
        throw saturation(saturated);
      }
      if (last) {
        Optional<Diagnostic> doubt = settled ? Optional.empty() : Optional.of(unsettled(change));
        whole.relaxation.clearVanishingWaits();
        whole.updateServiceTimes();
        callersFirst.forEach(Traffic::update);
        return doubt;
      }
      if (change < least && saturated == null) {
        least = change;
        best = whole.waits();
      }
      move(pass);
    }
  }

  private void move(int pass) {
    double size = whole.requests.length;
    double newtonPasses = Math.min(NEWTON_PASSES, NEWTON_WORK / (size * size));
    if (pass > RELAXED_PASSES && pass <= RELAXED_PASSES + newtonPasses) {
      newton.step();
      return;
    }
    whole.relaxation.step();
    if (pass > ROUGH_PASSES && size >= LARGE) {
      stragglers.settle(ROUGH_TOLERANCE);
    }
  }

  private Diagnostic unsettled(double change) throws UnsolvableException {
    String where = "the waits at " + whole.relaxation.leastSettled().label();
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
