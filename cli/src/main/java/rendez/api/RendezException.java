package rendez.api;

/** The job could not be done. The message names the cause, as the command line would. */
public final class RendezException extends Exception {
  private static final long serialVersionUID = 1;

  RendezException(String message) {
    super(message);
  }
}
