package rendez.extractor.ada.semantic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** A resolved statement, or the elaboration of a declaration. */
public sealed interface Action {
  Span span();

  /** The actions directly inside this one, in text order. */
  default List<Action> children() {
    return List.of();
  }

  /** The terms that this action itself evaluates. */
  default List<Term> terms() {
    return List.of();
  }

  /** Creates an object. */
  record Declare(Span span, Datum datum) implements Action {
    @Override
    public List<Term> terms() {
      return Stream.ofNullable(datum.initial()).toList();
    }
  }

  /** Gives an object another name. */
  record Rename(Span span, Datum alias, Term object) implements Action {
    @Override
    public List<Term> terms() {
      return List.of(object);
    }
  }

  /** Starts the tasks that a package and the packages in it have declared (RM 9.2). */
  record Activate(Span span, String packageName) implements Action {}

  /** Elaborates the body of a generic instance, which may stand later in the text. */
  record Elaborate(Span span, Lazy<List<Action>> body) implements Action {
    @Override
    public List<Action> children() {
      return body.get();
    }
  }

  /** An assignment. */
  record Assign(Span span, Term target, Term value) implements Action {
    @Override
    public List<Term> terms() {
      return List.of(target, value);
    }
  }

  /** A procedure or entry call; with an unknown term, a null statement. */
  record Evaluate(Span span, Term call) implements Action {
    @Override
    public List<Term> terms() {
      return List.of(call);
    }
  }

  /**
   * An if or case statement. An else part is an arm whose condition is true.
   *
   * @param exclusive whether the arms exclude each other, as in a case statement
   */
  record If(Span span, List<Arm> arms, boolean exclusive) implements Action {
    @Override
    public List<Action> children() {
      List<Action> children = new ArrayList<>();
      arms.forEach(arm -> children.addAll(arm.body()));
      return children;
    }

    @Override
    public List<Term> terms() {
      return arms.stream().map(Arm::condition).toList();
    }
  }

  /** One arm of an {@link If}. */
  record Arm(Span header, Term condition, List<Action> body) {}

  /**
   * A loop, with at most one of a condition and a counter.
   *
   * @param exit the point just after it
   */
  record Loop(
      Span span,
      Span header,
      Label exit,
      @Nullable Term condition,
      @Nullable Counter counter,
      List<Action> children)
      implements Action {
    @Override
    public List<Term> terms() {
      return counter == null
          ? Stream.ofNullable(condition).toList()
          : List.of(counter.range().low(), counter.range().high());
    }
  }

  /** The parameter of a for loop. */
  record Counter(Datum variable, Range range, boolean reverse) {}

  /** A block statement, or the statements of a package body. */
  record Block(Code code) implements Action {
    @Override
    public Span span() {
      return code.span();
    }

    @Override
    public List<Action> children() {
      return code.actions();
    }
  }

  /** Actions that a {@link Jump} to {@code end} cuts short. */
  record Labelled(Span span, Label end, List<Action> children) implements Action {}

  /** An exit or goto. */
  record Jump(Span span, Label to) implements Action {}

  /** A return; {@code result} takes the value. */
  record Return(Span span, Label to, @Nullable Datum result, @Nullable Term value)
      implements Action {
    @Override
    public List<Term> terms() {
      return Stream.ofNullable(value).toList();
    }
  }

  /** A raise statement. */
  record Raise(Span span, @Nullable Entity exception) implements Action {}

  /** An accept statement. */
  record Accept(Span span, Subprogram entry, @Nullable Term member, Code code) implements Action {
    @Override
    public List<Action> children() {
      return code.actions();
    }

    @Override
    public List<Term> terms() {
      return Stream.ofNullable(member).toList();
    }
  }

  /** A delay statement. */
  record Delay(Span span, boolean until, Term time) implements Action {
    @Override
    public List<Term> terms() {
      return List.of(time);
    }
  }

  /** A terminate alternative. */
  record Terminate(Span span) implements Action {}

  /** Any select statement. */
  record Select(
      Span span,
      List<Choice> choices,
      @Nullable List<Action> otherwise,
      @Nullable List<Action> abortable)
      implements Action {
    @Override
    public List<Action> children() {
      List<Action> children = new ArrayList<>();
      for (Choice choice : choices) {
        children.add(choice.first());
        children.addAll(choice.rest());
      }
      Stream.of(otherwise, abortable).filter(Objects::nonNull).forEach(children::addAll);
      return children;
    }

    @Override
    public List<Term> terms() {
      return choices.stream().map(Choice::guard).toList();
    }
  }

  /** One alternative of a {@link Select}. */
  record Choice(Span header, Term guard, Action first, List<Action> rest) {}

  /** A requeue statement, as a call that passes on the parameters of the entry it leaves. */
  record Requeue(Span span, Term call, boolean withAbort) implements Action {
    @Override
    public List<Term> terms() {
      return List.of(call);
    }
  }

  /** An abort statement. */
  record Abort(Span span, List<Term> terms) implements Action {}
}
