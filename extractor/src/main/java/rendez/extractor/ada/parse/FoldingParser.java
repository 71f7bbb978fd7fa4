package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ParseTree;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Statement;
import rendez.grammars.ada.AdaGrammar;
import rendez.grammars.ada.AdaGrammar.DeclarationContext;
import rendez.grammars.ada.AdaGrammar.StatementContext;

/**
 * The generated parser, bounded in stack and heap. A parse tree takes about ten times the memory of
 * a syntax tree, so each statement and declaration is built, and its parse tree dropped, as soon as
 * the next one starts.
 */
final class FoldingParser extends AdaGrammar {
  static final String TOO_DEEP =
      "This code is nested too deeply to read. Move the inner part into a subprogram or constant.";

  /** About 180 brackets or 600 blocks. It makes the verdict the same on every machine. */
  private static final int DEEPEST_RULE = 2000;

  /** Stands in the parse tree for a statement that has been built. */
  static final class FoldedStatement extends StatementContext {
    final Statement statement;

    private FoldedStatement(StatementContext rule, Statement statement) {
      copyFrom(rule);
      this.statement = statement;
    }
  }

  /** Stands in the parse tree for a declaration that has been built. */
  static final class FoldedDeclaration extends DeclarationContext {
    final List<Declaration> declarations;

    private FoldedDeclaration(DeclarationContext rule, List<Declaration> declarations) {
      super(rule.getParent(), rule.invokingState);
      this.declarations = declarations;
    }
  }

  private final TreeBuilder tree;
  private int depth;

  FoldingParser(TokenStream tokens, TreeBuilder tree) {
    super(tokens);
    this.tree = tree;
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (++depth > DEEPEST_RULE) {
      throw SyntaxException.at(getCurrentToken(), TOO_DEEP);
    }
    if (rule == RULE_statement || rule == RULE_declaration) {
      foldLastChild(context.getParent());
    }
    super.enterRule(context, state, rule);
  }

  @Override
  public void exitRule() {
    depth--;
    super.exitRule();
  }

  private void foldLastChild(ParserRuleContext parent) {
    int last = parent.getChildCount() - 1;
    ParseTree child = parent.getChild(last);
    if (child instanceof StatementContext rule) {
      parent.children.set(last, new FoldedStatement(rule, tree.statements.visit(rule)));
    } else if (child instanceof DeclarationContext rule) {
      parent.children.set(last, new FoldedDeclaration(rule, tree.declarations.visit(rule)));
    }
  }
}
