package rendez.solver.exact;

import java.util.Objects;
import rendez.solver.model.Network;
import rendez.solver.model.Scheduling;
import rendez.solver.model.UnsolvableException;

/**
 * All that follows in zero time from the end of a time: calls, replies, choices and preemptions.
 */
final class Instants {

  /**
   * How many choices, ties and new rounds one transition may pass through. Only these can loop in
   * zero time or multiply the paths, so at the next one the marking is kept as a state that takes
   * no time, and the solution of the chain sums over what follows.
   */
  private static final int MOST_TURNS = 2;

  private final Tokens tokens;
  private final Budget budget;
  private final Rules.Outcomes outcomes;

  Instants(Tokens tokens, Budget budget, Rules.Outcomes outcomes) {
    this.tokens = tokens;
    this.budget = budget;
    this.outcomes = outcomes;
  }

  void releaseCore(Marking marking, Token token) {
    if (token.holdsCore()) {
      Token waiting = marking.removeFirst(token.service.processor);
      if (waiting != null) {
        marking.add(tokens.next(waiting), 1);
      }
    }
  }

  /** Works through the agenda of a marking that has been reached at this rate. */
  void settle(Marking marking, double rate, int turnsBefore) throws UnsolvableException {
    int turns = turnsBefore;
    boolean goesOn = true;
    while (goesOn) {
      budget.handle(marking.length());
      budget.checkWork();
      if (marking.agenda() == 0 || (isTurn(marking.token(0)) && ++turns > MOST_TURNS)) {
        outcomes.reach(marking, rate);
        return;
      }
      Token token = marking.remove(0);
      goesOn =
          switch (token.step) {
            case THINK, SLEEP, READY, SLICE, TRANSIT -> begin(marking, token);
            case CHOOSE -> choose(marking, token, rate, turns);
            case CALL -> call(marking, token, rate, turns);
            case END -> endPhase(marking, token, rate, turns);
          };
    }
  }

  private boolean isTurn(Token token) {
    return switch (token.step) {
      case THINK -> token.rate == 0;
      case CHOOSE -> tokens.choices(token).length > 1;
      case END -> isTie(token);
      case SLEEP, READY, SLICE, TRANSIT, CALL -> false;
    };
  }

  // Each move below leaves one outcome in the marking, or settles all of them and returns false.

  private boolean choose(Marking marking, Token token, double rate, int turns)
      throws UnsolvableException {
    Tokens.Choice[] choices = tokens.choices(token);
    if (choices.length == 1) {
      marking.push(choices[0].token(), 1);
      return true;
    }
    for (Tokens.Choice choice : choices) {
      Marking chosen = marking.copy();
      chosen.push(choice.token(), 1);
      settle(chosen, rate * choice.probability(), turns);
    }
    return false;
  }

  /** A time of zero is passed over, and so needs no processor. */
  private boolean begin(Marking marking, Token token) {
    Station processor = token.service.processor;
    if (token.rate == 0) {
      marking.push(tokens.next(token), 1);
    } else if (token.holdsCore() && marking.busyCores(processor) >= processor.servers) {
      marking.add(tokens.ready(token), 1);
    } else {
      marking.add(token, 1);
    }
    return true;
  }

  private boolean call(Marking marking, Token call, double rate, int turns)
      throws UnsolvableException {
    Station task = call.request().to().queue;
    // The caller is out of the marking just now, and may itself hold copies of the task.
    if (task.servers == Network.UNLIMITED
        || marking.busyCopies(task) + call.copiesHeld(task) < task.servers) {
      marking.push(tokens.accepted(call), 1);
    } else if (task.scheduling == Scheduling.PREEMPTIVE
        && leastUrgentLane(marking, task) > call.lane) {
      preempt(marking, call, rate, turns);
      return false;
    } else {
      marking.add(call, 1);
    }
    return true;
  }

  private static int leastUrgentLane(Marking marking, Station task) {
    int lane = Station.FREE_LANE;
    for (int run = 0; run < marking.runs(); run++) {
      lane = Math.max(lane, laneServed(marking.token(run), task));
    }
    return lane;
  }

  private static int laneServed(Token token, Station task) {
    return token.service.queue == task && !token.position.suspended()
        ? token.service.lane()
        : Station.FREE_LANE;
  }

  /** Suspends one of the least urgent services, each with the same chance. */
  private void preempt(Marking marking, Token call, double rate, int turns)
      throws UnsolvableException {
    Station task = call.request().to().queue;
    int lane = leastUrgentLane(marking, task);
    int candidates = 0;
    for (int run = 0; run < marking.runs(); run++) {
      candidates += laneServed(marking.token(run), task) == lane ? marking.count(run) : 0;
    }
    for (int run = 0; run < marking.runs(); run++) {
      if (laneServed(marking.token(run), task) == lane) {
        Marking after = marking.copy();
        Token victim = after.remove(run);
        if (run >= marking.agenda()) {
          releaseCore(after, victim);
        }
        after.addFirst(tokens.suspended(victim));
        after.push(tokens.accepted(call), 1);
        settle(after, rate * marking.count(run) / candidates, turns);
      }
    }
  }

  /**
   * A reply sets the caller going. It moves before the server's next call does, and in a tie with
   * the server's second phase each is first with the same chance. The Markov solutions of Woodside
   * 1995, tables II and III, and the results of lqsim rest on these rules.
   */
  private boolean endPhase(Marking marking, Token end, double rate, int turns)
      throws UnsolvableException {
    if (isTie(end)) {
      Token caller = tokens.next(Objects.requireNonNull(end.caller));
      Marking serverFirst = marking.copy();
      serverFirst.push(caller, 1);
      serverFirst.push(tokens.next(end), 1);
      settle(serverFirst, rate / 2, turns);
      marking.push(tokens.next(end), 1);
      marking.push(caller, 1);
      settle(marking, rate / 2, turns);
      return false;
    }
    if (!end.inLastPhase()) {
      marking.push(tokens.next(end), 1);
    } else if (end.service.isClient()) {
      outcomes.endRound(end.service, rate);
      marking.push(tokens.next(end), 1);
    } else {
      acceptNext(marking, end.service.queue);
    }
    if (end.caller != null) {
      marking.push(tokens.next(end.caller), 1);
    }
    return true;
  }

  private void acceptNext(Marking marking, Station task) {
    Token waiting = marking.removeFirst(task);
    if (waiting != null) {
      boolean resumes = waiting.position.suspended();
      marking.push(resumes ? tokens.resumed(waiting) : tokens.accepted(waiting), 1);
    }
  }

  /** Whether a reply starts a second phase, and it may matter if that or the caller is first. */
  private boolean isTie(Token end) {
    if (end.caller == null || end.inLastPhase()) {
      return false;
    }
    Token caller = tokens.next(end.caller);
    Token sleep = tokens.next(end);
    Token server = sleep.rate > 0 ? sleep : tokens.next(sleep);
    if (server.rate == 0 || caller.rate == 0) {
      return true;
    }
    return server.service.processor == caller.service.processor
        && (server.holdsCore() || (server.ordered && server.lane == caller.lane));
  }
}
