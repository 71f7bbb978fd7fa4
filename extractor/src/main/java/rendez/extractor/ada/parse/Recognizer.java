package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import rendez.grammars.ada.AdaGrammar;
import rendez.grammars.ada.AdaGrammar.CompilationContext;
import rendez.grammars.ada.AdaTokenizer;
import rendez.grammars.ada.Edition;

/** Runs the grammar over a text, in the latest edition of Ada in which the text makes sense. */
final class Recognizer {
  static final String TOO_DEEP =
      "This code is nested too deeply to read. Move the inner part into a subprogram or constant.";

  /** About 200 brackets or 500 blocks. It makes the verdict the same with any size of stack. */
  private static final int DEEPEST_RULE = 2000;

  /** A parse tree, and all tokens including annotations. */
  record Reading(CompilationContext compilation, List<Token> tokens) {}

  private Recognizer() {}

  /** If no edition fits, throws the error of the one that got furthest. */
  static Reading read(String text) {
    return read(CharStreams.fromString(text), Edition.ADA_2022);
  }

  private static Reading read(CharStream characters, Edition edition) {
    characters.seek(0);
    AdaTokenizer tokenizer = new AdaTokenizer(characters, edition);
    try {
      return read(new CommonTokenStream(tokenizer));
    } catch (SyntaxException error) {
      Edition earlier = tokenizer.earlierReading().orElseThrow(() -> error);
      try {
        return read(characters, earlier);
      } catch (SyntaxException earlierError) {
        throw earlierError.isAfter(error) ? earlierError : error;
      }
    }
  }

  /** Fast SLL prediction first; full LL only to confirm and describe an error. */
  private static Reading read(CommonTokenStream tokens) {
    try {
      return read(tokens, PredictionMode.SLL, new BailErrorStrategy());
    } catch (ParseCancellationException failure) {
      tokens.seek(0);
      return read(tokens, PredictionMode.LL, new ErrorExplainer());
    }
  }

  private static Reading read(
      CommonTokenStream tokens, PredictionMode mode, BailErrorStrategy onError) {
    AdaGrammar parser = new ShallowParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(onError);
    parser.getInterpreter().setPredictionMode(mode);
    return new Reading(parser.compilation(), tokens.getTokens());
  }

  private static final class ShallowParser extends AdaGrammar {
    private int depth;

    ShallowParser(TokenStream tokens) {
      super(tokens);
    }

    @Override
    public void enterRule(ParserRuleContext context, int state, int rule) {
      if (++depth > DEEPEST_RULE) {
        throw SyntaxException.at(getCurrentToken(), TOO_DEEP);
      }
      super.enterRule(context, state, rule);
    }

    @Override
    public void exitRule() {
      depth--;
      super.exitRule();
    }
  }
}
