package rendez.solver.reduction;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** What {@link FlowAnalysis} has had to assume of one actor, in words. */
final class FlowGuesses {
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  List<Diagnostic> all() {
    return List.copyOf(found);
  }

  /** {@code awaitsStop}: whether being served is what ends the task's main loop. */
  void impatientCall(Span call, Step.Patience patience, boolean awaitsStop) {
    found.add(
        ReductionDiagnostic.SRN_IMPATIENT_CALL.at(
            call,
            (patience.limit() == null ? "This conditional" : "This timed")
                + (awaitsStop
                    ? " call ends the task's loop when it is served, so it is taken to give up"
                        + " nearly every time. The time that it waits before that is not in its"
                        + " delay, which is likely too low."
                    : " call is taken to wait until it is served. Its wait and its rate are likely"
                        + " too high, and what follows giving up is left out.")));
  }

  void computedDelay(Span sleep) {
    found.add(
        ReductionDiagnostic.SRN_COMPUTED_DELAY.at(
            sleep,
            "The length of this delay is worked out as the program runs, and is taken as zero."
                + " Rates are likely too high. Give it with \"-- rendez: time\"."));
  }

  void stateCondition(Span arm, double chance) {
    found.add(
        ReductionDiagnostic.SRN_STATE_CONDITION.at(
            arm,
            "This condition depends on values that change as the program runs, and is taken to hold "
                + Math.round(100 * chance)
                + " % of the time. The rates of the calls that it controls may be off either way."));
  }

  void stateBounds(Span loop, double rounds) {
    found.add(
        ReductionDiagnostic.SRN_STATE_CONDITION.at(
            loop,
            "The bounds of this loop change as the program runs, and it is taken to go round "
                + Math.round(rounds)
                + " times. The rates of the calls in it may be off either way."));
  }
}
