package rendez.extractor.imports;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What there is to say about a profile from another tool. */
public enum ImportDiagnostic implements DiagnosticKind {
  /** What a profile gave. */
  PROFILE_IMPORTED(Severity.NOTE),
  /** Samples or events became seconds by a default. */
  PROFILE_SCALE_ASSUMED(Severity.WARNING),
  /** Names or lines of a profile that are nowhere in the program. */
  PROFILE_ROW_UNMATCHED(Severity.WARNING),
  /** Time in libraries or the kernel whose caller is not known. */
  PROFILE_TIME_OUTSIDE(Severity.WARNING),
  /** The lines of a profile are those of another version of a file. */
  PROFILE_LINES_MOVED(Severity.WARNING),
  /** Time that cannot be used, since nothing says how often its code ran. */
  PROFILE_COUNTS_MISSING(Severity.WARNING),
  /** How often code ran is taken from the source, as for one whole run. */
  PROFILE_COUNTS_ASSUMED(Severity.WARNING),
  /** Time that is shared among statements by a guess. */
  PROFILE_TIME_SHARED(Severity.WARNING),
  /** Too few samples for the times to be close. */
  PROFILE_FEW_SAMPLES(Severity.WARNING);

  private final Severity severity;

  ImportDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
