package rendez.cli.lqn;

/** A line of an LQN file, counted from 1. */
record Place(String file, int line) {
  LqnException error(String cause) {
    return new LqnException(this, cause);
  }
}
