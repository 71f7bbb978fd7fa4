package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.relevance.Relevance;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.extractor.timing.Annotation;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Step;
import rendez.solver.model.Target;

/** Lowers calls and requeues on entries and protected operations (RM 9.5). */
final class EntryCalls {
  /** A family with more members has one queue for every this many. */
  private static final int MOST_MEMBERS = 1024;

  private final Cursor at;
  private final Draft draft;

  EntryCalls(Cursor at) {
    this.at = at;
    this.draft = at.draft();
  }

  /** The parameters and result of an operation that the model passes, in their order. */
  static List<Datum> passed(Subprogram operation, Relevance relevance) {
    return Stream.concat(operation.parameters().stream(), Stream.ofNullable(operation.result()))
        .filter(relevance::isTracked)
        .toList();
  }

  /**
   * The variable through which a row takes a parameter: its value if elementary, else its address.
   */
  static Storage cell(Draft draft, Row row, Datum formal) {
    Type type = formal.type().isElementary() ? formal.type() : Draft.ADDRESS;
    String name = formal.role() == Datum.Role.RESULT ? formal.name() + "'Result" : formal.name();
    return row.parameters.computeIfAbsent(
        formal, unused -> draft.cell(name, type, formal.span(), row));
  }

  /**
   * Lets the accept statement or body that is being lowered see the parameters of its operation.
   */
  void bindParameters(Subprogram operation) {
    Row row = at.frame().row;
    for (Datum formal : passed(operation, at.relevance())) {
      Place cell = new Place(cell(draft, row, formal), row.self());
      at.frame()
          .bind(
              formal,
              formal.type().isElementary() ? Binding.of(cell) : new Binding(cell.read(), true));
    }
  }

  Value call(
      Term written, Term.Call call, Location object, @Nullable Place destination, Waiting waiting) {
    Subprogram callee = call.callee();
    Location targets = targets(object, callee);
    if (targets.candidates().isEmpty()) {
      return new Invocations(at).skip(callee.parameters(), call.arguments(), destination, waiting);
    }
    Value member = call.member() == null ? null : new Values(at).of(call.member());
    List<Datum> formals = passed(callee, at.relevance());
    List<Value> arguments = new ArrayList<>();
    Map<Integer, Place> results = new TreeMap<>();
    for (int i = 0; i < callee.parameters().size(); i++) {
      pass(callee.parameters().get(i), call.arguments().get(i), arguments, results);
    }
    Place returned = null;
    if (formals.size() > arguments.size()) {
      if (destination == null) {
        returned = at.temporary(written, callee, callee.name() + "'Result", callee.resultType());
        results.put(arguments.size(), returned);
      }
      arguments.add(destination == null ? Value.of(Expr.ZERO) : destination.address());
    }
    List<Annotation.Budget> budgets = draft.annotations.budgets(at.span(), callee.span());
    at.forEach(
        targets,
        (arm, place) -> {
          Row row = requireNonNull(place.storage().row);
          List<Step.Result> copied = new ArrayList<>();
          for (int i = 0; i < formals.size(); i++) {
            Storage cell = cell(draft, row, formals.get(i));
            draft.flow(cell, arguments.get(i));
            Place result = results.get(i);
            if (result != null) {
              draft.flow(result.storage(), cell.read(Expr.ZERO));
              copied.add(new Step.Result(i, result.storage().name, result.index()));
            }
          }
          List<Expr> values = arguments.stream().map(Value::expr).toList();
          Step.Call step =
              Step.Call.plain(at.span(), target(place, callee, member), values, copied);
          for (Annotation.Budget budget : budgets) {
            step = budget.applyTo(step);
          }
          arm.emit(waiting.around(step));
        });
    return returned == null ? Value.UNKNOWN : returned.read();
  }

  void requeue(Action.Requeue requeue) {
    List<Term.Call> calls =
        requeue.call() instanceof Term.Call written ? Calls.candidates(written) : List.of();
    for (Term.Call call : calls) {
      Term object = Calls.targetOf(call);
      if (object != null) {
        requeue(call, targets(new Locations(at).of(object), call.callee()), requeue.withAbort());
        return;
      }
    }
    draft.output().lost.add(at.span());
  }

  private void requeue(Term.Call call, Location targets, boolean withAbort) {
    Subprogram callee = call.callee();
    Value member = call.member() == null ? null : new Values(at).of(call.member());
    at.forEach(
        targets,
        (arm, place) -> {
          Row row = requireNonNull(place.storage().row);
          for (int i = 0; i < call.arguments().size(); i++) {
            Datum formal = callee.parameters().get(i);
            if (at.relevance().isTracked(formal)
                && call.arguments().get(i) instanceof Term.Named own) {
              Storage from = cell(draft, at.frame().row, own.datum());
              draft.flow(cell(draft, row, formal), from.read(Expr.ZERO));
              draft.flow(from, cell(draft, row, formal).read(Expr.ZERO));
            }
          }
          arm.emit(new Step.Requeue(at.span(), target(place, callee, member), withAbort));
        });
  }

  private void pass(Datum formal, Term actual, List<Value> arguments, Map<Integer, Place> results) {
    if (!at.relevance().isTracked(formal)) {
      new Values(at).effects(actual);
    } else if (!formal.type().isElementary()) {
      arguments.add(new Locations(at).of(actual).address());
    } else if (formal.role() == Datum.Role.IN_PARAMETER) {
      arguments.add(new Values(at).of(actual));
    } else {
      Location variable = new Locations(at).of(actual);
      Place only = variable.only();
      if (only != null && only.storage().type.isElementary()) {
        results.put(arguments.size(), only);
        arguments.add(only.read());
      } else {
        arguments.add(at.hold(actual, formal, variable.read()));
        new Initializers(at).forget(actual);
      }
    }
  }

  private Location targets(Location object, Subprogram callee) {
    Load load = at.frame().row.load();
    Predicate<Row> meant =
        row -> load == null || load.subject() != callee || OutsideLoads.reaches(load, row);
    Location targets =
        object.map(
            place -> {
              Row row = place.storage().row;
              return row != null && row.operations().contains(callee) && meant.test(row)
                  ? place
                  : null;
            });
    if (targets.candidates().isEmpty()) {
      draft.output().lost.add(at.span());
    }
    return targets;
  }

  private Target target(Place place, Subprogram entry, @Nullable Value member) {
    Row row = requireNonNull(place.storage().row);
    draft.require(row);
    return new Target(
        row.name,
        place.index(),
        row.entryId(entry),
        member == null ? Expr.ZERO : family(row, entry).position(member.expr()));
  }

  /** Which member of an entry family {@code index} names, from 0. */
  Expr member(Row row, Subprogram entry, @Nullable Term index) {
    return index == null ? Expr.ZERO : family(row, entry).position(new Values(at).of(index).expr());
  }

  /** The members of an entry family; {@code exact} unless several share a queue. */
  record Family(double low, int members, boolean exact) {
    Expr position(Expr index) {
      Expr offset = Fold.plus(index, -low);
      return exact ? offset : Fold.binary(Operator.MODULO, offset, Fold.number(members));
    }
  }

  Family family(Row row, Subprogram entry) {
    Type index = entry.family();
    if (index == null) {
      return new Family(0, 1, true);
    }
    Cursor inside = at.in(ActorBodies.frameOf(row));
    double low = Layouts.constant(inside, index.range().low());
    double size = Layouts.constant(inside, index.range().high()) - low + 1;
    return size <= MOST_MEMBERS
        ? new Family(low, (int) Math.max(1, size), true)
        : new Family(0, MOST_MEMBERS, false);
  }
}
