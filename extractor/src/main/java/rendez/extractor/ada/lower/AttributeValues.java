package rendez.extractor.ada.lower;

import java.util.List;
import rendez.extractor.ada.semantic.Calls;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Step;

/** Evaluates allocators, and the attributes that tell of objects, tasks and the run-time system. */
final class AttributeValues {
  private final Cursor at;

  AttributeValues(Cursor at) {
    this.at = at;
  }

  Value of(Term term) {
    if (term instanceof Term.AccessTo access) {
      return new Locations(at).of(access.object()).address();
    } else if (term instanceof Term.AccessToSubprogram access) {
      return closure(access, at.frame());
    } else if (term instanceof Term.Allocation allocation) {
      return new Creations(at).allocate(allocation);
    } else if (term instanceof Term.Bound bound) {
      return bound(bound);
    } else if (term instanceof Term.Queued queued) {
      Row row = at.frame().row;
      return row.operations().contains(queued.entry())
          ? Value.of(
              new Expr.Queued(
                  row.entryId(queued.entry()),
                  new EntryCalls(at).member(row, queued.entry(), queued.member())))
          : Value.UNKNOWN;
    } else if (term instanceof Term.Ended ended) {
      return new Locations(at).of(ended.task()).select(this::ended);
    } else if (term instanceof Term.Intrinsic intrinsic) {
      return intrinsic(intrinsic);
    }
    new Values(at).effects(term);
    return Value.UNKNOWN;
  }

  Value closure(Term.AccessToSubprogram access, Frame frame) {
    Subprogram callee = Calls.direct(access.call()).callee();
    boolean plain = access.call().target() == null;
    Frame home = plain ? frame.enclosing(callee.owner()) : frame.lasting();
    Draft draft = at.draft();
    Referent closure =
        draft.closures.computeIfAbsent(
            new Key(plain ? callee : access, home),
            unused -> new Referent.Closure(access, home, draft.nextAddress()));
    return new Value(Fold.number(closure.address()), List.of(closure), false);
  }

  private Value ended(Place task) {
    Row row = task.storage().row;
    if (row == null || !row.isTask()) {
      return Value.UNKNOWN;
    }
    at.draft().require(row);
    return Value.of(new Expr.Ended(row.name, task.index()));
  }

  private Value bound(Term.Bound bound) {
    int index = bound.dimension();
    Value stored =
        Locations.isObject(bound.array())
            ? new Locations(at.aside())
                .of(bound.array())
                .select(
                    place -> {
                      List<Storage.Dimension> dimensions = place.storage().dimensions;
                      return index >= dimensions.size()
                          ? Value.UNKNOWN
                          : Value.of(
                              Fold.number(
                                  bound.upper()
                                      ? dimensions.get(index).high()
                                      : dimensions.get(index).low()));
                    })
            : Value.UNKNOWN;
    List<Range> ranges = bound.array().type().ranges();
    if (!(stored.expr() instanceof Expr.Unknown) || index >= ranges.size()) {
      return stored;
    }
    return new Values(at).of(bound.upper() ? ranges.get(index).high() : ranges.get(index).low());
  }

  private Value intrinsic(Term.Intrinsic intrinsic) {
    List<Expr> operands =
        intrinsic.parts().stream().map(part -> new Values(at).of(part).expr()).toList();
    return switch (intrinsic.service()) {
      case CLOCK -> Value.of(new Expr.Now());
      // Held, since the value may be read more than once and must be drawn only once.
      case FRACTION -> at.hold(intrinsic, AttributeValues.class, Value.of(new Expr.Fraction()));
      case PICK ->
          at.hold(
              intrinsic,
              AttributeValues.class,
              Value.of(new Expr.Pick(operands.get(0), operands.get(1), Origin.SOURCE)));
      case TASK -> {
        Row row = at.frame().row;
        yield Value.of(Fold.plus(row.self(), row.storage == null ? 0 : row.storage.address()));
      }
      case HALT -> {
        at.emit(new Step.Halt(at.span()));
        yield Value.UNKNOWN;
      }
    };
  }
}
