package rendez.solver.simulate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;
import rendez.solver.model.UnsolvableException;

/** Tells of the deadlocks of a simulation or, if it has none, of the calls that wait for ever. */
final class StallDiagnosis {

  /** One stuck task soon holds up all that call it, so only this many places are told of. */
  private static final int MOST_STALLS = 50;

  private StallDiagnosis() {}

  /** {@code furthest} is the simulation in which the program got furthest. */
  static List<Diagnostic> of(Outcome outcome, Outcome furthest, long seed)
      throws UnsolvableException {
    Collection<Stalls.Stall> seen = seen(outcome, furthest);
    boolean seenDeadlock = seen.stream().anyMatch(Stalls.Stall::deadlock);
    List<Stalls.Stall> shaken = seenDeadlock ? List.of() : Shaking.deadlocks(outcome.image, seed);
    boolean deadlock = seenDeadlock || !shaken.isEmpty();
    String when = shaken.isEmpty() ? "" : " if its timing differs from that given";
    List<Diagnostic> found = new ArrayList<>();
    Set<Span> told = new HashSet<>();
    for (Stalls.Stall stall : shaken.isEmpty() ? seen : shaken) {
      if (stall.deadlock() == deadlock
          && !isOnlySlow(stall, furthest)
          && told.size() < MOST_STALLS
          && (stall.span() == null || told.add(stall.span()))) {
        found.add(describe(stall, when));
      }
    }
    return found;
  }

  /** One for each call. */
  private static Collection<Stalls.Stall> seen(Outcome outcome, Outcome furthest) {
    Map<Integer, Stalls.Stall> stalls = new TreeMap<>();
    Stream<Replication> ended = outcome.replications.stream().filter(one -> one.runs() > 0);
    Stream.concat(furthest.replications.stream(), ended)
        .distinct()
        .flatMap(replication -> replication.stalls().stream())
        .forEachOrdered(
            stall ->
                stalls.merge(
                    stall.site(), stall, (first, later) -> first.deadlock() ? first : later));
    return stalls.values();
  }

  /** Whether it is served now and then, and was only caught in a long wait. */
  private static boolean isOnlySlow(Stalls.Stall stall, Outcome furthest) {
    return !furthest.perRun && !stall.deadlock() && furthest.counted.site(stall.site()).count > 0;
  }

  private static Diagnostic describe(Stalls.Stall stall, String when) {
    if (!stall.deadlock()) {
      return SimulationDiagnostic.NEVER_ACCEPTED.at(
          stall.span(), "A call is left waiting for ever: " + stall.story());
    }
    return stall.guessed()
        ? SimulationDiagnostic.POSSIBLE_DEADLOCK.at(
            stall.span(),
            "With the guessed conditions the program can deadlock" + when + ": " + stall.story())
        : SimulationDiagnostic.DEADLOCK.at(
            stall.span(), "The program can deadlock" + when + ": " + stall.story());
  }
}
