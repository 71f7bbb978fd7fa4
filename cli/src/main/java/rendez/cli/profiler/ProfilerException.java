package rendez.cli.profiler;

/** A program could not be copied, built or run. The message names the cause and what to do. */
public final class ProfilerException extends Exception {
  private static final long serialVersionUID = 1;

  ProfilerException(String message) {
    super(message);
  }
}
