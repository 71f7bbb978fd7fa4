package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import rendez.extractor.timing.Spelling;
import rendez.grammars.ada.AdaGrammar;
import rendez.grammars.ada.AdaLexer;
import rendez.grammars.ada.AdaTokenizer;

/** Says in a programmer's words which token was found and which were expected. */
final class TokenWords {
  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_ALTERNATIVES = 5;

  /**
   * A name for all the tokens that can start a rule, and for some that need no separate mention.
   */
  private record Construct(String words, int rule, IntervalSet alsoCovers) {
    Construct(String words, int rule) {
      this(words, rule, setOf(AdaLexer.PRAGMA));
    }

    static Construct expression(int rule) {
      return new Construct(
          "an expression",
          rule,
          setOf(
              AdaLexer.BOX,
              AdaLexer.LESS,
              AdaLexer.IF,
              AdaLexer.CASE,
              AdaLexer.DECLARE,
              AdaLexer.IN,
              AdaLexer.OUT,
              AdaLexer.OVERRIDING,
              AdaLexer.OTHERS));
    }
  }

  /** The first of those that overlap is the one named. */
  private static final List<Construct> CONSTRUCTS =
      List.of(
          new Construct("a statement", AdaGrammar.RULE_statement),
          new Construct("a declaration", AdaGrammar.RULE_declaration),
          new Construct("a compilation unit", AdaGrammar.RULE_compilationUnit),
          new Construct("an entry or other declaration", AdaGrammar.RULE_member),
          new Construct("a component", AdaGrammar.RULE_component),
          new Construct("a type definition", AdaGrammar.RULE_typeDefinition),
          Construct.expression(AdaGrammar.RULE_association),
          Construct.expression(AdaGrammar.RULE_expression),
          Construct.expression(AdaGrammar.RULE_simpleExpression),
          Construct.expression(AdaGrammar.RULE_factor),
          Construct.expression(AdaGrammar.RULE_primary),
          new Construct("a type", AdaGrammar.RULE_objectType),
          new Construct("a name", AdaGrammar.RULE_name));

  /** Tokens that would lengthen a name or expression that is already whole. */
  private static final IntervalSet CONTINUATIONS =
      setOf(
          AdaLexer.DOT,
          AdaLexer.TICK,
          AdaLexer.LEFT_PAREN,
          AdaLexer.POWER,
          AdaLexer.STAR,
          AdaLexer.SLASH,
          AdaLexer.MOD,
          AdaLexer.REM,
          AdaLexer.PLUS,
          AdaLexer.MINUS,
          AdaLexer.AMPERSAND,
          AdaLexer.EQUAL,
          AdaLexer.NOT_EQUAL,
          AdaLexer.LESS,
          AdaLexer.LESS_EQUAL,
          AdaLexer.GREATER,
          AdaLexer.GREATER_EQUAL,
          AdaLexer.IN,
          AdaLexer.NOT,
          AdaLexer.AND,
          AdaLexer.OR,
          AdaLexer.XOR,
          AdaLexer.DOUBLE_DOT,
          AdaLexer.RANGE,
          AdaLexer.DIGITS,
          AdaLexer.DELTA,
          AdaLexer.BAR,
          AdaLexer.WITH,
          AdaLexer.WHEN);

  private TokenWords() {}

  static String found(Token token) {
    String text = token.getText();
    return switch (token.getType()) {
      case Token.EOF -> "the end of the file";
      case AdaLexer.UNCLOSED_STRING -> "a string with no closing quote";
      case AdaLexer.STRING -> "a string";
      case AdaLexer.STRAY ->
          text.charAt(0) > ' ' && text.charAt(0) <= '~'
              ? quote(text)
              : String.format(Locale.ROOT, "the character U+%04X", text.codePointAt(0));
      default ->
          quote(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
    };
  }

  static String expected(IntervalSet tokens) {
    IntervalSet left = tokens.subtract(setOf(Token.EOF, Token.EPSILON));
    if (left.contains(AdaLexer.TICK) || left.contains(AdaLexer.STAR)) {
      IntervalSet ends = left.subtract(CONTINUATIONS);
      left = ends.isNil() ? left : ends;
    }
    if (left.contains(AdaLexer.RIGHT_PAREN) || left.contains(AdaLexer.RIGHT_BRACKET)) {
      // Only GNAT's case patterns have it here.
      left = left.subtract(setOf(AdaLexer.IS));
    }
    List<String> words = new ArrayList<>();
    for (Construct construct : CONSTRUCTS) {
      IntervalSet first = firstTokens(construct.rule());
      if (first.subtract(left).isNil()) {
        words.add(construct.words());
        left = left.subtract(first.or(construct.alsoCovers()));
      }
    }
    if (left.contains(AdaLexer.IDENTIFIER)) {
      // Operator symbols and character literals are names here.
      left = left.subtract(setOf(AdaLexer.STRING, AdaLexer.CHARACTER));
    }
    // Delimiters come first, since they are what is most often missing.
    Stream<String> rest =
        left.toList().stream()
            .sorted(
                Comparator.comparing((Integer type) -> type != AdaLexer.SEMICOLON)
                    .thenComparing(AdaTokenizer::isReservedWord))
            .map(TokenWords::single);
    return enumerate(Stream.concat(words.stream(), rest).toList());
  }

  private static String single(int tokenType) {
    return switch (tokenType) {
      case AdaLexer.IDENTIFIER -> "a name";
      case AdaLexer.NUMBER -> "a number";
      case AdaLexer.STRING -> "a string";
      case AdaLexer.CHARACTER -> "a character literal";
      default -> {
        String literal = AdaLexer.VOCABULARY.getLiteralName(tokenType);
        yield quote(literal.substring(1, literal.length() - 1));
      }
    };
  }

  private static String enumerate(List<String> words) {
    if (words.size() > MOST_ALTERNATIVES) {
      return String.join(", ", words.subList(0, MOST_ALTERNATIVES - 1)) + " or the like";
    }
    return Spelling.anyOf(words);
  }

  private static IntervalSet firstTokens(int rule) {
    return AdaGrammar._ATN.nextTokens(AdaGrammar._ATN.ruleToStartState[rule]);
  }

  private static IntervalSet setOf(int... tokenTypes) {
    return new IntervalSet(tokenTypes);
  }

  private static String quote(String text) {
    return '"' + text + '"';
  }
}
