package rendez.extractor.ada.probe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Statement;
import rendez.solver.model.Span;

/**
 * Walks code that is timed as a whole, or not at all. It may still hold a return, a condition that
 * the model keeps, or the body of a task.
 */
final class Unclocked {
  private final FileProbes file;
  private final @Nullable ProbedBody scope;

  /** {@code scope} is null in a body that has no probes. */
  Unclocked(FileProbes file, @Nullable ProbedBody scope) {
    this.file = file;
    this.scope = scope;
  }

  /** Unless {@code counting}, as in a loop that may be hot, it counts nothing. */
  void body(Body body, boolean counting) {
    body.declarations().forEach(declaration -> file.declaration(declaration, false));
    statements(body.statements(), counting);
    body.handlers().forEach(handler -> statements(handler.statements(), counting));
  }

  void statement(Statement statement, boolean counting) {
    Span span = statement.span();
    boolean branches =
        statement instanceof Statement.If
            || statement instanceof Statement.Case
            || statement instanceof Statement.Exit;
    if (branches && counting && scope != null && file.traits.isKept(span)) {
      new BranchProbes(file).count(statement, arm -> statements(arm, true));
    } else if (statement instanceof Statement.If choice) {
      if (file.words.in(span).get(0).is("if")) {
        choice.arms().forEach(arm -> statements(arm.body(), false));
        statements(choice.otherwise(), false);
      }
    } else if (statement instanceof Statement.Case choice) {
      choice.arms().forEach(arm -> statements(arm.body(), false));
    } else if (statement instanceof Statement.Loop loop) {
      statements(loop.body(), false);
    } else if (statement instanceof Statement.Block block) {
      body(block.body(), counting);
    } else if (statement instanceof Statement.Return && !file.traits.contents(span, false).costly) {
      // No probe can follow a return, so one that computes keeps what its caller does next.
      leave(span);
    }
  }

  /** Ends the body ahead of a statement that leaves it. */
  void leave(Span statement) {
    if (scope != null && !scope.inAccept()) {
      file.edits.before(statement, scope.leave());
    }
  }

  private void statements(List<Statement> statements, boolean counting) {
    statements.forEach(statement -> statement(statement, counting));
  }
}
