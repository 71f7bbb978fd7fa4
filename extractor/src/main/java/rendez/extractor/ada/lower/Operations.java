package rendez.extractor.ada.lower;

import java.util.IdentityHashMap;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;

/**
 * Evaluates one tree of predefined operations. The resolver writes a membership test, {@code abs}
 * and the like with the same operand in several places, and that is evaluated only once.
 */
final class Operations {
  private final Values values;
  private final IdentityHashMap<Term, Value> evaluated = new IdentityHashMap<>(4);

  Operations(Cursor at) {
    values = new Values(at);
  }

  Value of(Term term) {
    if (!(term instanceof Term.Operation operation)) {
      return evaluated.computeIfAbsent(term, values::of);
    }
    if (!isComparable(operation.left().type()) || !isComparable(operation.right().type())) {
      effects(operation);
      return Value.UNKNOWN;
    }
    Expr left = of(operation.left()).expr();
    return Value.of(Fold.binary(operation.operator(), left, of(operation.right()).expr()));
  }

  /** As {@link Values#effects}. */
  void effects(Term term) {
    if (term instanceof Term.Operation) {
      term.parts().forEach(this::effects);
    } else if (evaluated.putIfAbsent(term, Value.UNKNOWN) == null) {
      values.effects(term);
    }
  }

  private static boolean isComparable(Type type) {
    return type.isElementary() || type.form() instanceof Form.Foreign;
  }
}
