package rendez.extractor.occam.placement;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What there is to say about the processors and links of an occam program. */
public enum PlacementDiagnostic implements DiagnosticKind {
  /** Figures of the transputer that nobody stated. */
  TRANSPUTER_DEFAULTS(Severity.NOTE),
  /** A message whose size is guessed crosses a link. */
  ASSUMED_MESSAGE_SIZE(Severity.WARNING),
  /** A part of a NETWORK or MAPPING that could not be worked out, or links that are missing. */
  UNCLEAR_HARDWARE(Severity.WARNING);

  private final Severity severity;

  PlacementDiagnostic(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
