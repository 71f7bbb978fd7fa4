package rendez.cli.lqn;

/** The parts of LQN that a {@link rendez.solver.model.Network} cannot express. */
enum Unsupported {
  ACTIVITIES("activities"),
  ACTIVITY_GRAPHS("activities that fork, join, loop or serve several entries"),
  ASYNCHRONOUS_CALLS("asynchronous calls"),
  BURSTY_TASKS("bursty reference tasks"),
  FAIR_SHARE("fair-share scheduling and groups"),
  FORWARDING("forwarding"),
  HISTOGRAMS("histograms and maximum service times"),
  LQX("LQX programs"),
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

  /** A pattern for {@link #MODEL_PRAGMAS}. Others tune a solver, and leave the model as it is. */
  static final String MODEL_PRAGMA_NAMES = "processor-scheduling|task-scheduling|force-infinite";

  private final String words;

  Unsupported(String words) {
    this.words = words;
  }

  /** The refusal of the construct that the file spells as {@code text}. */
  LqnException at(Place place, String text) {
    return place.error("rendez does not model " + words + " ('" + text + "')");
  }

  /**
   * The refusal of a word of the XML format.
   *
   * @param kind what the word is, such as an attribute
   * @param tag the element that holds it
   */
  static LqnException inXml(Place place, String word, String kind, String tag) {
    Unsupported known =
        switch (word) {
          case "pre-OR", "pre-AND", "post-OR", "post-AND", "post-LOOP" -> ACTIVITY_GRAPHS;
          case "asynch-call" -> ASYNCHRONOUS_CALLS;
          case "burst" -> BURSTY_TASKS;
          case "cfs", "group" -> FAIR_SHARE;
          case "forwarding" -> FORWARDING;
          case "service-time-distribution" -> HISTOGRAMS;
          case "poll" -> POLLING;
          case "rand" -> RANDOM_SCHEDULING;
          case "rwlock" -> READ_WRITE_LOCKS;
          case "fan-in", "fan-out" -> REPLICATION;
          case "semaphore", "initially" -> SEMAPHORES;
          case "parameters", "results-collection", "convergence-collection" -> SPEX;
          case "uniform" -> UNIFORM_TASKS;
          default -> null;
        };
    return known != null
        ? known.at(place, word)
        : place.error("rendez does not model the %s '%s' in <%s>".formatted(kind, word, tag));
  }
}
