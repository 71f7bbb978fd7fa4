package rendez.extractor.occam.network;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What is wrong or guessed in the network of an occam program. */
public enum NetworkProblem implements DiagnosticKind {
  /** A PROC whose source is not in the tree. */
  MISSING_PROC(Severity.WARNING),
  /** An output that no process inputs, or an input from a channel that was not found. */
  UNCONNECTED_CHANNEL(Severity.WARNING),
  /** A channel that has different receivers at different times. */
  MOVING_CHANNEL(Severity.NOTE),
  /** A replication or array of channels whose size is not constant. */
  ASSUMED_REPLICATION(Severity.WARNING);

  private final Severity severity;

  NetworkProblem(Severity severity) {
    this.severity = severity;
  }

  @Override
  public Severity severity() {
    return severity;
  }
}
