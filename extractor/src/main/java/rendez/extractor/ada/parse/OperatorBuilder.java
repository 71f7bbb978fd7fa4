package rendez.extractor.ada.parse;

import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import rendez.extractor.ada.syntax.Expression;
import rendez.grammars.ada.AdaGrammar.ComparisonContext;
import rendez.grammars.ada.AdaGrammar.ExpressionContext;
import rendez.grammars.ada.AdaGrammar.FactorContext;
import rendez.grammars.ada.AdaGrammar.SimpleExpressionContext;
import rendez.grammars.ada.AdaLexer;

/** Builds operations by precedence (RM 4.4). The grammar gives their operands in flat runs. */
final class OperatorBuilder {
  private final ExpressionBuilder operands;

  OperatorBuilder(ExpressionBuilder operands) {
    this.operands = operands;
  }

  Expression logical(ExpressionContext rule) {
    Expression result = operands.visit(rule.getChild(0));
    String symbol = "";
    for (int i = 1; i < rule.getChildCount(); i++) {
      if (rule.getChild(i) instanceof TerminalNode operator) {
        symbol = symbol(operator.getSymbol());
      } else {
        result = new Expression.Binary(symbol, result, operands.visit(rule.getChild(i)));
      }
    }
    return result;
  }

  Expression comparison(ComparisonContext rule) {
    Expression left = operands.visit(rule.getChild(0));
    if (rule.getChildCount() == 1) {
      return left;
    }
    return rule.operator != null
        ? new Expression.Binary(symbol(rule.operator), left, operands.visit(rule.getChild(2)))
        : new Expression.Membership(left, rule.NOT() != null, operands.all(rule.discreteRange()));
  }

  /** RM 4.4: a sign applies to the whole first term. */
  Expression sum(SimpleExpressionContext rule) {
    int first = rule.getChild(0) instanceof TerminalNode ? 1 : 0;
    int end = endOfTerm(rule, first);
    Expression sum = term(rule, first, end);
    if (first == 1) {
      sum = new Expression.Unary(symbol(rule.start), sum);
    }
    while (end < rule.getChildCount()) {
      int operator = end;
      end = endOfTerm(rule, operator + 1);
      sum =
          new Expression.Binary(symbol(token(rule, operator)), sum, term(rule, operator + 1, end));
    }
    return sum;
  }

  private static int endOfTerm(SimpleExpressionContext rule, int start) {
    int end = start + 1;
    while (end < rule.getChildCount() && multiplies(token(rule, end))) {
      end += 2;
    }
    return end;
  }

  private static boolean multiplies(Token operator) {
    return switch (operator.getType()) {
      case AdaLexer.STAR, AdaLexer.SLASH, AdaLexer.MOD, AdaLexer.REM -> true;
      default -> false;
    };
  }

  private Expression term(SimpleExpressionContext rule, int start, int end) {
    Expression product = operands.visit(rule.getChild(start));
    for (int i = start + 1; i < end; i += 2) {
      product =
          new Expression.Binary(
              symbol(token(rule, i)), product, operands.visit(rule.getChild(i + 1)));
    }
    return product;
  }

  Expression factor(FactorContext rule) {
    return switch (rule.getChildCount()) {
      case 1 -> operands.visit(rule.getChild(0));
      case 2 -> new Expression.Unary(symbol(rule.start), operands.visit(rule.getChild(1)));
      default ->
          new Expression.Binary(
              "**", operands.visit(rule.getChild(0)), operands.visit(rule.getChild(2)));
    };
  }

  private static Token token(ParserRuleContext rule, int child) {
    return ((TerminalNode) rule.getChild(child)).getSymbol();
  }

  /** The operator that ends with this token. */
  private static String symbol(Token operator) {
    return switch (operator.getType()) {
      case AdaLexer.THEN -> "and then";
      case AdaLexer.ELSE -> "or else";
      default -> operator.getText().toLowerCase(Locale.ROOT).intern();
    };
  }
}
