package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.AFTER;
import static rendez.grammars.occam.OccamLexer.ALT;
import static rendez.grammars.occam.OccamLexer.AND;
import static rendez.grammars.occam.OccamLexer.ASSIGN;
import static rendez.grammars.occam.OccamLexer.BAR;
import static rendez.grammars.occam.OccamLexer.COMMA;
import static rendez.grammars.occam.OccamLexer.DYADIC;
import static rendez.grammars.occam.OccamLexer.EQUAL;
import static rendez.grammars.occam.OccamLexer.FOR;
import static rendez.grammars.occam.OccamLexer.FROM;
import static rendez.grammars.occam.OccamLexer.FUNCTION;
import static rendez.grammars.occam.OccamLexer.IF;
import static rendez.grammars.occam.OccamLexer.IMPLEMENTS;
import static rendez.grammars.occam.OccamLexer.INITIAL;
import static rendez.grammars.occam.OccamLexer.IS;
import static rendez.grammars.occam.OccamLexer.LEFT_PAREN;
import static rendez.grammars.occam.OccamLexer.MONADIC;
import static rendez.grammars.occam.OccamLexer.MONADIC_OR_DYADIC;
import static rendez.grammars.occam.OccamLexer.NAME;
import static rendez.grammars.occam.OccamLexer.OFFSETOF;
import static rendez.grammars.occam.OccamLexer.OR;
import static rendez.grammars.occam.OccamLexer.PAR;
import static rendez.grammars.occam.OccamLexer.PLACED;
import static rendez.grammars.occam.OccamLexer.PRI;
import static rendez.grammars.occam.OccamLexer.PROC;
import static rendez.grammars.occam.OccamLexer.QUERY;
import static rendez.grammars.occam.OccamLexer.RETYPES;
import static rendez.grammars.occam.OccamLexer.ROUNDING;
import static rendez.grammars.occam.OccamLexer.SEMICOLON;
import static rendez.grammars.occam.OccamLexer.SEQ;
import static rendez.grammars.occam.OccamLexer.SIZE;
import static rendez.grammars.occam.OccamLexer.STEP;
import static rendez.grammars.occam.OccamLexer.TRACE_JOIN;
import static rendez.grammars.occam.OccamLexer.TYPE;

import java.util.List;
import java.util.Set;

/**
 * Whether a statement goes on in the next line. Its last word decides, and open brackets do not.
 */
final class Continuation {
  private static final Set<Integer> REPLICATED = Set.of(SEQ, PAR, IF, ALT, PRI, PLACED);
  private static final Set<String> CONNECTIVES = Set.of("TO", "WITH", "ONTO", "ON");
  private static final Set<String> CONNECTING = Set.of("CONNECT", "MAP", "PLACE");

  private Continuation() {}

  static boolean goesOn(List<Word> statement, Word next) {
    Word first = statement.get(0);
    Word last = statement.get(statement.size() - 1);
    return switch (last.getType()) {
      case COMMA, SEMICOLON, ASSIGN, RETYPES, FROM, FOR, STEP, ROUNDING, BAR, TRACE_JOIN -> true;
      case DYADIC, MONADIC, MONADIC_OR_DYADIC, AND, OR, AFTER, SIZE, QUERY, OFFSETOF -> true;
      case IS -> !first.is(INITIAL);
      case EQUAL -> !REPLICATED.contains(first.getType()) || has(statement, FOR);
      case LEFT_PAREN ->
          has(statement, PROC)
              || has(statement, FUNCTION)
              || has(statement, QUERY)
              || has(statement, OFFSETOF);
      case NAME ->
          (next.is(LEFT_PAREN) && has(statement, PROC) && has(statement, TYPE))
              || (CONNECTIVES.contains(last.getText()) && CONNECTING.contains(first.getText()));
      default -> next.is(IMPLEMENTS);
    };
  }

  private static boolean has(List<Word> statement, int type) {
    return statement.stream().anyMatch(word -> word.is(type));
  }
}
