package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Step;

/** Stores array aggregates (RM 4.3.3). */
final class ArrayValues {
  private final Cursor at;

  ArrayValues(Cursor at) {
    this.at = at;
  }

  void store(Place array, Term.ArrayValue value) {
    if (array.storage().element == null) {
      new Values(at).effects(value);
    } else {
      store(array, value, 0, Expr.ZERO);
    }
  }

  /** Writes a loop that gives {@code writer} each of {@code count} numbers from {@code first}. */
  void repeat(Object subject, Expr first, Expr count, BiConsumer<Cursor, Expr> writer) {
    if (Fold.valueOf(count) == 1) {
      writer.accept(at, first);
      return;
    }
    Place counter = at.temporary(subject, ArrayValues.class, "(position)", Type.UNIVERSAL_INTEGER);
    Expr position = counter.read().expr();
    Cursor inside = at.aside();
    writer.accept(inside, position);
    if (!inside.out().isEmpty()) {
      inside.assign(counter, Value.of(Fold.plus(position, 1)));
      at.assign(counter, Value.of(first));
      at.emit(new Step.Loop(at.span(), count, inside.out()));
    }
  }

  private void store(Place array, Term.ArrayValue value, int dimension, Expr offset) {
    Storage.Dimension bounds = array.storage().dimensions.get(dimension);
    List<Term.Run> runs = value.runs();
    List<double[]> taken = new ArrayList<>();
    for (Term.Run run : runs) {
      if (!run.others()) {
        taken.add(positions(run, taken.size(), bounds));
      }
    }
    if (taken.stream().anyMatch(range -> Double.isNaN(range[0] + range[1]))) {
      // Which element gets which value is not static; one choice alone still covers them all.
      if (runs.size() == 1) {
        fill(array, runs.get(0), dimension, offset, 0, (double) bounds.length());
      } else {
        new Values(at).effects(value);
        new Initializers(at).unknownValue(array);
      }
      return;
    }
    for (int i = 0; i < taken.size(); i++) {
      fill(array, runs.get(i), dimension, offset, taken.get(i)[0], taken.get(i)[1]);
    }
    if (taken.size() < runs.size()) {
      taken.sort(Comparator.comparingDouble(range -> range[0]));
      taken.add(new double[] {(double) bounds.length(), (double) bounds.length()});
      double next = 0;
      for (double[] range : taken) {
        fill(array, runs.get(runs.size() - 1), dimension, offset, next, range[0]);
        next = Math.max(next, range[1]);
      }
    }
  }

  /** The positions that a run covers: the first, and the one after the last. */
  private double[] positions(Term.Run run, int ordinal, Storage.Dimension bounds) {
    Range range = run.range();
    return range == null
        ? new double[] {ordinal, ordinal + 1}
        : new double[] {
          Layouts.constant(at, range.low()) - bounds.low(),
          Layouts.constant(at, range.high()) - bounds.low() + 1
        };
  }

  private void fill(Place array, Term.Run run, int dimension, Expr offset, double from, double to) {
    List<Storage.Dimension> dimensions = array.storage().dimensions;
    Storage.Dimension bounds = dimensions.get(dimension);
    double count = Math.min(to, (double) bounds.length()) - Math.max(from, 0);
    if (count <= 0) {
      return;
    }
    repeat(
        run,
        Fold.number(Math.max(from, 0)),
        Fold.number(count),
        (inside, position) -> {
          if (run.index() != null) {
            inside
                .frame()
                .bind(run.index(), new Binding(Value.of(Fold.plus(position, bounds.low())), false));
          }
          Expr flat =
              Fold.binary(Operator.ADD, Fold.times(offset, (double) bounds.length()), position);
          if (dimension + 1 == dimensions.size()) {
            new Initializers(inside).initialize(requireNonNull(array.element(flat)), run.value());
          } else if (run.value() instanceof Term.ArrayValue row) {
            new ArrayValues(inside).store(array, row, dimension + 1, flat);
          }
        });
  }
}
