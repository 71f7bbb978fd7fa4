package rendez.extractor.ada.parse;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import rendez.grammars.FirstError;
import rendez.grammars.ada.AdaLexer;

/** Stops at the first syntax error, with a {@link SyntaxException} that says what could follow. */
final class ErrorExplainer extends FirstError {
  @Override
  protected SyntaxException explain(Parser parser, Token found, IntervalSet expected) {
    TokenStream tokens = parser.getInputStream();
    while (!tokens.LT(1).equals(found)) {
      tokens.consume();
    }
    Token previous = tokens.LT(-1);
    String wanted = TokenWords.expected(expected);
    String message = "Found " + TokenWords.found(found) + " but expected " + wanted + ".";
    if (previous == null) {
      return SyntaxException.at(found, message);
    }
    if (found.getType() == Token.EOF) {
      return after(previous, message);
    }
    if (found.getLine() > previous.getLine() && expected.contains(AdaLexer.SEMICOLON)) {
      // Most likely the semicolon is missing, and the next line is not to blame.
      return after(
          previous,
          "Found "
              + TokenWords.found(found)
              + " on line "
              + found.getLine()
              + " but expected "
              + wanted
              + " before it.");
    }
    return SyntaxException.at(found, message);
  }

  private static SyntaxException after(Token token, String message) {
    return new SyntaxException(token.getLine(), Leaves.endColumn(token) + 1, 1, message);
  }
}
