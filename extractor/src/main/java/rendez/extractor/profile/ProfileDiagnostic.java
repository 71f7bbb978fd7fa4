package rendez.extractor.profile;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** How a profile fits the source. */
public enum ProfileDiagnostic implements DiagnosticKind {

  /** A profile of some other program. */
  PROFILE_UNUSABLE(Diagnostic.Severity.ERROR),
  /** Code that has moved, and keeps its figures. */
  PROFILE_MOVED(Diagnostic.Severity.NOTE),
  /** Code that has changed, and keeps its figures for want of better. */
  PROFILE_STALE(Diagnostic.Severity.WARNING),
  /** Code that no profile has. */
  PROFILE_MISSING(Diagnostic.Severity.WARNING),
  /** Code that did not run while it was profiled. */
  PROFILE_NOT_RUN(Diagnostic.Severity.NOTE),
  /** A part of a profile that is no longer in the source. */
  PROFILE_UNMATCHED(Diagnostic.Severity.WARNING),
  /** A call whose measured delay is far from the predicted one. */
  PROFILE_DISAGREES(Diagnostic.Severity.WARNING),
  /** Probes that took so much of the time that they changed what they saw. */
  PROFILE_OVERHEAD(Diagnostic.Severity.WARNING);

  private final Diagnostic.Severity severity;

  ProfileDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
