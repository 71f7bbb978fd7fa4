package rendez.solver.exact;

import rendez.solver.model.UnsolvableException;

/**
 * Bounds the generation of a chain. States differ in size and in their number of transitions, so
 * the limit on them also buys a fixed amount of work, counted in words handled.
 */
final class Budget {
  private static final long WORK_PER_STATE = 3000;
  private static final long LEAST_WORK = 100_000;

  /** What it costs to keep a word, against handling it once. */
  private static final int KEEPING = 16;

  private final int stateLimit;
  private long left;

  Budget(int stateLimit) {
    this.stateLimit = stateLimit;
    left = LEAST_WORK + WORK_PER_STATE * stateLimit;
  }

  static UnsolvableException tooManyStates(int stateLimit) {
    return ExactDiagnostic.EXACT_TOO_MANY_STATES.failure(
        "The Markov chain has more than %d states. Raise the limit with --max-states, or use the"
            + " simulate method.",
        stateLimit);
  }

  void handle(int words) {
    left -= words;
  }

  void keep(int words) {
    left -= (long) KEEPING * words;
  }

  void checkStates(int states) throws UnsolvableException {
    if (states > stateLimit) {
      throw tooManyStates(stateLimit);
    }
  }

  void checkWork() throws UnsolvableException {
    if (left < 0) {
      throw ExactDiagnostic.EXACT_TOO_MANY_STATES.failure(
          "The Markov chain takes more work to generate than a limit of %d states allows. Raise the"
              + " limit with --max-states, or use the simulate method.",
          stateLimit);
    }
  }
}
