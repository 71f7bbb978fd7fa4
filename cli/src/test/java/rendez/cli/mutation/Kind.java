package rendez.cli.mutation;

/** A kind of input that has a reader of its own. */
enum Kind {
  ADA(16),
  ADA_PREPROCESSOR(3),
  ANNOTATION(5),
  OCCAM(12),
  OCCAM_DIRECTIVES(4),
  OCCAM_PLACEMENT(3),
  GPR(5),
  ALIRE(3),
  SETTINGS(4),
  GRAPH(3),
  LQN_TEXT(6),
  LQN_XML(4),
  MODEL(7),
  SAVED_REPORT(2),
  PROFILE(2),
  PROBE_DATA(3),
  CONSOLE_LOG(1),
  GPROF(2),
  PERF(2),
  FOLDED_STACKS(1),
  CALLGRIND(2),
  GCOV_TEXT(1),
  GCOV_JSON(2),
  CSV(3),
  VARY(2),
  OPTION_VALUES(2);

  /** Of every 100 mutants. */
  final int share;

  Kind(int share) {
    this.share = share;
  }

  /** Whether its reader passes over much, so that a mutant can take more changes. */
  boolean isForgiving() {
    return switch (this) {
      case ANNOTATION, GPR, ALIRE, PROBE_DATA, GPROF, PERF, FOLDED_STACKS, CALLGRIND, GCOV_TEXT ->
          true;
      default -> false;
    };
  }
}
