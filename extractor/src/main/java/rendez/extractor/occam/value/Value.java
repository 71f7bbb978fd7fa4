package rendez.extractor.occam.value;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import rendez.extractor.occam.network.Memory;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;
import rendez.solver.model.Origin;

/** What an expression stands for. A part that it does not have is {@link #opaque}. */
public sealed interface Value {
  /** Something that the model does not follow. */
  static Value opaque() {
    return of(Expr.UNKNOWN);
  }

  static Value of(Expr number) {
    return new Scalar(number, false);
  }

  default Expr number() {
    return Expr.UNKNOWN;
  }

  /** The number of the channel or barrier that it is. */
  default Expr channel() {
    return Expr.UNKNOWN;
  }

  default Expr length() {
    return Expr.UNKNOWN;
  }

  default Value element(Expr index) {
    return opaque();
  }

  default Value field(String name) {
    return opaque();
  }

  Sort sort();

  /** The same with each of its expressions changed. */
  Value map(UnaryOperator<Expr> change);

  /** A number, truth value or character. */
  record Scalar(Expr number, boolean real) implements Value {
    @Override
    public Sort sort() {
      return real
          ? Sort.Plain.REAL
          : number instanceof Expr.Unknown ? Sort.Plain.OTHER : Sort.Plain.WHOLE;
    }

    @Override
    public Value map(UnaryOperator<Expr> change) {
      return new Scalar(change.apply(number), real);
    }
  }

  /**
   * A declared object, or a part of one.
   *
   * @param position which it is of all the parts of its sort in the store
   */
  record Place(Sort sort, Store store, Expr position) implements Value {
    @Override
    public Expr number() {
      String variable = store.variable();
      return variable == null || sort != Sort.Plain.WHOLE
          ? Expr.UNKNOWN
          : new Expr.Read(variable, position);
    }

    @Override
    public Expr channel() {
      return store.channel() < 0 || sort instanceof Sort.Array
          ? Expr.UNKNOWN
          : Fold.plus(position, store.channel());
    }

    @Override
    public Expr length() {
      return sort instanceof Sort.Array array ? array.length() : Expr.UNKNOWN;
    }

    @Override
    public Value element(Expr index) {
      if (!(sort instanceof Sort.Array array)) {
        return opaque();
      }
      int capacity = store.capacities().get(0);
      boolean open = array.length() instanceof Expr.Unknown;
      Expr within =
          !sort.connects()
              ? index
              : open
                  ? Expr.ZERO
                  : bounded(index, Fold.fallback(array.length(), Fold.number(capacity)));
      return new Place(
          array.element(),
          store.element(),
          Fold.binary(Operator.ADD, Fold.times(position, capacity), within));
    }

    @Override
    public Value field(String name) {
      Sort part = sort.fields().get(name);
      return part == null
          ? opaque()
          : new Place(part, requireNonNull(store.fields().get(name)), position);
    }

    @Override
    public Value map(UnaryOperator<Expr> change) {
      return new Place(sort.map(change), store, change.apply(position));
    }
  }

  /**
   * A table, or with {@code names} a record's value.
   *
   * @param memory takes the table if its items are constants
   */
  record Listed(List<Value> items, List<String> names, Memory memory) implements Value {
    @Override
    public Expr length() {
      return Fold.number(items.size());
    }

    @Override
    public Value element(Expr index) {
      double at = Fold.valueOf(index);
      if (items.isEmpty() || at < 0 || at >= items.size()) {
        return opaque();
      }
      return Double.isNaN(at) ? new Chosen(index, items, memory) : items.get((int) at);
    }

    @Override
    public Value field(String name) {
      return element(Fold.number(names.indexOf(name)));
    }

    @Override
    public Sort sort() {
      if (names.isEmpty()) {
        return new Sort.Array(length(), items.isEmpty() ? Sort.Plain.OTHER : items.get(0).sort());
      }
      Map<String, Sort> fields = new LinkedHashMap<>();
      names.forEach(name -> fields.put(name, field(name).sort()));
      return new Sort.Struct(fields);
    }

    @Override
    public Value map(UnaryOperator<Expr> change) {
      return new Listed(items.stream().map(item -> item.map(change)).toList(), names, memory);
    }
  }

  /** The item of a table at an index that is not a literal. */
  record Chosen(Expr index, List<Value> items, Memory memory) implements Value {
    private static final int MOST_CHOICES = 64;

    @Override
    public Expr number() {
      return choose(Value::number, index);
    }

    @Override
    public Expr channel() {
      List<Expr> channels = items.stream().map(Value::channel).toList();
      Expr at = bounded(index, Fold.number(items.size()));
      return among(channels, at, 0, channels.size());
    }

    @Override
    public Expr length() {
      return choose(Value::length, index);
    }

    @Override
    public Value element(Expr inner) {
      return new Chosen(index, items.stream().map(item -> item.element(inner)).toList(), memory);
    }

    @Override
    public Value field(String name) {
      return new Chosen(index, items.stream().map(item -> item.field(name)).toList(), memory);
    }

    @Override
    public Sort sort() {
      return items.get(0).sort();
    }

    @Override
    public Value map(UnaryOperator<Expr> change) {
      return new Chosen(
          change.apply(index), items.stream().map(item -> item.map(change)).toList(), memory);
    }

    private Expr choose(Function<Value, Expr> part, Expr at) {
      List<Expr> parts = items.stream().map(part).toList();
      if (parts.stream().distinct().count() == 1) {
        return parts.get(0);
      } else if (at instanceof Expr.Unknown) {
        return at;
      } else if (parts.stream().allMatch(Expr.Literal.class::isInstance)) {
        return new Expr.Read(memory.table(parts.stream().mapToDouble(Fold::valueOf).toArray()), at);
      }
      return parts.size() > MOST_CHOICES && !memory.isStatic(at)
          ? Expr.UNKNOWN
          : among(parts, at, 0, parts.size());
    }

    private static Expr among(List<Expr> parts, Expr at, int from, int to) {
      int middle = (from + to) / 2;
      return to - from == 1
          ? parts.get(from)
          : Fold.conditional(
              Fold.binary(Operator.LESS, at, Fold.number(middle)),
              among(parts, at, from, middle),
              among(parts, at, middle, to));
    }
  }

  /** A stretch of an array. */
  record Slice(Value whole, Expr from, Expr length) implements Value {
    @Override
    public Value element(Expr index) {
      boolean bound = whole.sort().connects() && !(length instanceof Expr.Unknown);
      return whole.element(Fold.binary(Operator.ADD, from, bound ? bounded(index, length) : index));
    }

    @Override
    public Sort sort() {
      return whole.sort() instanceof Sort.Array array
          ? new Sort.Array(length, array.element())
          : new Sort.Array(length, Sort.Plain.OTHER);
    }

    @Override
    public Value map(UnaryOperator<Expr> change) {
      return new Slice(whole.map(change), change.apply(from), change.apply(length));
    }
  }

  /** A subscript of channels. Where it is not known, it is any that the array has. */
  private static Expr bounded(Expr index, Expr length) {
    return Fold.fallback(index, new Expr.Pick(Expr.ZERO, Fold.plus(length, -1), Origin.ESTIMATE));
  }
}
