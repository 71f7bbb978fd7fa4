package rendez.solver.exact;

import rendez.solver.model.UnsolvableException;

/**
 * What can happen in a state: which times are running, and how fast. {@link Instants} follows each
 * end.
 */
final class Rules {
  /** Takes the outcomes of one state. */
  interface Outcomes {
    void reach(Marking marking, double rate) throws UnsolvableException;

    void endRound(Service client, double rate);
  }

  private final Tokens tokens;
  private final Instants instants;

  Rules(Tokens tokens, Budget budget, Outcomes outcomes) {
    this.tokens = tokens;
    this.instants = new Instants(tokens, budget, outcomes);
  }

  /** Reports every way out of a state. For one that takes no time, the rates are probabilities. */
  void leave(Marking state) throws UnsolvableException {
    if (state.agenda() > 0) {
      instants.settle(state, 1, 0);
      return;
    }
    int run = 0;
    while (run < state.runs()) {
      Token token = state.token(run);
      if (token.rate > 0 && token.lane != Station.FREE_LANE) {
        run = runProcessor(state, run, token.service.processor);
        continue;
      }
      if (token.rate > 0) {
        endStage(state, run, 0, token.rate * state.count(run));
      }
      run++;
    }
  }

  /** Gives the cores out lane by lane, and returns the first run after the processor's. */
  private int runProcessor(Marking state, int first, Station processor) throws UnsolvableException {
    long free = processor.servers;
    int run = first;
    while (run < state.runs() && processor.hasLane(state.token(run).lane)) {
      int end = run;
      long rivals = 0;
      while (end < state.runs() && state.token(end).lane == state.token(run).lane) {
        rivals += state.count(end++);
      }
      if (processor.shares()) {
        double share = Math.min(1, (double) free / rivals);
        for (; run < end && free > 0; run++) {
          endStage(state, run, 0, state.token(run).rate * state.count(run) * share);
        }
        free -= rivals;
      } else {
        for (; run < end && free > 0; run++) {
          runInOrder(state, run, (int) Math.min(free, state.count(run)));
          free -= state.count(run);
        }
      }
      run = end;
    }
    return run;
  }

  private void runInOrder(Marking state, int run, int running) throws UnsolvableException {
    Token token = state.token(run);
    if (tokens.next(token).step != token.step) {
      endStage(state, run, 0, token.rate * running);
      return;
    }
    for (int offset = 0; offset < running; offset++) {
      endStage(state, run, offset, token.rate);
    }
  }

  private void endStage(Marking state, int run, int offset, double rate)
      throws UnsolvableException {
    Marking marking = state.copy();
    Token token = marking.token(run);
    Token next = tokens.next(token);
    if (next.step == token.step) {
      marking.replace(run, offset, next);
    } else {
      marking.remove(run);
      instants.releaseCore(marking, token);
      marking.push(next, 1);
    }
    instants.settle(marking, rate, 0);
  }
}
