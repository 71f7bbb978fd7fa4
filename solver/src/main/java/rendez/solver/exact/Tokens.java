package rendez.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.exact.Token.Position;
import rendez.solver.exact.Token.Step;
import rendez.solver.model.Network;

/** Makes each token once, when it is first needed, and knows which follows which. */
final class Tokens {
  /** One way to go on after a slice. */
  record Choice(Token token, double probability) {}

  /** A count this close to a whole number is that number, blurred by rounding. */
  private static final double WHOLE = 1e-12;

  /** The words that a token and its links take. */
  private static final int SIZE = 40;

  /** What has been worked out about the tokens that follow one token. */
  private static final class Links {
    @Nullable Token next;
    @Nullable Token other;
    Choice @Nullable [] choices;
  }

  private final Budget budget;
  private final RowTable keys = new RowTable();
  private Token[] tokens = new Token[64];
  private Links[] links = new Links[64];

  Tokens(Budget budget) {
    this.budget = budget;
  }

  int size() {
    return keys.size();
  }

  Token get(int id) {
    return tokens[id];
  }

  Token thinking(Service client) {
    return token(null, client, Position.start(0, Step.THINK));
  }

  /**
   * The same copy of the task at its next stage or step. After a call that is the slice that
   * follows the reply; after the end of a phase, the next phase or round.
   */
  Token next(Token token) {
    Links known = links[token.id];
    if (known.next == null) {
      Token caller = token.step == Step.END ? null : token.caller;
      known.next = token(caller, token.service, nextPosition(token));
    }
    return known.next;
  }

  private static Position nextPosition(Token token) {
    Position at = token.position;
    if (token.rate > 0 && at.stage() + 1 < token.stages) {
      return at.at(token.step, at.stage() + 1);
    }
    return switch (token.step) {
      case THINK -> at.at(Step.SLEEP, 0);
      case SLEEP -> at.at(Step.SLICE, 0);
      case READY -> at.at(Step.SLICE, at.stage());
      case SLICE -> at.at(Step.CHOOSE, 0);
      case TRANSIT -> at.at(Step.CALL, 0);
      case CALL -> afterReply(token);
      case END ->
          token.inLastPhase()
              ? Position.start(0, Step.THINK)
              : Position.start(at.phase() + 1, Step.SLEEP);
      case CHOOSE -> throw new IllegalArgumentException("A choice has no single successor");
    };
  }

  private static Position afterReply(Token call) {
    Position at = call.position;
    if (call.service.phases.get(at.phase()).structure() == Network.Structure.MARKOV) {
      return Position.start(at.phase(), Step.SLICE);
    }
    return at.made() + 1 < call.request().count() * (1 - WHOLE)
        ? new Position(at.phase(), Step.SLICE, at.request(), at.made() + 1, 0, false)
        : new Position(at.phase(), Step.SLICE, at.request() + 1, 0, 0, false);
  }

  /** The server as it accepts a call. */
  Token accepted(Token call) {
    Links known = links[call.id];
    if (known.other == null) {
      known.other = token(call, call.request().to(), Position.start(0, Step.SLEEP));
    }
    return known.other;
  }

  /** A slice as it waits for a core. */
  Token ready(Token slice) {
    Links known = links[slice.id];
    if (known.other == null) {
      Position at = slice.position;
      known.other = token(slice.caller, slice.service, at.at(Step.READY, at.stage()));
    }
    return known.other;
  }

  Token suspended(Token token) {
    Position at = token.position;
    Step step = token.step == Step.READY ? Step.SLICE : token.step;
    return token(
        token.caller,
        token.service,
        new Position(at.phase(), step, at.request(), at.made(), at.stage(), true));
  }

  Token resumed(Token token) {
    return token(
        token.caller, token.service, token.position.at(token.step, token.position.stage()));
  }

  Choice[] choices(Token token) {
    Links known = links[token.id];
    if (known.choices == null) {
      Network.Phase phase = token.service.phases.get(token.position.phase());
      List<Choice> choices =
          phase.structure() == Network.Structure.MARKOV
              ? markovChoices(token, 1 + Service.totalCalls(phase))
              : fixedChoices(token);
      known.choices = choices.toArray(new Choice[0]);
    }
    return known.choices;
  }

  /** Woodside 1995, section IV-A. */
  private List<Choice> markovChoices(Token token, double slices) {
    List<Service.Request> requests = token.service.requests.get(token.position.phase());
    List<Choice> choices = new ArrayList<>();
    for (int request = 0; request < requests.size(); request++) {
      choices.add(choice(token, Step.TRANSIT, request, 0, requests.get(request).count() / slices));
    }
    choices.add(choice(token, Step.END, 0, 0, 1 / slices));
    return choices;
  }

  /** The fraction of a count is the chance of one more call. */
  private List<Choice> fixedChoices(Token token) {
    List<Service.Request> requests = token.service.requests.get(token.position.phase());
    List<Choice> choices = new ArrayList<>();
    double skipped = 1;
    int made = token.position.made();
    for (int request = token.position.request(); request < requests.size(); request++) {
      double chance = requests.get(request).count() - made;
      if (chance > 1 - WHOLE) {
        choices.add(choice(token, Step.TRANSIT, request, made, skipped));
        return choices;
      }
      choices.add(choice(token, Step.TRANSIT, request, made, skipped * chance));
      skipped *= 1 - chance;
      made = 0;
    }
    choices.add(choice(token, Step.END, 0, 0, skipped));
    return choices;
  }

  private Choice choice(Token token, Step step, int request, int made, double probability) {
    Position position = new Position(token.position.phase(), step, request, made, 0, false);
    return new Choice(token(token.caller, token.service, position), probability);
  }

  @SuppressWarnings("EnumOrdinal") // The key never leaves this table.
  private Token token(@Nullable Token caller, Service service, Position at) {
    int[] key = {
      caller == null ? -1 : caller.id,
      service.id,
      at.phase(),
      at.step().ordinal(),
      at.request(),
      at.made(),
      at.stage(),
      at.suspended() ? 1 : 0
    };
    int known = keys.size();
    int id = keys.number(key, key.length);
    budget.handle(key.length);
    if (id == known) {
      if (id == tokens.length) {
        tokens = Arrays.copyOf(tokens, RowTable.grown(id));
        links = Arrays.copyOf(links, tokens.length);
      }
      tokens[id] = new Token(id, caller, service, at);
      links[id] = new Links();
      budget.keep(SIZE);
    }
    return tokens[id];
  }
}
