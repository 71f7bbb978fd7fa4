package rendez.extractor.project.parse;

import java.util.function.Function;
import java.util.function.Supplier;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.InputLimits;
import rendez.grammars.NestingGuard;

/** Parses a project file or manifest, and refuses it for its first syntax error. */
final class CheckedParse extends BaseErrorListener {
  private @Nullable MalformedException error;

  /** Runs a rule of the parser and builds its result, unless the text has an error. */
  static <C, T> T parse(
      Lexer lexer, Parser parser, InputLimits limits, Supplier<C> rule, Function<C, T> builder)
      throws MalformedException {
    CheckedParse listener = new CheckedParse();
    lexer.removeErrorListeners();
    lexer.addErrorListener(listener);
    parser.removeErrorListeners();
    parser.addErrorListener(listener);
    parser.addParseListener(
        new NestingGuard(limits.nesting(), limits.chain(), parser.getRuleNames().length));
    try {
      C context = rule.get();
      if (listener.error != null) {
        throw listener.error;
      }
      return builder.apply(context);
    } catch (NestingGuard.TooDeep deep) {
      throw new MalformedException(
          deep.token().getLine(), "it is " + limits.tooDeep(deep.isChain()));
    } catch (StackOverflowError tooDeep) {
      throw new MalformedException(1, "it is nested too deeply");
    }
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      @Nullable Object symbol,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    if (error == null) {
      error = new MalformedException(line, describe(symbol));
    }
  }

  private static String describe(@Nullable Object symbol) {
    if (symbol instanceof Token token) {
      return token.getType() == Token.EOF
          ? "it ends too soon"
          : "there is a syntax error at \"" + token.getText().strip() + "\"";
    }
    return "it has a stray character or an open string";
  }
}
