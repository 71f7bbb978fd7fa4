package rendez.cli.git;

/** A revision cannot be read. The message names the cause. */
public final class GitException extends Exception {
  private static final long serialVersionUID = 1;

  GitException(String message) {
    super(message);
  }
}
