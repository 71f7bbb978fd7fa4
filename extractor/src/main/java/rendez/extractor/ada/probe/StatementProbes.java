package rendez.extractor.ada.probe;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import rendez.extractor.ada.probe.ProbePlan.Blocking;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Statement;
import rendez.solver.model.Span;

/**
 * Puts probes among the statements of a body. A statement with tasking in it is opened, and each of
 * its parts is timed. Any other is timed as a whole, so that its loops run at full speed.
 */
final class StatementProbes {
  private final FileProbes file;
  private final ProbePlan plan;
  private final Traits traits;
  private final Edits edits;
  private final ProbedBody scope;

  StatementProbes(FileProbes file, ProbedBody scope) {
    this.file = file;
    this.plan = file.plan;
    this.traits = file.traits;
    this.edits = file.edits;
    this.scope = scope;
  }

  /**
   * Probes a body or block.
   *
   * @param own the probes of the construct itself
   * @param thread whether it is all that a task does, so that its last loop may never end
   * @param closing what to end its statements and each handler with
   */
  void body(Body body, List<Integer> own, boolean thread, String closing) {
    int before = plan.probes();
    declarations(body.declarations());
    List<Statement> statements = body.statements();
    if (plan.probes() > before) {
      // Tasks are activated here, and that wait is not the last declaration's.
      edits.before(
          file.wordBefore(statements.get(0).span()).span(), scope.step(add(own), ProbeKind.PLAIN));
    }
    for (Statement statement : statements) {
      if (thread
          && statement == statements.get(statements.size() - 1)
          && statement instanceof Statement.Loop loop
          && loop.iteration() == null) {
        loop(loop);
      } else {
        statement(statement);
      }
    }
    close(statements, closing);
    for (Body.Handler handler : body.handlers()) {
      statements(handler.statements());
      close(handler.statements(), closing);
    }
  }

  private void close(List<Statement> statements, String text) {
    if (!text.isEmpty()) {
      edits.after(statements.get(statements.size() - 1).span(), text);
    }
  }

  private void declarations(List<Declaration> declarations) {
    Set<Span> done = new HashSet<>();
    for (Declaration declaration : declarations) {
      Span span = declaration.span();
      if (!(declaration instanceof Declaration.Variable)) {
        file.declaration(declaration, false);
      } else if (done.add(span) && (traits.isOpened(span) || traits.contents(span, true).costly)) {
        ProbeKind kind = kindOf(span, false);
        edits.before(span, scope.step(timeSimple(span, kind), kind));
      }
    }
  }

  private void statements(List<Statement> statements) {
    statements.forEach(this::statement);
  }

  private void statement(Statement statement) {
    Span span = statement.span();
    if (statement instanceof Statement.Label || statement instanceof Statement.Null) {
      return;
    }
    if (!traits.isOpened(span)) {
      leaf(statement);
    } else if (statement instanceof Statement.Loop loop) {
      loop(loop);
    } else if (statement instanceof Statement.Accept accept) {
      List<Integer> own = plan.time(span, false, Blocking.NONE);
      edits.before(span, scope.mark(add(own), ProbeKind.TASKING));
      accept(accept, own);
    } else if (statement instanceof Statement.Select select) {
      select(select);
    } else if (statement instanceof Statement.Delay) {
      int probe = add(plan.time(span, false, Blocking.CERTAIN));
      edits.before(span, scope.mark(probe, ProbeKind.TASKING));
    } else if (statement instanceof Statement.Requeue) {
      new Unclocked(file, scope).leave(span);
    } else if (statement instanceof Statement.Block block) {
      List<Integer> own = plan.time(span, false, Blocking.NONE);
      edits.before(span, scope.mark(add(own), ProbeKind.PLAIN));
      body(block.body(), own, false, scope.mark(add(own), ProbeKind.PLAIN));
    } else {
      ProbeKind kind = kindOf(span, statement instanceof Statement.Call);
      edits.before(span, scope.mark(timeSimple(span, kind), kind));
      if (statement instanceof Statement.ExtendedReturn back) {
        statements(back.body().statements());
      } else {
        new BranchProbes(file).count(statement, this::statements);
      }
    }
  }

  private void leaf(Statement statement) {
    Span span = statement.span();
    if (traits.contents(span, true).costly) {
      Span landmark = statement instanceof Statement.Loop loop ? loop.header() : span;
      edits.before(
          span, scope.mark(add(plan.time(landmark, true, Blocking.MEASURED)), ProbeKind.PLAIN));
    }
    new Unclocked(file, scope).statement(statement, true);
  }

  /** Adds the time of a construct that has one probe, and gives that. */
  private int timeSimple(Span span, ProbeKind kind) {
    boolean call = kind == ProbeKind.CALL_STATEMENT || kind == ProbeKind.CALL_IN_EXPRESSION;
    boolean input = !call && traits.contents(span, false).awaitsInput;
    int probe =
        add(
            traits.isOpened(span)
                ? plan.time(span, false, input ? Blocking.CERTAIN : Blocking.NONE)
                : plan.time(span, true, Blocking.MEASURED));
    if (call) {
      plan.call(span, probe);
    }
    return probe;
  }

  private ProbeKind kindOf(Span span, boolean callStatement) {
    if (!traits.isCall(span)) {
      return ProbeKind.PLAIN;
    }
    return callStatement ? ProbeKind.CALL_STATEMENT : ProbeKind.CALL_IN_EXPRESSION;
  }

  /** The loop's own time is that of a round: its test, or its share of working out the bounds. */
  private void loop(Statement.Loop loop) {
    Span header = loop.header();
    ProbeKind kind = kindOf(header, false);
    if (loop.condition() != null) {
      int test = add(plan.time(header, false, Blocking.NONE));
      if (kind != ProbeKind.PLAIN) {
        plan.call(header, test);
      }
      new BranchProbes(file).countWhile(header, scope.mark(test, kind));
    } else if (loop.iteration() != null) {
      List<Integer> own = plan.time(header, false, Blocking.NONE);
      int round = add(own);
      int entered = add(own);
      int left = plan.newProbe();
      plan.loop(header, entered, round, left);
      edits.after(loop.span(), ProbedBody.count(left));
      if (kind != ProbeKind.PLAIN) {
        plan.call(header, entered);
      }
      edits.before(header, scope.mark(entered, kind));
      edits.after(header, ProbedBody.count(round));
    }
    statements(loop.body());
  }

  private void accept(Statement.Accept accept, List<Integer> own) {
    List<Statement> statements = accept.body().statements();
    if (!statements.isEmpty()) {
      edits.before(
          statements.get(0).span(),
          scope.mark(add(own), ProbeKind.TASKING)
              + " "
              + file.serve(
                  accept.span(), accept.entry(), accept.profile(), accept.member() != null));
      new StatementProbes(file, scope.inAcceptStatement())
          .body(accept.body(), own, false, scope.mark(add(own), ProbeKind.TASKING));
    }
  }

  /** No statement may go ahead of the first of an alternative (RM 9.7). */
  private void select(Statement.Select select) {
    List<Integer> own = plan.time(select.span(), false, Blocking.NONE);
    Span first = select.alternatives().get(0).first().span();
    boolean call = select.abortable() == null && traits.isCall(first);
    int probe = add(own);
    if (call && select.alternatives().get(0).first() instanceof Statement.Call) {
      plan.call(first, probe);
    }
    edits.before(
        select.span(), scope.mark(probe, call ? ProbeKind.CALL_STATEMENT : ProbeKind.TASKING));
    for (Statement.Choice choice : select.alternatives()) {
      if (choice.first() instanceof Statement.Accept accept
          && !accept.body().statements().isEmpty()) {
        accept(accept, plan.time(accept.span(), false, Blocking.NONE));
      }
      statements(choice.rest());
    }
    Stream.of(select.otherwise(), select.abortable())
        .filter(Objects::nonNull)
        .forEach(this::statements);
  }

  private int add(List<Integer> probes) {
    int probe = plan.newProbe();
    probes.add(probe);
    return probe;
  }
}
