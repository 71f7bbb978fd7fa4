package rendez.extractor.occam.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rendez.extractor.occam.network.PlainWork;
import rendez.extractor.occam.network.Row;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.value.Value;
import rendez.solver.model.Span;
import rendez.solver.model.Step;

/** Lowers the calls of PROCs. */
final class Calls {
  private static final int MOST_DEPTH = 128;

  /** A computation of more statements than this is followed at its first call only. */
  private static final int LONG = 200;

  private Calls() {}

  static void lower(Cursor at, Construct.Call call) {
    Cursor inside =
        at.wholeBranch
            ? Parallels.enter(at, title(at, call), Row.Start.TOGETHER, at.reach.points())
            : at;
    follow(
        inside,
        call,
        call.actuals().stream().map(inside::value).toList(),
        at.wholeBranch && !at.repeated);
    if (at.wholeBranch) {

      Parallels.await(at, inside.row());
    }
  }

  static Row.Title title(Cursor at, Construct.Call call) {
    return new Row.Title(at.procedure + "." + call.name(), call.name(), call.span());
  }

  /** {@code lasting} tells whether the PROC is a process that is started once. */
  static void follow(Cursor outer, Construct.Call call, List<Value> actuals, boolean lasting) {
    Cursor at = Times.spend(outer, call.span());
    Meaning meaning = at.scope.find(call.name());
    meaning =
        meaning != null ? meaning : at.job.libraries.anywhere(at.job, call.name(), call.span());
    if (!(meaning instanceof Meaning.Definition definition
        && definition.text() instanceof Specification.Procedure procedure)) {
      Unfollowed.missing(at, call, actuals, List.of(), lasting);
    } else if (procedure.body() == null) {
      Unfollowed.missing(at, call, actuals, procedure.formals(), lasting);
    } else if (at.calls.size() > MOST_DEPTH
        || at.calls.stream()
            .anyMatch(one -> one.procedure().equals(procedure.span()) && one.doubts() < at.doubts)
        || (procedure.recursive() && isEndless(at, procedure, actuals))) {
      Unfollowed.recursive(at, call, actuals, procedure.formals(), lasting);
    } else if (!run(at, definition, procedure, actuals)) {
      Unfollowed.forget(at, call, actuals, procedure.formals());
    }
  }

  /** Whether a PROC calls itself with no constant that could end that. */
  private static boolean isEndless(
      Cursor at, Specification.Procedure procedure, List<Value> actuals) {
    return at.calls.stream().anyMatch(one -> one.procedure().equals(procedure.span()))
        && (at.reach.row().size() > 4096
            || actuals.stream()
                .noneMatch(
                    one ->
                        at.memory().isStatic(one.number()) || at.memory().isStatic(one.length())));
  }

  /** Writes the body of a PROC, and tells whether its steps have been followed. */
  static boolean run(
      Cursor at,
      Meaning.Definition definition,
      Specification.Procedure procedure,
      List<Value> actuals) {
    Meaning.Definition seen =
        procedure.recursive()
            ? new Meaning.Definition(
                procedure, definition.scope().with(procedure.name(), definition), definition.unit())
            : definition;
    Cursor.Activation activation = new Cursor.Activation(procedure.span(), at.doubts, at.row());
    Cursor inside =
        enter(
                Times.spend(at, procedure.header()),
                seen,
                procedure.name(),
                procedure.formals(),
                actuals)
            .but(
                copy ->
                    copy.calls = Stream.concat(at.calls.stream(), Stream.of(activation)).toList());
    return followOnce(
        inside, procedure.span(), false, apart -> apart.lower(requireNonNull(procedure.body())));
  }

  /** The cursor inside a PROC or FUNCTION. Nothing may change an actual while it is named so. */
  static Cursor enter(
      Cursor at,
      Meaning.Definition definition,
      String name,
      List<Formal> formals,
      List<Value> actuals) {
    Cursor inside =
        at.but(
            copy -> {
              copy.scope = definition.scope();
              copy.unit = definition.unit().isEmpty() ? name : definition.unit() + "." + name;
              copy.procedure = name;
              copy.loopFlags = Set.of();
            });
    for (int i = 0; i < formals.size(); i++) {
      Formal formal = formals.get(i);
      Value actual = i < actuals.size() ? actuals.get(i) : Value.opaque();
      inside = inside.bind(formal.name(), Sorts.directed(actual, formal.direction()));
    }
    return inside;
  }

  /** Writes a body, or only its time if it is a long computation that has been followed before. */
  static boolean followOnce(Cursor at, Span text, boolean always, Consumer<Cursor> body) {
    Double seconds = at.job.computations.get(text);
    if (seconds != null && !always) {
      at.estimate(text, seconds);
      return false;
    }
    int before = at.job.statements;
    List<Step> steps = at.steps(body);
    if (at.job.statements - before > LONG && !at.timed && PlainWork.isPlain(steps)) {
      at.job.computations.put(text, PlainWork.seconds(steps));
    }
    at.emit(steps);
    return true;
  }
}
