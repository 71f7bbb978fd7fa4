package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ParseTree;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.source.InputLimits;
import rendez.grammars.NestingGuard;
import rendez.grammars.ada.AdaGrammar;
import rendez.grammars.ada.AdaGrammar.DeclarationContext;
import rendez.grammars.ada.AdaGrammar.StatementContext;

/**
 * The generated parser, bounded in stack and heap. A parse tree takes about ten times the memory of
 * a syntax tree, so each statement and declaration is built, and its parse tree dropped, as soon as
 * the next one starts.
 */
final class FoldingParser extends AdaGrammar {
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
  private final NestingGuard guard;

  FoldingParser(TokenStream tokens, TreeBuilder tree, InputLimits limits) {
    super(tokens);
    guard =
        new NestingGuard(
            limits.nesting(),
            limits.chain(),
            ruleNames.length,
            RULE_expression,
            RULE_simpleExpression,
            RULE_name);
    this.tree = tree;
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (rule == RULE_statement || rule == RULE_declaration) {
      foldLastChild(context.getParent());
    }
    super.enterRule(context, state, rule);
    guard.enterEveryRule(context);
  }

  @Override
  public void exitRule() {
    guard.exitEveryRule(_ctx);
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
