package rendez.extractor.problem;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What can be wrong, guessed or not understood between the syntax trees and the model. */
public enum ExtractionProblem implements DiagnosticKind {
  /** Two files hold the same unit, and the first is used. */
  DUPLICATE_UNIT(Severity.WARNING),
  /** A unit named in a with clause is not in the source tree. */
  MISSING_UNIT(Severity.WARNING),
  /** A task, protected operation or subunit has no body in the source tree. */
  MISSING_BODY(Severity.WARNING),
  /** The source tree has no main subprogram. */
  NO_MAIN(Severity.NOTE),
  /** The tree holds Ada and occam, and nothing says which is meant. */
  TWO_LANGUAGES(Severity.WARNING),
  /** The main subprograms of tests, examples and tools were passed over. */
  OTHER_MAINS(Severity.NOTE),
  /** A construct that bears on timing has no model. */
  NOT_MODELLED(Severity.WARNING),
  /** A call whose task or protected object was not found. */
  UNRESOLVED_CALL(Severity.WARNING),
  /** A tasking call that no task reaches. */
  UNREACHED_CALL(Severity.NOTE),
  /** A recursive call, which is followed once. */
  RECURSION_CUT(Severity.WARNING),
  /** An exception that leaves the body that raises it, and is taken as a return. */
  EXCEPTION_NOT_FOLLOWED(Severity.NOTE),
  /** The model would grow past a limit, so part of the program is left out. */
  MODEL_LIMIT(Severity.ERROR),
  /** A {@code rendez:} comment that cannot be read. */
  BAD_ANNOTATION(Severity.ERROR),
  /** A {@code rendez:} comment that applies to nothing. */
  UNUSED_ANNOTATION(Severity.WARNING),
  /** A condition that became a guessed probability. */
  ASSUMED_PROBABILITY(Severity.NOTE),
  /** A loop whose count is guessed. */
  ASSUMED_COUNT(Severity.NOTE),
  /** A guard or barrier that is taken as open. */
  ASSUMED_OPEN(Severity.WARNING),
  /** A delay whose length is guessed. */
  ASSUMED_SLEEP(Severity.WARNING),
  /** An interrupt whose rate is guessed. */
  ASSUMED_RATE(Severity.WARNING),
  /** Tasks or objects whose number is guessed. */
  ASSUMED_INSTANCES(Severity.NOTE),
  /** A call that is shared among the tasks or objects that it might name. */
  ASSUMED_TARGET(Severity.NOTE);

  private final Severity severity;

  ExtractionProblem(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
