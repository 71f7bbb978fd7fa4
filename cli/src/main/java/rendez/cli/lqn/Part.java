package rendez.cli.lqn;

/** A named thing in an LQN file. Each kind has names of its own. */
record Part(Kind kind, String name) {
  enum Kind {
    PROCESSOR,
    TASK,
    ENTRY
  }

  static Part processor(String name) {
    return new Part(Kind.PROCESSOR, name);
  }

  static Part task(String name) {
    return new Part(Kind.TASK, name);
  }

  static Part entry(String name) {
    return new Part(Kind.ENTRY, name);
  }
}
