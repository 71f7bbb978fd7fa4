package rendez.extractor.ada.parse;

import java.util.List;
import org.antlr.v4.runtime.Token;
import rendez.extractor.ada.syntax.Statement;
import rendez.grammars.ada.AdaGrammar.AlternativeContext;
import rendez.grammars.ada.AdaGrammar.GuardContext;
import rendez.grammars.ada.AdaGrammar.SelectStatementContext;
import rendez.grammars.ada.AdaGrammar.StatementContext;
import rendez.grammars.ada.AdaLexer;

/** Builds select statements (RM 9.7). */
final class SelectBuilder {
  private final TreeBuilder tree;

  SelectBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Statement select(SelectStatementContext rule) {
    List<Statement.Choice> alternatives = Lists.map(rule.alternative(), this::alternative);
    List<Statement> last = tree.statements.sequence(rule.statements());
    return new Statement.Select(
        tree.leaves.span(rule),
        alternatives,
        rule.ELSE() == null ? null : last,
        rule.ABORT() == null ? null : last);
  }

  private Statement.Choice alternative(AlternativeContext rule) {
    List<Statement> statements =
        rule.terminate() != null
            ? List.of(new Statement.Terminate(tree.leaves.span(rule.terminate())))
            : fromWaitingStatement(rule.statements().statement());
    Statement first = statements.get(0);
    GuardContext guard = rule.guard();
    return new Statement.Choice(
        guard == null ? first.span() : tree.leaves.span(guard),
        guard == null ? null : tree.expressions.visit(guard.expression()),
        first,
        List.copyOf(statements.subList(1, statements.size())));
  }

  /** Leaves out leading pragmas, and checks that what follows them can open an alternative. */
  private List<Statement> fromWaitingStatement(List<StatementContext> rules) {
    int start = 0;
    while (start < rules.size() - 1 && rules.get(start).start.getType() == AdaLexer.PRAGMA) {
      start++;
    }
    List<Statement> statements =
        Lists.map(rules.subList(start, rules.size()), tree.statements::statement);
    Statement first = statements.get(0);
    if (first instanceof Statement.Accept
        || first instanceof Statement.Delay
        || first instanceof Statement.Call) {
      return statements;
    }
    Token token = rules.get(start).start;
    throw SyntaxException.at(
        token,
        "Found "
            + (first instanceof Statement.Assignment ? "an assignment" : TokenWords.found(token))
            + " but expected \"accept\", \"delay\", \"terminate\" or an entry call.");
  }
}
