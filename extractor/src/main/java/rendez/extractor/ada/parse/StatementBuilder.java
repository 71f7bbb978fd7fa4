package rendez.extractor.ada.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Iteration;
import rendez.extractor.ada.syntax.Statement;
import rendez.grammars.ada.AdaGrammar.AbortStatementContext;
import rendez.grammars.ada.AdaGrammar.AcceptStatementContext;
import rendez.grammars.ada.AdaGrammar.BlockStatementContext;
import rendez.grammars.ada.AdaGrammar.CallOrAssignmentContext;
import rendez.grammars.ada.AdaGrammar.CaseArmContext;
import rendez.grammars.ada.AdaGrammar.CaseStatementContext;
import rendez.grammars.ada.AdaGrammar.ConditionContext;
import rendez.grammars.ada.AdaGrammar.DeclarationsContext;
import rendez.grammars.ada.AdaGrammar.DelayStatementContext;
import rendez.grammars.ada.AdaGrammar.DesignatorContext;
import rendez.grammars.ada.AdaGrammar.ExitStatementContext;
import rendez.grammars.ada.AdaGrammar.ExtendedReturnContext;
import rendez.grammars.ada.AdaGrammar.GotoStatementContext;
import rendez.grammars.ada.AdaGrammar.GuardedContext;
import rendez.grammars.ada.AdaGrammar.HandledStatementsContext;
import rendez.grammars.ada.AdaGrammar.HandlerContext;
import rendez.grammars.ada.AdaGrammar.IfStatementContext;
import rendez.grammars.ada.AdaGrammar.LabelContext;
import rendez.grammars.ada.AdaGrammar.LoopStatementContext;
import rendez.grammars.ada.AdaGrammar.NullStatementContext;
import rendez.grammars.ada.AdaGrammar.ParallelBlockContext;
import rendez.grammars.ada.AdaGrammar.PragmaStatementContext;
import rendez.grammars.ada.AdaGrammar.RaiseStatementContext;
import rendez.grammars.ada.AdaGrammar.RequeueStatementContext;
import rendez.grammars.ada.AdaGrammar.ReturnStatementContext;
import rendez.grammars.ada.AdaGrammar.SchemeContext;
import rendez.grammars.ada.AdaGrammar.SelectStatementContext;
import rendez.grammars.ada.AdaGrammar.StatementContext;
import rendez.grammars.ada.AdaGrammar.StatementsContext;
import rendez.grammars.ada.AdaGrammarBaseVisitor;
import rendez.solver.model.Span;

/** Builds statements (RM 5, 6.5, 9 and 11) and the bodies that hold them. */
final class StatementBuilder extends AdaGrammarBaseVisitor<Statement> {
  static final Body EMPTY_BODY = new Body(List.of(), List.of(), List.of());

  private final TreeBuilder tree;
  private final Leaves leaves;
  private final SelectBuilder selects;

  StatementBuilder(TreeBuilder tree) {
    this.tree = tree;
    leaves = tree.leaves;
    selects = new SelectBuilder(tree);
  }

  Body body(
      @Nullable DeclarationsContext declarations, @Nullable HandledStatementsContext handled) {
    List<Declaration> declared = tree.declarations.optional(declarations);
    return handled == null
        ? new Body(declared, List.of(), List.of())
        : new Body(
            declared, sequence(handled.statements()), Lists.map(handled.handler(), this::handler));
  }

  List<Statement> sequence(@Nullable StatementsContext rule) {
    return rule == null ? List.of() : Lists.map(rule.statement(), this::statement);
  }

  Statement statement(StatementContext rule) {
    return rule instanceof FoldingParser.FoldedStatement folded ? folded.statement : visit(rule);
  }

  private Body.Handler handler(HandlerContext rule) {
    return new Body.Handler(
        leaves.span(rule),
        leaves.optionalIdentifier(rule.IDENTIFIER()),
        tree.expressions.all(rule.choices().choice()),
        sequence(rule.statements()));
  }

  @Override
  public Statement visitCallOrAssignment(CallOrAssignmentContext rule) {
    Span span = leaves.span(rule);
    Expression name = tree.expressions.visit(rule.name());
    if (rule.expression() != null) {
      return new Statement.Assignment(span, name, tree.expressions.visit(rule.expression()));
    }
    // A qualified expression here is machine code (RM 13.8).
    return name instanceof Expression.Qualified
        ? new Statement.Null(span)
        : new Statement.Call(span, name);
  }

  @Override
  public Statement visitNullStatement(NullStatementContext rule) {
    return new Statement.Null(leaves.span(rule));
  }

  @Override
  public Statement visitPragmaStatement(PragmaStatementContext rule) {
    return new Statement.Null(leaves.span(rule));
  }

  @Override
  public Statement visitLabel(LabelContext rule) {
    return new Statement.Label(leaves.span(rule), leaves.identifier(rule.IDENTIFIER()));
  }

  @Override
  public Statement visitIfStatement(IfStatementContext rule) {
    List<Statement.Guarded> arms = new ArrayList<>();
    for (int i = 1; rule.getChild(i) instanceof GuardedContext arm; i += 2) {
      Token keyword = ((TerminalNode) rule.getChild(i - 1)).getSymbol();
      arms.add(
          new Statement.Guarded(
              leaves.span(keyword, arm.THEN().getSymbol()),
              tree.expressions.visit(arm.expression()),
              sequence(arm.statements())));
    }
    return new Statement.If(leaves.span(rule), List.copyOf(arms), sequence(rule.statements()));
  }

  @Override
  public Statement visitCaseStatement(CaseStatementContext rule) {
    return new Statement.Case(
        leaves.span(rule),
        tree.expressions.visit(rule.expression()),
        Lists.map(rule.caseArm(), this::caseArm));
  }

  private Statement.When caseArm(CaseArmContext rule) {
    return new Statement.When(
        leaves.span(rule.start, rule.ARROW().getSymbol()),
        tree.expressions.all(rule.choices().choice()),
        sequence(rule.statements()));
  }

  @Override
  public Statement visitLoopStatement(LoopStatementContext rule) {
    Identifier name = leaves.optionalIdentifier(rule.IDENTIFIER());
    List<Statement> body = sequence(rule.statements());
    checkEnd(name, rule.designator());
    SchemeContext scheme = rule.scheme();
    return new Statement.Loop(
        leaves.span(rule),
        leaves.span(rule.start, rule.LOOP(0).getSymbol()),
        scheme != null && scheme.parallel() != null,
        name,
        scheme == null ? null : tree.expressions.optional(scheme.expression()),
        scheme == null ? null : iteration(scheme),
        body);
  }

  private @Nullable Iteration iteration(SchemeContext rule) {
    if (rule.proceduralIteration() != null) {
      return tree.associations.iteration(rule.proceduralIteration());
    }
    return rule.iteration() == null ? null : tree.associations.iteration(rule.iteration());
  }

  @Override
  public Statement visitBlockStatement(BlockStatementContext rule) {
    Identifier name = leaves.optionalIdentifier(rule.IDENTIFIER());
    Body body = body(rule.declarations(), rule.handledStatements());
    checkEnd(name, rule.end().designator());
    return new Statement.Block(leaves.span(rule), false, name, body);
  }

  @Override
  public Statement visitParallelBlock(ParallelBlockContext rule) {
    List<Statement> arms = Lists.flatMap(rule.statements(), this::sequence);
    return new Statement.Block(leaves.span(rule), true, null, new Body(List.of(), arms, List.of()));
  }

  @Override
  public Statement visitExitStatement(ExitStatementContext rule) {
    return new Statement.Exit(
        leaves.span(rule),
        rule.unitName() == null ? null : leaves.identifier(rule.unitName().stop),
        tree.expressions.optional(rule.condition()));
  }

  @Override
  public Statement visitGotoStatement(GotoStatementContext rule) {
    return onlyIf(
        rule.condition(),
        new Statement.Goto(leaves.span(rule), leaves.identifier(rule.designator().stop)));
  }

  @Override
  public Statement visitReturnStatement(ReturnStatementContext rule) {
    return onlyIf(
        rule.condition(),
        new Statement.Return(leaves.span(rule), tree.expressions.optional(rule.expression())));
  }

  @Override
  public Statement visitExtendedReturn(ExtendedReturnContext rule) {
    Span span = leaves.span(rule);
    Declaration.Variable result =
        new Declaration.Variable(
            span,
            leaves.identifier(rule.IDENTIFIER()),
            rule.CONSTANT() != null,
            tree.types.visit(rule.objectType()),
            tree.expressions.optional(rule.expression()),
            tree.associations.aspects(rule.aspects()));
    return new Statement.ExtendedReturn(span, result, body(null, rule.handledStatements()));
  }

  @Override
  public Statement visitRaiseStatement(RaiseStatementContext rule) {
    return onlyIf(
        rule.condition(),
        new Statement.Raise(
            leaves.span(rule),
            tree.expressions.optional(rule.name()),
            tree.expressions.optional(rule.expression())));
  }

  /** GNAT's {@code return when C;} and its like are short for an if statement. */
  private Statement onlyIf(@Nullable ConditionContext condition, Statement statement) {
    if (condition == null) {
      return statement;
    }
    Statement.Guarded arm =
        new Statement.Guarded(
            leaves.span(condition), tree.expressions.visit(condition), List.of(statement));
    return new Statement.If(statement.span(), List.of(arm), List.of());
  }

  @Override
  public Statement visitAcceptStatement(AcceptStatementContext rule) {
    Identifier entry = leaves.identifier(rule.IDENTIFIER());
    Body body = body(null, rule.handledStatements());
    checkEnd(entry, rule.end() == null ? null : rule.end().designator());
    return new Statement.Accept(
        leaves.span(rule),
        entry,
        tree.expressions.optional(rule.enclosed() != null ? rule.enclosed() : rule.expression()),
        tree.types.profile(rule.parameters()),
        body);
  }

  @Override
  public Statement visitDelayStatement(DelayStatementContext rule) {
    return new Statement.Delay(
        leaves.span(rule), rule.UNTIL() != null, tree.expressions.visit(rule.expression()));
  }

  @Override
  public Statement visitSelectStatement(SelectStatementContext rule) {
    return selects.select(rule);
  }

  @Override
  public Statement visitRequeueStatement(RequeueStatementContext rule) {
    return new Statement.Requeue(
        leaves.span(rule), tree.expressions.visit(rule.name()), rule.ABORT() != null);
  }

  @Override
  public Statement visitAbortStatement(AbortStatementContext rule) {
    return new Statement.Abort(leaves.span(rule), tree.expressions.all(rule.name()));
  }

  private void checkEnd(@Nullable Identifier name, @Nullable DesignatorContext closing) {
    leaves.checkEnd(name == null ? List.of() : List.of(name), closing);
  }
}
