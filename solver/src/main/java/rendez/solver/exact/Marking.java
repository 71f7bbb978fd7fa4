package rendez.solver.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state of the network, as runs of equal tokens. First comes the agenda: tokens that are about to
 * move in zero time, the next one first. The rest are sorted by lane. Within a lane they stand in
 * order of arrival if that matters and by id if not, so that each state has one spelling.
 */
final class Marking {
  private final Tokens tokens;

  /** The number of runs on the agenda, then the id and count of each run. */
  private int[] words;

  private int runs;

  Marking(Tokens tokens) {
    this(tokens, new int[1]);
  }

  Marking(Tokens tokens, int[] words) {
    this(tokens, words, words.length / 2);
  }

  private Marking(Tokens tokens, int[] words, int runs) {
    this.tokens = tokens;
    this.words = words;
    this.runs = runs;
  }

  Marking copy() {
    return new Marking(tokens, Arrays.copyOf(words, length() + 6), runs);
  }

  int numberIn(RowTable table) {
    return table.number(words, length());
  }

  /** The size in words. */
  int length() {
    return 1 + 2 * runs;
  }

  int runs() {
    return runs;
  }

  /** The number of runs on the agenda. Time passes only when there are none. */
  int agenda() {
    return words[0];
  }

  Token token(int run) {
    return tokens.get(words[1 + 2 * run]);
  }

  int count(int run) {
    return words[2 + 2 * run];
  }

  /** Puts tokens at the head of the agenda. */
  void push(Token token, int count) {
    open(0, token, count);
    words[0]++;
  }

  /** Puts tokens in their lane, behind those that are there. */
  void add(Token token, int count) {
    int run = runs;
    while (run > agenda() && follows(token(run - 1), token)) {
      run--;
    }
    insert(run, token, count);
  }

  private static boolean follows(Token present, Token added) {
    return present.lane == added.lane
        ? !added.ordered && present.id > added.id
        : present.lane > added.lane;
  }

  /** Puts a token at the head of its lane. */
  void addFirst(Token token) {
    int run = agenda();
    while (run < runs && token(run).lane < token.lane) {
      run++;
    }
    insert(run, token, 1);
  }

  /** Changes one token of a run into another of the same lane, which keeps its place. */
  void replace(int run, int offset, Token token) {
    if (!token.ordered) {
      remove(run);
      add(token, 1);
      return;
    }
    Token old = token(run);
    int behind = count(run) - offset - 1;
    int next = run + 1;
    if (offset == 0) {
      close(run);
      next = run;
    } else {
      words[2 + 2 * run] = offset;
    }
    if (behind > 0) {
      open(next, old, behind);
    }
    insert(next, token, 1);
  }

  /** Takes one token out of a run. */
  Token remove(int run) {
    Token token = token(run);
    if (--words[2 + 2 * run] == 0) {
      close(run);
      if (run < agenda()) {
        words[0]--;
      } else {
        mergeBefore(run);
      }
    }
    return token;
  }

  /** Takes out the first token that waits in the lanes of a station, if there is one. */
  @Nullable Token removeFirst(Station station) {
    for (int run = agenda(); run < runs; run++) {
      if (station.hasLane(token(run).lane)) {
        return remove(run);
      }
    }
    return null;
  }

  int busyCopies(Station task) {
    int busy = 0;
    for (int run = 0; run < runs; run++) {
      busy += count(run) * token(run).copiesHeld(task);
    }
    return busy;
  }

  int busyCores(Station processor) {
    int busy = 0;
    for (int run = agenda(); run < runs; run++) {
      Token token = token(run);
      if (token.service.processor == processor && token.holdsCore()) {
        busy += count(run);
      }
    }
    return busy;
  }

  private void insert(int run, Token token, int count) {
    open(run, token, count);
    mergeBefore(run + 1);
    mergeBefore(run);
  }

  private void mergeBefore(int run) {
    if (run > agenda() && run < runs && words[2 * run - 1] == words[2 * run + 1]) {
      words[2 * run] += count(run);
      close(run);
    }
  }

  private void open(int run, Token token, int count) {
    if (length() + 2 > words.length) {
      words = Arrays.copyOf(words, 2 * words.length + 2);
    }
    System.arraycopy(words, 1 + 2 * run, words, 3 + 2 * run, 2 * (runs - run));
    words[1 + 2 * run] = token.id;
    words[2 + 2 * run] = count;
    runs++;
  }

  private void close(int run) {
    runs--;
    System.arraycopy(words, 3 + 2 * run, words, 1 + 2 * run, 2 * (runs - run));
  }
}
