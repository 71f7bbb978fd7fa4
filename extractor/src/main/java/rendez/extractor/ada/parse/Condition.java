package rendez.extractor.ada.parse;

import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import rendez.extractor.source.InputLimits;
import rendez.grammars.ada.AdaLexer;
import rendez.grammars.ada.AdaTokenizer;
import rendez.grammars.ada.Edition;

/**
 * Evaluates the condition of {@code #if} or {@code #elsif}. It is read as an Ada expression, of
 * which gnatprep takes logical operators, comparisons, symbols and {@code Symbol'Defined}.
 */
final class Condition {
  private final Symbols symbols;
  private final CommonTokenStream tokens;

  private final int nesting;
  private int depth;

  private Condition(CommonTokenStream tokens, Symbols symbols, int nesting) {
    this.nesting = nesting;
    this.tokens = tokens;
    this.symbols = symbols;
  }

  /** The condition starts at index {@code start} of the line. */
  static boolean holds(String line, int lineNumber, int start, Symbols symbols, int nesting) {
    AdaTokenizer tokenizer =
        new AdaTokenizer(CharStreams.fromString(line.substring(start)), Edition.ADA_83);
    tokenizer.setLine(lineNumber);
    tokenizer.setCharPositionInLine(start);
    Condition condition = new Condition(new CommonTokenStream(tokenizer), symbols, nesting);
    boolean holds = condition.expression(true);
    condition.skip(AdaLexer.THEN);
    condition.expect(Token.EOF, "\"then\"");
    return holds;
  }

  /** Where {@code needed} is false the value plays no part, so symbols are not looked up. */
  private boolean expression(boolean needed) {
    boolean value = operand(needed);
    while (true) {
      if (skip(AdaLexer.AND)) {
        skip(AdaLexer.THEN);
        value &= operand(needed && value);
      } else if (skip(AdaLexer.OR)) {
        skip(AdaLexer.ELSE);
        value |= operand(needed && !value);
      } else {
        return value;
      }
    }
  }

  private boolean operand(boolean needed) {
    if (depth++ > nesting) {
      throw SyntaxException.at(tokens.LT(1), "This code is " + InputLimits.tooDeep(nesting) + ".");
    }
    boolean value = primary(needed);
    depth--;
    return value;
  }

  private boolean primary(boolean needed) {
    if (skip(AdaLexer.NOT)) {
      return !operand(needed);
    }
    if (skip(AdaLexer.LEFT_PAREN)) {
      boolean value = expression(needed);
      expect(AdaLexer.RIGHT_PAREN, "\")\"");
      return value;
    }
    Token symbol = expect(AdaLexer.IDENTIFIER, "a symbol");
    if (skip(AdaLexer.TICK)) {
      if (!tokens.LT(1).getText().equalsIgnoreCase("defined")) {
        throw unexpected("\"Defined\"");
      }
      tokens.consume();
      return symbols.isDefined(symbol.getText());
    }
    return switch (tokens.LA(1)) {
      case AdaLexer.EQUAL,
          AdaLexer.LESS,
          AdaLexer.LESS_EQUAL,
          AdaLexer.GREATER,
          AdaLexer.GREATER_EQUAL ->
          comparison(symbol, needed);
      default -> needed && truth(symbol);
    };
  }

  private boolean truth(Token symbol) {
    String value = value(symbol);
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw wrongValue(symbol, "True or False");
    }
    return value.equalsIgnoreCase("true");
  }

  private boolean comparison(Token symbol, boolean needed) {
    int operator = tokens.LA(1);
    tokens.consume();
    Token other = tokens.LT(1);
    if (operator == AdaLexer.EQUAL && (skip(AdaLexer.STRING) || skip(AdaLexer.IDENTIFIER))) {
      return needed && value(symbol).equalsIgnoreCase(value(other));
    }
    double bound = Literals.numeral(expect(AdaLexer.NUMBER, "a value")).value();
    if (!needed) {
      return false;
    }
    String value = value(symbol);
    if (!symbols.isDefined(symbol.getText())) {
      return false;
    }
    if (!value.matches("-?\\d[\\d_]*")) {
      throw wrongValue(symbol, "an integer");
    }
    int order = Double.compare(Double.parseDouble(value.replace("_", "")), bound);
    return switch (operator) {
      case AdaLexer.LESS -> order < 0;
      case AdaLexer.LESS_EQUAL -> order <= 0;
      case AdaLexer.GREATER -> order > 0;
      case AdaLexer.GREATER_EQUAL -> order >= 0;
      default -> order == 0;
    };
  }

  /** The value of a symbol or string, without quotes. */
  private String value(Token token) {
    String text = token.getText();
    boolean literal =
        token.getType() == AdaLexer.STRING
            || text.equalsIgnoreCase("true")
            || text.equalsIgnoreCase("false");
    String value =
        literal ? text : symbols.value(text, token.getLine(), token.getCharPositionInLine() + 1);
    boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
    return quoted ? value.substring(1, value.length() - 1) : value;
  }

  private boolean skip(int tokenType) {
    boolean present = tokens.LA(1) == tokenType;
    if (present && tokenType != Token.EOF) {
      tokens.consume();
    }
    return present;
  }

  private Token expect(int tokenType, String words) {
    Token token = tokens.LT(1);
    if (!skip(tokenType)) {
      throw unexpected(words);
    }
    return token;
  }

  private SyntaxException unexpected(String words) {
    Token token = tokens.LT(1);
    String found = token.getType() == Token.EOF ? "the end of the line" : TokenWords.found(token);
    return SyntaxException.at(token, "Found " + found + " but expected " + words + ".");
  }

  private SyntaxException wrongValue(Token symbol, String words) {
    return SyntaxException.at(
        symbol,
        "Found that "
            + symbol.getText()
            + " is \""
            + value(symbol)
            + "\" but expected "
            + words
            + ". Set it with -D.");
  }
}
