package rendez.extractor.ada.lower;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** The objects of one body, as one actor runs it. Frames last from one round to the next. */
final class Frame {
  final Row row;

  /** The statement of the user's that a predefined body runs for. */
  final @Nullable Span client;

  private final @Nullable Entity unit;
  private final @Nullable Frame outer;
  private final Map<Datum, Binding> bindings = new HashMap<>();
  private final Map<Datum, Binding> assumed = new HashMap<>(0);
  private final Map<Key, Object> kept;

  Frame(@Nullable Entity unit, @Nullable Frame outer, Row row, @Nullable Span client) {
    this(unit, outer, row, client, new HashMap<>());
  }

  private Frame(
      @Nullable Entity unit,
      @Nullable Frame outer,
      Row row,
      @Nullable Span client,
      Map<Key, Object> kept) {
    this.unit = unit;
    this.outer = outer;
    this.row = row;
    this.client = client;
    this.kept = kept;
  }

  /** This frame, with {@code object} as the current instance of its type and of its ancestors. */
  Frame withCurrentInstance(Place object) {
    Frame inner = new Frame(null, this, row, client, kept);
    for (Type type = object.storage().type; type != null; type = type.parent()) {
      inner.bind(type.self(), Binding.of(object));
    }
    return inner;
  }

  /** A frame that runs as this one does, but sees the names of {@code other}. */
  Frame seeing(Frame other) {
    return new Frame(null, other, row, client, kept);
  }

  /** The nearest frame that is the same object in every round. */
  Frame lasting() {
    return unit == null && outer != null ? outer.lasting() : this;
  }

  void bind(Datum datum, Binding binding) {
    bindings.put(datum, assumed.getOrDefault(datum, binding));
  }

  /** Fixes what {@code datum} stands for, whatever its declaration says. */
  void assume(Datum datum, Binding binding) {
    assumed.put(datum, binding);
    bind(datum, binding);
  }

  @Nullable Binding lookup(Datum datum) {
    for (Frame frame = this; frame != null; frame = frame.outer) {
      Binding binding = frame.bindings.get(datum);
      if (binding != null) {
        return frame.row == row ? binding : seenFromHere(binding, frame.row);
      }
    }
    return null;
  }

  /** The frame of {@code owner}, or the outermost one for what is at library level. */
  Frame enclosing(@Nullable Entity owner) {
    return outer == null || (owner != null && unit == owner) ? this : outer.enclosing(owner);
  }

  /** What was made for {@code key} in an earlier round, or else what {@code maker} makes now. */
  <T> T keep(Key key, Class<T> kind, Supplier<T> maker) {
    Object known = kept.get(key);
    if (known == null) {
      known = maker.get();
      kept.put(key, known);
    }
    return kind.cast(known);
  }

  private Binding seenFromHere(Binding binding, Row owner) {
    Expr instance = row.instanceOf(owner, row.self());
    Expr moved =
        Fold.rewrite(binding.value().expr(), part -> part instanceof Expr.Self ? instance : part);
    return new Binding(binding.value().with(moved), binding.indirect());
  }
}
