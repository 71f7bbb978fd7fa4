package rendez.grammars;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Stops a parser where the text nests too deeply. A level is a rule inside itself, so the verdict
 * is the same on every machine, whatever its stack.
 */
public final class NestingGuard implements ParseTreeListener {
  /** The text is past a limit at this token. */
  public static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Token token;
    private final boolean chain;

    private TooDeep(Token token, boolean chain) {
      super(null, null, false, false);
      this.token = token;
      this.chain = chain;
    }

    public Token token() {
      return token;
    }

    /** Whether it is the length of a chain, and not the levels. */
    public boolean isChain() {
      return chain;
    }
  }

  private final int levels;
  private final int links;
  private final int[] open;
  private final boolean[] chains;

  /**
   * @param rules how many rules the grammar has
   * @param chainRules those whose operands or suffixes each become a level of the syntax tree
   */
  public NestingGuard(int levels, int links, int rules, int... chainRules) {
    this.levels = levels;
    this.links = links;
    open = new int[rules];
    chains = new boolean[rules];
    for (int rule : chainRules) {
      chains[rule] = true;
    }
  }

  @Override
  public void enterEveryRule(ParserRuleContext context) {
    if (open[context.getRuleIndex()]++ > levels) {
      throw new TooDeep(context.start, false);
    }
    ParserRuleContext parent = context.getParent();
    // An operator stands between two operands, and nothing between two suffixes.
    if (parent != null && parent.getChildCount() > links && chains[parent.getRuleIndex()]) {
      boolean operators =
          parent.getChild(1) instanceof TerminalNode || parent.getChild(2) instanceof TerminalNode;
      if (!operators || parent.getChildCount() / 2 >= links) {
        throw new TooDeep(context.start, true);
      }
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext context) {
    open[context.getRuleIndex()]--;
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
