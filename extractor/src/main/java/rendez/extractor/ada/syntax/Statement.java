package rendez.extractor.ada.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A statement (RM 5, 6.5, 9 and 11.3). */
public sealed interface Statement {
  Span span();

  /** {@code null;}, or a pragma or code statement among statements. */
  record Null(Span span) implements Statement {}

  /** {@code <<Name>>}. */
  record Label(Span span, Identifier name) implements Statement {}

  /** An assignment. */
  record Assignment(Span span, Expression target, Expression value) implements Statement {}

  /** A procedure or entry call. */
  record Call(Span span, Expression name) implements Statement {}

  /** An if statement; {@code arms} holds the {@code if} and each {@code elsif}. */
  record If(Span span, List<Guarded> arms, List<Statement> otherwise) implements Statement {}

  /**
   * A condition and what it guards.
   *
   * @param header from {@code if} or {@code elsif} to {@code then}
   */
  record Guarded(Span header, Expression condition, List<Statement> body) {}

  /** A case statement. */
  record Case(Span span, Expression selector, List<When> arms) implements Statement {}

  /**
   * One arm of a case statement.
   *
   * @param header from {@code when} to the arrow
   */
  record When(Span header, List<Expression> choices, List<Statement> body) {}

  /**
   * A loop, with at most one of a while condition and an iteration.
   *
   * @param header from its name or first keyword to {@code loop}
   */
  record Loop(
      Span span,
      Span header,
      boolean parallel,
      @Nullable Identifier name,
      @Nullable Expression condition,
      @Nullable Iteration iteration,
      List<Statement> body)
      implements Statement {}

  /** A block statement. The arms of a parallel block stand in sequence. */
  record Block(Span span, boolean parallel, @Nullable Identifier name, Body body)
      implements Statement {}

  /** An exit statement; {@code loop} is the last identifier of the loop's name. */
  record Exit(Span span, @Nullable Identifier loop, @Nullable Expression condition)
      implements Statement {}

  /** A goto statement. */
  record Goto(Span span, Identifier label) implements Statement {}

  /** A simple return statement. */
  record Return(Span span, @Nullable Expression value) implements Statement {}

  /** An extended return statement. */
  record ExtendedReturn(Span span, Declaration.Variable result, Body body) implements Statement {}

  /** A raise statement. */
  record Raise(Span span, @Nullable Expression exception, @Nullable Expression message)
      implements Statement {}

  /** An accept statement. Without {@code do}, its body is empty. */
  record Accept(
      Span span, Identifier entry, @Nullable Expression member, Profile profile, Body body)
      implements Statement {}

  /** {@code delay} or {@code delay until}. */
  record Delay(Span span, boolean until, Expression time) implements Statement {}

  /** {@code terminate;}, which stands only as a select alternative. */
  record Terminate(Span span) implements Statement {}

  /**
   * Any of the four select statements; the first statement of each alternative tells which.
   *
   * @param otherwise the else part
   * @param abortable the statements after {@code then abort}
   */
  record Select(
      Span span,
      List<Choice> alternatives,
      @Nullable List<Statement> otherwise,
      @Nullable List<Statement> abortable)
      implements Statement {}

  /**
   * One alternative of a select statement.
   *
   * @param header from {@code when} to the arrow, or the span of {@code first} with no guard
   * @param first an accept, delay, terminate or call
   */
  record Choice(Span header, @Nullable Expression guard, Statement first, List<Statement> rest) {}

  /** A requeue statement. */
  record Requeue(Span span, Expression target, boolean withAbort) implements Statement {}

  /** An abort statement. */
  record Abort(Span span, List<Expression> tasks) implements Statement {}
}
