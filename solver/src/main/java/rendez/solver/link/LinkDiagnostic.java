package rendez.solver.link;

import rendez.solver.model.Diagnostic;
import rendez.solver.model.DiagnosticKind;

/** What there is to say about a program's links. */
public enum LinkDiagnostic implements DiagnosticKind {
  /** The other traffic alone is more than a link can carry. */
  LINK_UNSTABLE(Diagnostic.Severity.ERROR),
  /** A link carries about all that it can. */
  LINK_SATURATED(Diagnostic.Severity.WARNING),
  /** A link discards some of the program's messages. */
  LINK_LOSS(Diagnostic.Severity.WARNING),
  /** The formulas give no delay for a link, or its traffic and its delay do not settle. */
  LINK_NOT_SOLVED(Diagnostic.Severity.ERROR),
  /** A method for networks takes a link's messages to come at random, and its delay to vary so. */
  SRN_LINK(Diagnostic.Severity.NOTE),
  /** The same, where callers fall into step with the transfers, so that it matters. */
  SRN_LINK_IN_STEP(Diagnostic.Severity.WARNING);

  private final Diagnostic.Severity severity;

  LinkDiagnostic(Diagnostic.Severity severity) {
    this.severity = severity;
  }

  @Override
  public Diagnostic.Severity severity() {
    return severity;
  }
}
