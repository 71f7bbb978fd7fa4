package rendez.cli.json;

/** A model file is malformed. The message names the file, the place and the cause. */
public final class ModelException extends Exception {
  private static final long serialVersionUID = 1;

  ModelException(String file, String cause) {
    super(file + ": " + cause);
  }
}
