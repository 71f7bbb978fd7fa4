package rendez.cli.config;

/** A configuration file cannot be used. The message lists all that is wrong with it. */
public final class ConfigException extends Exception {
  private static final long serialVersionUID = 1;

  ConfigException(String message) {
    super(message);
  }
}
