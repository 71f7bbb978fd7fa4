package rendez.solver.model;

/** A model has no answer by the method asked for. The diagnostic names the cause. */
public final class UnsolvableException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public UnsolvableException(Diagnostic diagnostic) {
    super(diagnostic.message());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
