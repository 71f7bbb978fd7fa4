package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Statement;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Span;

/** Resolves accept, select, delay, requeue and abort statements (RM 9). */
final class TaskingStatements {
  private final Statements statements;
  private final Expressions expressions;
  private final Exits exits;
  private final Span span;

  TaskingStatements(Statements statements, Expressions expressions, Exits exits) {
    this.statements = statements;
    this.expressions = expressions;
    this.exits = exits;
    this.span = expressions.span();
  }

  Action resolve(Statement statement) {
    if (statement instanceof Statement.Accept accept) {
      return accept(accept);
    } else if (statement instanceof Statement.Delay delay) {
      return new Action.Delay(span, delay.until(), expressions.term(delay.time()));
    } else if (statement instanceof Statement.Terminate) {
      return new Action.Terminate(span);
    } else if (statement instanceof Statement.Select select) {
      return select(select);
    } else if (statement instanceof Statement.Requeue requeue) {
      return new Action.Requeue(span, requeued(requeue.target()), requeue.withAbort());
    } else if (statement instanceof Statement.Abort abort) {
      return new Action.Abort(
          span, abort.tasks().stream().map(task -> Names.through(expressions.term(task))).toList());
    }
    return new Action.Evaluate(span, Terms.UNKNOWN);
  }

  private Action accept(Statement.Accept accept) {
    Scope scope = expressions.scope();
    if (!(scope.home().owner() instanceof Type task && task.isTask())) {
      return leftOut("Only the body of a task may accept a call");
    }
    List<Entity> named = scope.lookupIn(task, accept.entry().key());
    Subprogram entry =
        ConcurrentBodies.entry(named, accept.profile(), accept.member() != null, expressions);
    if (entry == null) {
      return leftOut("The task declares no entry " + accept.entry().text() + " with this profile");
    }
    Term member =
        accept.member() == null || entry.family() == null
            ? null
            : expressions.term(accept.member(), entry.family());
    Scope inside = scope.enter(Bodies.parametersOf(entry));
    return new Action.Accept(
        span,
        entry,
        member,
        new Bodies(expressions.library()).code(accept.body(), span, inside, entry));
  }

  private Action leftOut(String reason) {
    expressions
        .library()
        .report(
            ExtractionProblem.UNRESOLVED_CALL.at(
                span, reason + ", so the accept statement is left out."));
    return new Action.Evaluate(span, Terms.UNKNOWN);
  }

  private Action select(Statement.Select select) {
    List<Action.Choice> choices = new ArrayList<>();
    for (Statement.Choice choice : select.alternatives()) {
      Term guard =
          choice.guard() == null
              ? Terms.TRUE
              : statements.at(choice.header()).condition(choice.guard());
      choices.add(
          new Action.Choice(
              choice.header(),
              guard,
              statements.resolve(choice.first()),
              statements.resolve(choice.rest())));
    }
    return new Action.Select(
        span,
        choices,
        select.otherwise() == null ? null : statements.resolve(select.otherwise()),
        select.abortable() == null ? null : statements.resolve(select.abortable()));
  }

  /** The target takes the same parameters, or none (RM 9.5.4). */
  private Term requeued(Expression target) {
    Subprogram from = exits.callable();
    Term call = from == null ? Terms.UNKNOWN : new Renamings(expressions).callWith(from, target);
    return call instanceof Term.Call ? call : expressions.call(target);
  }
}
