package rendez.extractor.stated;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What can be wrong with a stated value, once it meets the program. */
public enum ConfigurationProblem implements DiagnosticKind {
  /** The file that was used. */
  CONFIGURATION_USED(Severity.NOTE),
  /** A name that matches nothing of the kind that its value is for. */
  UNMATCHED_NAME(Severity.ERROR),
  /** A name that matches several things. */
  AMBIGUOUS_NAME(Severity.ERROR),
  /** A value that its subject cannot take. */
  UNFIT_VALUE(Severity.ERROR),
  /** A value that changes nothing. */
  UNUSED_VALUE(Severity.WARNING),
  /** A call between two processors that no link joins, where others are joined. */
  NO_LINK(Severity.WARNING),
  /** A protected object that is called from both ends of a link, and is not placed. */
  GUESSED_HOME(Severity.WARNING),
  /** A stated time that others are added to. */
  NESTED_TIME(Severity.NOTE);

  private final Severity severity;

  ConfigurationProblem(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
