package rendez.cli.sweep;

/** A sweep cannot be made. The message names the cause. */
public final class SweepException extends Exception {
  private static final long serialVersionUID = 1;

  SweepException(String message) {
    super(message);
  }
}
