package rendez.solver.model;

/** The parameters of a sizing formula are senseless or unstable. The message names the cause. */
public final class SizingException extends Exception {
  private static final long serialVersionUID = 1;

  public SizingException(String message) {
    super(message);
  }
}
