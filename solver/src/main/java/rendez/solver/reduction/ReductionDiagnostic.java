package rendez.solver.reduction;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** The assumptions of the SRN that a program can break. */
enum ReductionDiagnostic implements DiagnosticKind {
  /** A guard can close an alternative. */
  SRN_GUARD(Severity.WARNING),
  /** A barrier can hold callers back. */
  SRN_BARRIER(Severity.WARNING),
  /** A task does not offer all of its entries at once. */
  SRN_ACCEPT_ORDER(Severity.WARNING),
  /** A select prefers its earlier alternatives. */
  SRN_SELECT_ORDER(Severity.NOTE),
  /** An accept stands inside another. */
  SRN_NESTED_ACCEPT(Severity.WARNING),
  /** A select takes or leaves calls by the member of an entry family. */
  SRN_ENTRY_FAMILY(Severity.WARNING),
  /** A server also acts on a time-out or an else part. */
  SRN_OWN_WORK(Severity.WARNING),
  /** A call is timed or conditional. */
  SRN_IMPATIENT_CALL(Severity.WARNING),
  /** A call is requeued. */
  SRN_REQUEUE(Severity.WARNING),
  /** Work or a task can be aborted. */
  SRN_ABORT(Severity.WARNING),
  /** A task ends, and is solved as if it went on. */
  SRN_TASK_ENDS(Severity.NOTE),
  /** Periodic tasks keep in step with each other. */
  SRN_PERIODIC(Severity.WARNING),
  /** A task is made again and again. */
  SRN_TASK_ON_DEMAND(Severity.WARNING),
  /** A branch or loop bound depends on control variables. */
  SRN_STATE_CONDITION(Severity.WARNING),
  /** The length of a delay depends on control variables. */
  SRN_COMPUTED_DELAY(Severity.WARNING),
  /** Which server of an array is called depends on control variables. */
  SRN_WHICH_INSTANCE(Severity.WARNING),
  /** An array has too many servers to give each its own queue. */
  SRN_SHARED_QUEUE(Severity.WARNING),
  /** Entry queues are ordered by the callers' priorities. */
  SRN_PRIORITY_QUEUING(Severity.WARNING),
  /** A task's priority differs between instances, or is not known before it runs. */
  SRN_PRIORITY(Severity.WARNING),
  /** A processor gives its tasks turns. */
  SRN_TIME_SLICES(Severity.NOTE),
  /** The instances of a task are on different processors. */
  SRN_SPREAD_INSTANCES(Severity.WARNING),
  /** Background load holds up only work that the network lacks. */
  SRN_BACKGROUND(Severity.WARNING),
  /** Protected functions may overlap. */
  SRN_CONCURRENT_READERS(Severity.NOTE),
  /** A protected object's callers share processors. */
  SRN_PROTECTED_PROCESSOR(Severity.NOTE),
  /** Tasks call each other in a ring. */
  SRN_CALL_CYCLE(Severity.ERROR),
  /** A process communicates on several channels at once. */
  SRN_PARALLEL(Severity.ERROR),
  /** A reply is sent apart from the input of its request. */
  SRN_LATE_REPLY(Severity.ERROR),
  /** Loops and calls multiply to more than a number can hold. */
  SRN_COUNT_OVERFLOW(Severity.ERROR),
  /** An entry is called but has no accept. */
  NEVER_ACCEPTED(Severity.WARNING);

  private final Severity severity;

  ReductionDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
