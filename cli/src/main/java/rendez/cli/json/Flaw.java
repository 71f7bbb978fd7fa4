package rendez.cli.json;

import static java.util.Objects.requireNonNull;

/** A model is well-formed JSON, but makes no sense. */
final class Flaw extends Exception {
  private static final long serialVersionUID = 1;

  Flaw(String cause) {
    super(cause);
  }

  String cause() {
    return requireNonNull(getMessage());
  }
}
