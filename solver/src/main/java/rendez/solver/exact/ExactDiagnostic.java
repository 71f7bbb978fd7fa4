package rendez.solver.exact;

import java.util.Locale;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;
import rendez.solver.model.UnsolvableException;

/** What the exact method reports. */
enum ExactDiagnostic implements DiagnosticKind {
  /** A time is neither exponential nor a sum of equal exponential stages. */
  EXACT_NOT_EXPONENTIAL,
  /** A task runs on a fixed period, which no Markov chain can keep. */
  EXACT_PERIODIC_TASK,
  /** Calls come from outside, so a queue has no bound. */
  EXACT_OPEN_ARRIVALS,
  /** A task with unlimited copies works on after its reply, so its busy copies have no bound. */
  EXACT_UNBOUNDED_COPIES,
  /** A task shares itself among its callers, or can be preempted during a call of its own. */
  EXACT_UNSUPPORTED_QUEUEING,
  /** The chain is larger than the limit allows. */
  EXACT_TOO_MANY_STATES,
  /** An entry calls itself, directly or through others. */
  EXACT_RECURSIVE_CALL,
  /** Sooner or later, tasks wait for each other for ever. */
  EXACT_DEADLOCK,
  /** More urgent work keeps a task waiting for ever. */
  EXACT_STARVED,
  /** A round of a task takes no time, so it has no finite rate. */
  EXACT_TIMELESS_LOOP,
  /** Chance at the start decides among several steady states. */
  EXACT_SEVERAL_STEADY_STATES,
  /** The iteration did not reach its tolerance within its budget. */
  EXACT_NO_CONVERGENCE,
  /** Some calls are never made, so the chain holds no delay for them. */
  EXACT_UNUSED_CALLS,
  /** Times whose shape makes no difference were given one that a chain can have. */
  EXACT_NEGLIGIBLE_TIMES;

  @Override
  public Diagnostic.Severity severity() {
    return this == EXACT_UNUSED_CALLS || this == EXACT_NEGLIGIBLE_TIMES
        ? Diagnostic.Severity.NOTE
        : Diagnostic.Severity.ERROR;
  }

  UnsolvableException failure(String format, Object... arguments) {
    return new UnsolvableException(at(null, String.format(Locale.ROOT, format, arguments)));
  }
}
