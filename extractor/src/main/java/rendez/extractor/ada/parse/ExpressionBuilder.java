package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.grammars.ada.AdaGrammar.AllocatorContext;
import rendez.grammars.ada.AdaGrammar.ApplicationContext;
import rendez.grammars.ada.AdaGrammar.BracketedContext;
import rendez.grammars.ada.AdaGrammar.BracketedPrimaryContext;
import rendez.grammars.ada.AdaGrammar.CaseExpressionContext;
import rendez.grammars.ada.AdaGrammar.ChoiceContext;
import rendez.grammars.ada.AdaGrammar.ComparisonContext;
import rendez.grammars.ada.AdaGrammar.ConditionContext;
import rendez.grammars.ada.AdaGrammar.ConstraintContext;
import rendez.grammars.ada.AdaGrammar.DeclareExpressionContext;
import rendez.grammars.ada.AdaGrammar.DiscreteRangeContext;
import rendez.grammars.ada.AdaGrammar.ExpressionContext;
import rendez.grammars.ada.AdaGrammar.FactorContext;
import rendez.grammars.ada.AdaGrammar.IfExpressionContext;
import rendez.grammars.ada.AdaGrammar.NameContext;
import rendez.grammars.ada.AdaGrammar.NamePrimaryContext;
import rendez.grammars.ada.AdaGrammar.NullPrimaryContext;
import rendez.grammars.ada.AdaGrammar.NumberPrimaryContext;
import rendez.grammars.ada.AdaGrammar.ParenthesizedContext;
import rendez.grammars.ada.AdaGrammar.QuantifiedExpressionContext;
import rendez.grammars.ada.AdaGrammar.RaiseExpressionContext;
import rendez.grammars.ada.AdaGrammar.RangeContext;
import rendez.grammars.ada.AdaGrammar.RangeTailContext;
import rendez.grammars.ada.AdaGrammar.SelectionContext;
import rendez.grammars.ada.AdaGrammar.SimpleExpressionContext;
import rendez.grammars.ada.AdaGrammar.SubtypeIndicationContext;
import rendez.grammars.ada.AdaGrammar.UpperBoundContext;
import rendez.grammars.ada.AdaGrammar.ValueContext;
import rendez.grammars.ada.AdaGrammarBaseVisitor;
import rendez.grammars.ada.AdaLexer;

/** Builds names and expressions (RM 4), and ranges and subtype indications. */
final class ExpressionBuilder extends AdaGrammarBaseVisitor<Expression> {
  static final Expression BOX = new Expression.Box();
  private static final Expression NULL = new Expression.Null();
  private static final Expression OTHERS = new Expression.Others();

  private final TreeBuilder tree;
  private final OperatorBuilder operators = new OperatorBuilder(this);

  ExpressionBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  @Nullable Expression optional(@Nullable ParserRuleContext rule) {
    return rule == null ? null : visit(rule);
  }

  List<Expression> all(List<? extends ParserRuleContext> rules) {
    return Lists.map(rules, this::visit);
  }

  /** A name where a string can only be an operator symbol, as after {@code renames}. */
  @Override
  public Expression visitName(NameContext rule) {
    Expression name =
        rule.head.getType() == AdaLexer.AT_SIGN
            ? new Expression.TargetName()
            : new Expression.Name(tree.leaves.identifier(rule.head));
    for (int i = 1; i < rule.getChildCount(); i++) {
      name = extend(name, rule.getChild(i));
    }
    return name;
  }

  private Expression extend(Expression prefix, ParseTree suffix) {
    if (suffix instanceof SelectionContext selection) {
      return selection.selector.getType() == AdaLexer.ALL
          ? new Expression.Dereference(prefix)
          : new Expression.Selected(prefix, tree.leaves.identifier(selection.selector));
    }
    if (suffix instanceof ApplicationContext application) {
      return new Expression.Apply(prefix, tree.associations.arguments(application.parenthesized()));
    }
    ParseTree afterTick = suffix.getChild(1);
    return afterTick instanceof TerminalNode designator
        ? new Expression.Attribute(prefix, tree.leaves.identifier(designator))
        : new Expression.Qualified(prefix, visit(afterTick));
  }

  @Override
  public Expression visitExpression(ExpressionContext rule) {
    return operators.logical(rule);
  }

  @Override
  public Expression visitComparison(ComparisonContext rule) {
    return operators.comparison(rule);
  }

  @Override
  public Expression visitSimpleExpression(SimpleExpressionContext rule) {
    return operators.sum(rule);
  }

  @Override
  public Expression visitFactor(FactorContext rule) {
    return operators.factor(rule);
  }

  @Override
  public Expression visitRaiseExpression(RaiseExpressionContext rule) {
    return new Expression.Raise(visit(rule.name()), optional(rule.simpleExpression()));
  }

  @Override
  public Expression visitNamePrimary(NamePrimaryContext rule) {
    NameContext name = rule.name();
    return name.head.getType() == AdaLexer.STRING && name.getChildCount() == 1
        ? Literals.text(name.head)
        : visitName(name);
  }

  @Override
  public Expression visitNumberPrimary(NumberPrimaryContext rule) {
    return Literals.numeral(rule.start);
  }

  @Override
  public Expression visitNullPrimary(NullPrimaryContext rule) {
    return NULL;
  }

  @Override
  public Expression visitBracketedPrimary(BracketedPrimaryContext rule) {
    Expression values = visit(rule.bracketed());
    return rule.IDENTIFIER() == null
        ? values
        : new Expression.Apply(
            new Expression.Attribute(values, tree.leaves.identifier(rule.IDENTIFIER())),
            tree.associations.arguments(rule.parenthesized()));
  }

  @Override
  public Expression visitAllocator(AllocatorContext rule) {
    return new Expression.Allocator(
        tree.leaves.span(rule), visit(rule.getChild(rule.getChildCount() - 1)));
  }

  @Override
  public Expression visitParenthesized(ParenthesizedContext rule) {
    return rule.enclosed() != null
        ? visit(rule.enclosed())
        : tree.associations.aggregateOrValue(rule.components());
  }

  @Override
  public Expression visitBracketed(BracketedContext rule) {
    return tree.associations.aggregate(rule.components());
  }

  @Override
  public Expression visitIfExpression(IfExpressionContext rule) {
    List<Expression> parts = all(rule.expression());
    int last = parts.size() / 2 * 2 - 2;
    Expression otherwise = rule.ELSE() == null ? null : parts.get(parts.size() - 1);
    Expression result = new Expression.If(parts.get(last), parts.get(last + 1), otherwise);
    for (int i = last - 2; i >= 0; i -= 2) {
      result = new Expression.If(parts.get(i), parts.get(i + 1), result);
    }
    return result;
  }

  @Override
  public Expression visitCaseExpression(CaseExpressionContext rule) {
    return new Expression.Case(
        visit(rule.expression()),
        Lists.map(
            rule.valueArm(),
            arm -> new Association(all(arm.choices().choice()), visit(arm.expression()))));
  }

  @Override
  public Expression visitQuantifiedExpression(QuantifiedExpressionContext rule) {
    return new Expression.Quantified(
        rule.ALL() != null,
        tree.associations.iteration(rule.iteration()),
        visit(rule.expression()));
  }

  @Override
  public Expression visitDeclareExpression(DeclareExpressionContext rule) {
    return new Expression.Declare(
        tree.declarations.visit(rule.declarations()), visit(rule.expression()));
  }

  @Override
  public Expression visitChoice(ChoiceContext rule) {
    return rule.OTHERS() != null ? OTHERS : withTail(visit(rule.expression()), rule.rangeTail());
  }

  @Override
  public Expression visitDiscreteRange(DiscreteRangeContext rule) {
    return withTail(visit(rule.simpleExpression()), rule.rangeTail());
  }

  private Expression withTail(Expression head, @Nullable RangeTailContext tail) {
    if (tail == null) {
      return head;
    }
    return tail.range() == null
        ? new Expression.Range(head, visit(tail.upperBound()))
        : new Expression.Constrained(head, visit(tail.range()));
  }

  @Override
  public Expression visitRange(RangeContext rule) {
    if (rule.BOX() != null) {
      return BOX;
    }
    Expression low = visit(rule.simpleExpression());
    return rule.upperBound() == null ? low : new Expression.Range(low, visit(rule.upperBound()));
  }

  @Override
  public Expression visitUpperBound(UpperBoundContext rule) {
    return rule.BOX() != null ? BOX : visit(rule.simpleExpression());
  }

  @Override
  public Expression visitValue(ValueContext rule) {
    return rule.BOX() != null ? BOX : visit(rule.expression());
  }

  @Override
  public Expression visitCondition(ConditionContext rule) {
    return visit(rule.expression());
  }

  @Override
  public Expression visitSubtypeIndication(SubtypeIndicationContext rule) {
    return indication(rule.name(), rule.constraint());
  }

  Expression indication(NameContext mark, @Nullable ConstraintContext constraint) {
    return constraint == null || constraint.range() == null
        ? visit(mark)
        : new Expression.Constrained(visit(mark), visit(constraint.range()));
  }
}
