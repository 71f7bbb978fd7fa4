package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.timing.Estimates;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** Lowers assignments, which may also make and move the ends of channels. */
final class Assignments {
  private Assignments() {}

  static void lower(Cursor at, Construct.Assign assign) {
    Span span = assign.span();
    at.estimate(
        span, (1 + assign.values().stream().mapToInt(Texts::size).sum()) * Estimates.OPERATION);
    List<Value> targets = assign.targets().stream().map(at::value).toList();
    if (assign.values().get(0) instanceof Term.Allocation made) {
      allocate(at, assign, targets, made);
      return;
    }
    List<Value> values = new ArrayList<>();
    for (Term term : assign.values()) {
      values.addAll(
          assign.values().size() == 1 ? new Terms(at).values(term) : List.of(at.value(term)));
    }
    if (targets.size() > 1) {
      values.replaceAll(
          value ->
              value.sort() == Sort.Plain.WHOLE
                  ? Value.of(at.frozen(span, "assigned", value.number()))
                  : value);
    }
    for (int i = 0; i < targets.size(); i++) {
      give(at, span, targets.get(i), i < values.size() ? values.get(i) : Value.opaque());
    }
  }

  static void give(Cursor at, Span span, Value target, Value value) {
    at.emit(Parts.assign(span, target, value));
    Parts.join(at.job.sketch, at.reach, target, value);
    if (target.number() instanceof Expr.Read cell
        && value.number() instanceof Expr.Literal constant) {
      at.job.lastConstants.put(cell.variable(), constant);
    }
  }

  /** Two ends become one bundle, and an array without a size gets one from here on. */
  private static void allocate(
      Cursor at, Construct.Assign assign, List<Value> targets, Term.Allocation made) {
    at.estimate(assign.span(), Estimates.ALLOCATION);
    if (targets.size() == 2) {
      Parts.join(at.job.sketch, at.reach, targets.get(0), targets.get(1));
    } else if (assign.targets().get(0) instanceof Term.Name name
        && at.scope.find(name.text()) instanceof Meaning.Datum datum
        && at.row().equals(datum.owner)
        && datum.value.sort() instanceof Sort.Array
        && datum.value.sort().connects()) {
      datum.value =
          Declarations.allocate(
              at, name.text(), assign.span(), Sorts.of(at, made.type(), Direction.UNMARKED));
    }
  }
}
