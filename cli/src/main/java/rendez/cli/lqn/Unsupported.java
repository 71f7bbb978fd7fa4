package rendez.cli.lqn;

/** The parts of LQN that a {@link rendez.solver.model.Network} cannot express. */
enum Unsupported {
  ACTIVITIES("activities"),
  ASYNCHRONOUS_CALLS("asynchronous calls"),
  BURSTY_TASKS("bursty reference tasks"),
  FAIR_SHARE("fair-share scheduling and groups"),
  FORWARDING("forwarding"),
  HISTOGRAMS("histograms and maximum service times"),
  MODEL_PRAGMAS("pragmas that override scheduling or multiplicity"),
  POLLING("polled entries"),
  PROCESSOR_DELAYS("delays between processors"),
  QUEUE_LIMITS("queue length limits"),
  RANDOM_SCHEDULING("random scheduling"),
  READ_WRITE_LOCKS("read-write locks"),
  REPLICATION("replication, fan-in and fan-out"),
  SEMAPHORES("semaphores"),
  SPEX("SPEX variables, expressions and observations"),
  UNIFORM_TASKS("reference tasks with uniform think times");

  private final String words;

  Unsupported(String words) {
    this.words = words;
  }

  /** The refusal of the construct that the file spells as {@code text}. */
  LqnException at(Place place, String text) {
    return place.error("rendez does not model " + words + " ('" + text + "')");
  }
}
