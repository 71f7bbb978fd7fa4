package rendez.cli.lqn;

/** An LQN file is malformed, or uses something that rendez does not model. */
public final class LqnException extends Exception {
  private static final long serialVersionUID = 1;

  LqnException(Place place, String cause) {
    super(place.file() + ":" + place.line() + ": " + cause);
  }
}
