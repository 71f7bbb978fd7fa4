package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.COLON;
import static rendez.grammars.occam.OccamLexer.COMMA;
import static rendez.grammars.occam.OccamLexer.CONNECT;
import static rendez.grammars.occam.OccamLexer.DO;
import static rendez.grammars.occam.OccamLexer.EXTERNAL;
import static rendez.grammars.occam.OccamLexer.INLINE;
import static rendez.grammars.occam.OccamLexer.INTEGER;
import static rendez.grammars.occam.OccamLexer.LEFT_PAREN;
import static rendez.grammars.occam.OccamLexer.MAP;
import static rendez.grammars.occam.OccamLexer.NAME;
import static rendez.grammars.occam.OccamLexer.ON;
import static rendez.grammars.occam.OccamLexer.ONTO;
import static rendez.grammars.occam.OccamLexer.PLACE;
import static rendez.grammars.occam.OccamLexer.PROC;
import static rendez.grammars.occam.OccamLexer.PROCESSOR;
import static rendez.grammars.occam.OccamLexer.RECURSIVE;
import static rendez.grammars.occam.OccamLexer.SECTION;
import static rendez.grammars.occam.OccamLexer.SET;
import static rendez.grammars.occam.OccamLexer.TO;
import static rendez.grammars.occam.OccamLexer.WITH;

import java.util.List;
import java.util.Map;

/**
 * Finds the words that are reserved only in their place, which are mostly those of a configuration.
 * The name of a file does not tell its dialect, so the shape of the statement does.
 */
final class ContextWords {
  private static final Map<String, Integer> CONNECTIVES =
      Map.of("TO", TO, "WITH", WITH, "ONTO", ONTO, "ON", ON);

  /** Whether the last statement of the top level starts a description of hardware or a mapping. */
  private boolean describing;

  /** Changes the statement in place. */
  void mark(List<Word> statement, int indent, boolean opensBlock) {
    Word first = statement.get(0);
    int type = first.is(NAME) ? leading(statement, indent, opensBlock) : first.getType();
    if (indent == 0) {
      describing = type == DO || (type == SECTION && !first.is("CONFIG"));
    }
    if (type != first.getType()) {
      statement.set(0, first.as(type));
    }
    if (type == CONNECT || type == MAP || type == PLACE) {
      for (int i = 2; i < statement.size() - 1; i++) {
        Word word = statement.get(i);
        Word before = statement.get(i - 1);
        if (CONNECTIVES.containsKey(word.getText()) && (before.is(NAME) || before.is("]"))) {
          statement.set(i, word.as(CONNECTIVES.getOrDefault(word.getText(), NAME)));
        }
      }
    } else if (type == PROC || type == EXTERNAL || type == RECURSIVE || type == INLINE) {
      dropUndefined(statement);
    }
  }

  private int leading(List<Word> statement, int indent, boolean opensBlock) {
    boolean alone = statement.size() == 1;
    boolean declares = statement.get(statement.size() - 1).is(COLON);
    boolean named = !alone && !declares && statement.get(1).is(NAME);
    boolean numbered = !alone && (statement.get(1).is(INTEGER) || statement.get(1).is(LEFT_PAREN));
    return switch (statement.get(0).getText()) {
      case "NETWORK", "MAPPING", "CONFIG" -> indent == 0 && (alone || named) ? SECTION : NAME;
      case "DO" -> (alone && (describing || indent == 0)) || named ? DO : NAME;
      case "SET" -> named ? SET : NAME;
      case "CONNECT" -> named ? CONNECT : NAME;
      case "MAP" -> named || statement.stream().anyMatch(word -> word.is("ONTO")) ? MAP : NAME;
      case "PROCESSOR" -> named || (numbered && opensBlock) ? PROCESSOR : NAME;
      default -> NAME;
    };
  }

  /** {@code UNDEFINED} before a formal parameter says only that it may have no value. */
  private static void dropUndefined(List<Word> heading) {
    for (int i = heading.size() - 2; i > 0; i--) {
      Word before = heading.get(i - 1);
      if (heading.get(i).is("UNDEFINED")
          && (before.is(LEFT_PAREN) || before.is(COMMA))
          && !",)?!".contains(heading.get(i + 1).getText())) {
        heading.remove(i);
      }
    }
  }
}
