package rendez.solver.srn;

import java.util.Arrays;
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

  /**
   * How often, and for how many passes, the last unsettled stations are worked on by themselves.
   */
  private static final int LOCAL_ROUNDS = 40;

  private static final int LOCAL_PASSES = 20;

  private final List<Station> callersFirst;
  private final Interlock[] interlocks;
  private final @Nullable Contention[] contentions;
  private final Sweep whole;

  /**
   * By id, the stations that were worked on alone. They stay, or they would unsettle each other.
   */
  private final boolean[] unsettled;

  private int localRounds;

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
    for (Station station : callersFirst) {
      if (station.hasQueue()) {
        contentions[station.id] = new Contention(station, interlocks[station.id]);
      }
    }
    unsettled = new boolean[interlocks.length];
    boolean[] all = new boolean[interlocks.length];
    Arrays.fill(all, true);
    whole = new Sweep(callersFirst, all, interlocks, contentions);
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
    int finePasses = FINE_WORK / Math.max(100, whole.relaxation.size());
    int overloaded = 0;
    for (int pass = 1; ; pass++) {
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
      if (pass > finePasses && settleLocally()) {
        whole.relaxation.restart();
      } else {
        whole.relaxation.step();
      }
    }
  }

  /**
   * In a large network a few stations take far longer than the rest. Working on them alone keeps
   * the number of whole passes from growing with the size.
   *
   * @return whether they were few enough
   */
  private boolean settleLocally() {
    whole.relaxation.markUnsettled(ROUGH_TOLERANCE / 3, unsettled);
    int requests = 0;
    for (Station station : callersFirst) {
      requests += unsettled[station.id] ? station.incoming.size() : 0;
    }
    if (localRounds == LOCAL_ROUNDS || requests > whole.relaxation.size() / 3) {
      Arrays.fill(unsettled, false);
      return false;
    }
    localRounds++;
    whole.relaxation.restart();
    whole.relaxation.step();
    Sweep part = new Sweep(callersFirst, unsettled, interlocks, contentions);
    for (int pass = 0; pass < LOCAL_PASSES && part.evaluate() > ROUGH_TOLERANCE / 3; pass++) {
      part.relaxation.step();
    }
    return true;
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
