package rendez.solver.exact;

import rendez.solver.model.UnsolvableException;

/** The states that a network can reach from its start, and the rates between them. */
final class Chain implements Rules.Outcomes {
  /** Long-run averages. */
  static final class Averages {
    final Tokens tokens;

    /** The mean number of each token, by its id. */
    final double[] present;

    /** The throughput of each client, by the id of its service. */
    final double[] rounds;

    private Averages(Tokens tokens, int services) {
      this.tokens = tokens;
      present = new double[tokens.size()];
      rounds = new double[services];
    }
  }

  private final Layout layout;
  private final Budget budget;
  private final Tokens tokens;
  private final RowTable states = new RowTable();
  private final SparseRows transitions = new SparseRows(256);

  /** For each state, the rate at which each client ends a round. */
  private final SparseRows rounds = new SparseRows(256);

  private Chain(Layout layout, int stateLimit) {
    this.layout = layout;
    budget = new Budget(stateLimit);
    tokens = new Tokens(budget);
  }

  /** A breadth-first search, so states are numbered by their distance from the start. */
  static Chain explore(Layout layout, int stateLimit) throws UnsolvableException {
    Chain chain = new Chain(layout, stateLimit);
    Rules rules = new Rules(chain.tokens, chain.budget, chain);
    chain.number(chain.start());
    for (int state = 0; state < chain.states.size(); state++) {
      rules.leave(chain.marking(state));
      chain.transitions.endRow();
      chain.rounds.endRow();
    }
    return chain;
  }

  private Marking start() {
    Marking start = new Marking(tokens);
    for (int id = layout.services.size() - 1; id >= 0; id--) {
      Service service = layout.services.get(id);
      if (service.thinkTime() > 0) {
        start.add(tokens.thinking(service), service.task.copies());
      } else if (service.isClient()) {
        start.push(tokens.thinking(service), service.task.copies());
      }
    }
    return start;
  }

  private int number(Marking marking) throws UnsolvableException {
    int known = states.size();
    int state = marking.numberIn(states);
    budget.handle(marking.length());
    if (state == known) {
      budget.keep(marking.length());
      budget.checkStates(states.size());
    }
    budget.checkWork();
    return state;
  }

  @Override
  public void reach(Marking marking, double rate) throws UnsolvableException {
    int state = number(marking);
    if (state != transitions.size) {
      transitions.add(state, rate);
      budget.keep(3);
    }
  }

  @Override
  public void endRound(Service client, double rate) {
    rounds.add(client.id, rate);
    budget.keep(3);
  }

  /** The rates out of each state, without those back to itself. */
  SparseRows transitions() {
    return transitions;
  }

  SparseRows rounds() {
    return rounds;
  }

  Marking marking(int state) {
    return new Marking(tokens, states.get(state));
  }

  /**
   * Averages over the states that recur.
   *
   * @param weights a solution of their balance equations, in which a state that takes no time is
   *     left at a rate of one
   */
  Averages averages(int[] recurrent, double[] weights) {
    Averages averages = new Averages(tokens, layout.services.size());
    double time = 0;
    for (int i = 0; i < recurrent.length; i++) {
      int state = recurrent[i];
      Marking marking = marking(state);
      if (marking.agenda() == 0) {
        time += weights[i];
        for (int run = 0; run < marking.runs(); run++) {
          averages.present[marking.token(run).id] += weights[i] * marking.count(run);
        }
      }
      for (int k = rounds.start[state]; k < rounds.start[state + 1]; k++) {
        averages.rounds[rounds.column[k]] += weights[i] * rounds.value[k];
      }
    }
    for (int id = 0; id < averages.present.length; id++) {
      averages.present[id] /= time;
    }
    for (int id = 0; id < averages.rounds.length; id++) {
      averages.rounds[id] /= time;
    }
    return averages;
  }
}
