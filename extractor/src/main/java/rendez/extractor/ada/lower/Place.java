package rendez.extractor.ada.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;

/** One instance of a {@link Storage}. */
record Place(Storage storage, Expr index) {
  Value address() {
    return new Value(Fold.plus(index, storage.address()), List.of(storage), false);
  }

  Value read() {
    return storage.read(index);
  }

  @Nullable Place field(Datum component) {
    Storage field = storage.fields.get(component);
    return field == null ? null : new Place(field, index);
  }

  /** The element at a position that counts from 0 through all dimensions. */
  @Nullable Place element(Expr position) {
    return storage.element == null
        ? null
        : new Place(
            storage.element,
            Fold.binary(Operator.ADD, Fold.times(index, (double) storage.length()), position));
  }
}
