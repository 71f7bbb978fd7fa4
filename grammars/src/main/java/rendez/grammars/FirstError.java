package rendez.grammars;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Stops at the first syntax error, knowing every token that could have stood there. */
public abstract class FirstError extends SilentBail {
  /** A place in the grammar, and the rules that were open there. */
  private record Decision(int state, ParserRuleContext rule) {}

  /** The decisions met since the last token was consumed; each could have taken other tokens. */
  private final List<Decision> decisions = new ArrayList<>();

  private int decisionToken = -1;

  @Override
  public void sync(Parser parser) {
    int token = parser.getInputStream().index();
    if (token != decisionToken) {
      decisions.clear();
      decisionToken = token;
    }
    decisions.add(new Decision(parser.getState(), parser.getContext()));
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw explain(parser, parser.getCurrentToken(), expectedHere(parser));
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    Token found = error.getOffendingToken();
    if (error instanceof NoViableAltException deadEnd && !found.equals(deadEnd.getStartToken())) {
      IntervalSet expected = new IntervalSet();
      for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
        expected.addAll(parser.getATN().nextTokens(config.state));
      }
      throw explain(parser, found, expected);
    }
    throw explain(parser, found, expectedHere(parser));
  }

  private IntervalSet expectedHere(Parser parser) {
    sync(parser);
    IntervalSet expected = new IntervalSet();
    for (Decision decision : decisions) {
      expected.addAll(parser.getATN().getExpectedTokens(decision.state(), decision.rule()));
    }
    return expected;
  }

  /** The exception that ends the parse. */
  protected abstract RuntimeException explain(Parser parser, Token found, IntervalSet expected);
}
