package rendez.solver.simulate;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What a simulation can find, besides figures. */
public enum SimulationDiagnostic implements DiagnosticKind {
  /** Tasks wait for each other for ever. */
  DEADLOCK(Severity.ERROR),
  /** The same, in a run whose course depended on a guess. */
  POSSIBLE_DEADLOCK(Severity.WARNING),
  /** A call waits for ever, though nothing waits for its caller in turn. */
  NEVER_ACCEPTED(Severity.WARNING),
  /** A call reaches a task that has ended, which raises Tasking_Error. */
  TASK_ENDED(Severity.WARNING),
  /** More tasks of one allocator are alive than the model has room for. */
  TOO_MANY_TASKS(Severity.ERROR),
  /** A periodic task is late for its next release. */
  PERIOD_OVERRUN(Severity.WARNING),
  /** A loop polls without a pause. */
  POLLING(Severity.WARNING),
  /** A loop is still polling when nothing is left that could change what it polls. */
  LIVELOCK(Severity.WARNING),
  /** A condition or index had no value, as after an index out of range. */
  UNDEFINED_VALUE(Severity.WARNING),
  /** Some figures rest on too few calls to be trusted. */
  THIN_FIGURES(Severity.WARNING),
  /** The work budget ran out on steps that are not calls. */
  BUDGET_SPENT(Severity.WARNING),
  /** A large network of processes had not filled with data when the budget ran out. */
  STILL_FILLING(Severity.WARNING),
  /** A delay keeps growing, so it has no steady mean. */
  NO_STEADY_STATE(Severity.WARNING),
  /** Calls from outside arrive faster than they are served. */
  SATURATED(Severity.ERROR),
  /** A network uses something that the simulator does not have. */
  NOT_SIMULATED(Severity.ERROR);

  private final Severity severity;

  SimulationDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
