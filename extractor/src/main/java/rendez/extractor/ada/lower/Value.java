package rendez.extractor.ada.lower;

import java.util.List;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;

/**
 * An elementary value.
 *
 * @param referents for an access value, what it is known to be able to designate
 * @param open whether it may also designate something that the model has lost track of
 */
record Value(Expr expr, List<Referent> referents, boolean open) {
  static final Value UNKNOWN = new Value(Expr.UNKNOWN, List.of(), true);

  static Value of(Expr expr) {
    return new Value(expr, List.of(), false);
  }

  /** A value that is one of several, as {@code expr} decides. */
  static Value oneOf(Expr expr, List<Value> values) {
    return new Value(
        expr,
        values.stream().flatMap(value -> value.referents.stream()).distinct().toList(),
        values.stream().anyMatch(Value::open));
  }

  Value with(Expr other) {
    return new Value(other, referents, open);
  }

  /** Whether it is the same throughout one instance of an actor. */
  boolean isStable() {
    return !Fold.contains(
        expr,
        part ->
            !(part instanceof Expr.Literal
                || part instanceof Expr.Self
                || part instanceof Expr.Unknown
                || part instanceof Expr.Binary));
  }
}
