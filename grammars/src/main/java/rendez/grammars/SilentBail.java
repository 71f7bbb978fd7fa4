package rendez.grammars;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;

/** Gives up at the first error, without the message that ANTLR would build from past tokens. */
public class SilentBail extends BailErrorStrategy {
  @Override
  public void reportError(Parser parser, RecognitionException error) {}
}
