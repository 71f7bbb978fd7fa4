package rendez.solver.processor;

import rendez.solver.model.Diagnostic.Severity;
import rendez.solver.model.DiagnosticKind;

/** What background load can do to a processor, whatever the method. */
enum ProcessorDiagnostic implements DiagnosticKind {
  /** Jobs arrive faster than the processor can do them. */
  SATURATED;

  @Override
  public Severity severity() {
    return Severity.ERROR;
  }
}
