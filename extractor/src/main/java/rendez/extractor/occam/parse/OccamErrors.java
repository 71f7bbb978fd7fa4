package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.AMPERSAND;
import static rendez.grammars.occam.OccamLexer.AND;
import static rendez.grammars.occam.OccamLexer.ASSIGN;
import static rendez.grammars.occam.OccamLexer.COLON;
import static rendez.grammars.occam.OccamLexer.COUNTED;
import static rendez.grammars.occam.OccamLexer.DEDENT;
import static rendez.grammars.occam.OccamLexer.DYADIC;
import static rendez.grammars.occam.OccamLexer.EQUAL;
import static rendez.grammars.occam.OccamLexer.EXTENDED_INPUT;
import static rendez.grammars.occam.OccamLexer.INDENT;
import static rendez.grammars.occam.OccamLexer.INPUT;
import static rendez.grammars.occam.OccamLexer.IS;
import static rendez.grammars.occam.OccamLexer.LEFT_BRACKET;
import static rendez.grammars.occam.OccamLexer.LEFT_PAREN;
import static rendez.grammars.occam.OccamLexer.MONADIC_OR_DYADIC;
import static rendez.grammars.occam.OccamLexer.NAME;
import static rendez.grammars.occam.OccamLexer.NEWLINE;
import static rendez.grammars.occam.OccamLexer.OR;
import static rendez.grammars.occam.OccamLexer.OUTPUT;
import static rendez.grammars.occam.OccamLexer.PRIMITIVE;
import static rendez.grammars.occam.OccamLexer.RESULT;
import static rendez.grammars.occam.OccamLexer.RIGHT_BRACKET;
import static rendez.grammars.occam.OccamLexer.RIGHT_PAREN;
import static rendez.grammars.occam.OccamLexer.SKIP_WORD;
import static rendez.grammars.occam.OccamLexer.STRAY;
import static rendez.grammars.occam.OccamLexer.STRING;
import static rendez.grammars.occam.OccamLexer.UNCLOSED_STRING;
import static rendez.grammars.occam.OccamLexer.VOCABULARY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;
import rendez.extractor.timing.Spelling;
import rendez.grammars.FirstError;
import rendez.grammars.occam.OccamGrammar;

/** Puts the first syntax error into words, and names the rule of layout that it breaks. */
final class OccamErrors extends FirstError {
  static final String SECOND_PROCESS =
      "This line is indented as a second process where only one may stand."
          + " Put them under a SEQ or PAR.";

  private record Phrase(String name, int rule) {}

  /** The first of those that overlap is the one named. */
  private static final List<Phrase> PHRASES =
      List.of(
          new Phrase("a process", OccamGrammar.RULE_process),
          new Phrase("a condition", OccamGrammar.RULE_choice),
          new Phrase("a guard", OccamGrammar.RULE_alternative),
          new Phrase("a declaration", OccamGrammar.RULE_specification),
          new Phrase("an expression", OccamGrammar.RULE_expression),
          new Phrase("an operand", OccamGrammar.RULE_operand),
          new Phrase("a parameter", OccamGrammar.RULE_formal),
          new Phrase("a type", OccamGrammar.RULE_type),
          new Phrase("an operator", OccamGrammar.RULE_dyadic));

  private static final Set<Integer> OPERATORS = Set.of(DYADIC, MONADIC_OR_DYADIC, AND, OR, EQUAL);
  private static final Set<Integer> NO_BREAK_AFTER =
      Set.of(
          OUTPUT, INPUT, EXTENDED_INPUT, AMPERSAND, COUNTED, LEFT_BRACKET, LEFT_PAREN, EQUAL, IS);
  private static final String BREAKS =
      " A line goes on only after a comma, a semicolon, an operator, \":=\", IS, FROM or FOR.";
  private static final int MOST_NAMED = 6;

  private final List<Word> words;

  /** How many words were read before the error. */
  int progress;

  OccamErrors(List<Word> words) {
    this.words = words;
  }

  @Override
  protected OccamSyntaxException explain(Parser parser, Token token, IntervalSet expected) {
    progress = words.indexOf((Word) token);
    Word found = words.get(progress);
    Word before = words.get(Math.max(0, progress - 1));
    Word shown = found;
    for (int i = progress; shown.is(INDENT) || shown.is(DEDENT); i++) {
      shown = words.get(i);
    }
    String cause = cause(found, before, shown, expected);
    return new OccamSyntaxException(
        shown.span(),
        cause != null
            ? cause
            : "Found " + describe(found) + " but expected " + wanted(parser, expected) + ".");
  }

  private @Nullable String cause(Word found, Word before, Word shown, IntervalSet expected) {
    if (shown.is(Indentation.MISPLACED)) {
      return shown.getText();
    }
    if (found.is(UNCLOSED_STRING)) {
      return "This string is not closed. To split one, end the line with \"*\" and nothing after"
          + " it, and start the next with \"*\".";
    }
    if (found.is(STRAY) && !found.getText().matches("\\p{Graph}")) {
      return String.format(
          Locale.ROOT,
          "The character U+%04X may stand only in a comment or a string.",
          found.getText().codePointAt(0));
    }
    if (found.is(INDENT)) {
      return "This line is indented, but the statement before it takes no block."
          + (OPERATORS.contains(shown.getType()) ? BREAKS : "");
    }
    if (expected.contains(INDENT) && expected.size() == 1) {
      return "The statement of line "
          + before.getLine()
          + " needs a block, indented by two columns.";
    }
    if (found.is(DEDENT) && expected.contains(SKIP_WORD)) {
      return "The declaration of line "
          + before.getLine()
          + " has no process. That must follow it, with the same indentation.";
    }
    if (expected.contains(DEDENT) && expected.size() == 1) {
      return SECOND_PROCESS;
    }
    if (found.is(NEWLINE) && NO_BREAK_AFTER.contains(before.getType())) {
      return "The line cannot be broken after this \"" + before.getText() + "\".";
    }
    if (found.is(NEWLINE) && (expected.contains(RIGHT_PAREN) || expected.contains(RIGHT_BRACKET))) {
      return "The line ends inside brackets." + BREAKS;
    }
    if (found.is(RIGHT_PAREN) && expected.contains(NEWLINE) && inResult()) {
      return "The \")\" after a VALOF needs a line of its own, indented to stand under its \"(\".";
    }
    if (expected.contains(COLON) && before.is(DEDENT)) {
      return "Found "
          + describe(found)
          + " but expected the \":\" that ends the definition. If the line is part of that,"
          + " it is indented too little.";
    }
    if (before.is(COLON) && expected.contains(NEWLINE)) {
      return "The line must end after the \":\" of a declaration.";
    }
    if (OPERATORS.contains(found.getType())
        && (expected.contains(LEFT_BRACKET) || OPERATORS.contains(before.getType()))
        && !expected.contains(ASSIGN)
        && !expected.contains(PRIMITIVE)
        && !expected.contains(IS)) {
      return "occam has no precedence of operators, so this \""
          + found.getText()
          + "\" needs brackets.";
    }
    return null;
  }

  private boolean inResult() {
    int start = progress;
    while (start > 0 && !words.get(start - 1).getText().isEmpty()) {
      start--;
    }
    return words.get(start).is(RESULT);
  }

  private static String describe(Word word) {
    return word.getText().isEmpty() ? describe(word.getType()) : "\"" + word.getText() + "\"";
  }

  private static String describe(int type) {
    String literal = VOCABULARY.getLiteralName(type);
    return switch (type) {
      case Token.EOF -> "the end of the file";
      case NEWLINE -> "the end of the line";
      case INDENT -> "an indented block";
      case DEDENT -> "the end of the block";
      case PRIMITIVE -> "a type";
      case NAME, STRING -> "a " + VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT);
      default -> literal == null ? VOCABULARY.getSymbolicName(type) : literal.replace('\'', '"');
    };
  }

  private static String wanted(Parser parser, IntervalSet expected) {
    List<String> names = new ArrayList<>();
    IntervalSet rest = expected;
    for (Phrase phrase : PHRASES) {
      IntervalSet first =
          parser.getATN().nextTokens(parser.getATN().ruleToStartState[phrase.rule()]);
      if (first.subtract(expected).isNil() && !first.and(rest).isNil()) {
        names.add(phrase.name());
        rest = rest.subtract(first);
      }
    }
    // Symbols have the highest types, and are what is most often left out.
    List<Integer> types = rest.toList();
    for (int i = types.size() - 1; i >= 0; i--) {
      if (types.get(i) >= Token.EOF && types.get(i) != 0) {
        names.add(describe(types.get(i)));
      }
    }
    if (names.size() > MOST_NAMED) {
      return String.join(", ", names.subList(0, MOST_NAMED)) + " or the like";
    }
    return Spelling.anyOf(names);
  }
}
