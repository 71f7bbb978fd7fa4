package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Load;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.timing.Measurements;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** An actor in the making: the environment task, or the tasks or objects of one {@link Storage}. */
final class Row implements Extent {
  final String name;

  /** Null for the environment task, and for callers outside the program. */
  final @Nullable Storage storage;

  /** The frame that declares its type, whose objects its body sees. */
  final @Nullable Frame outer;

  /** The actor that declares it, or that first allocated it. */
  private final @Nullable Row creator;

  final Map<Datum, Storage> parameters = new HashMap<>();

  /** For each instance, which instance of the row of {@link #outer} it belongs to. */
  @Nullable Storage host;

  /** What the profiles say of it, once that has been looked up. */
  @Nullable Measurements measurements;

  private @Nullable Load load;
  private int callers = 1;

  Row(String name, @Nullable Storage storage, @Nullable Frame outer, @Nullable Row creator) {
    this.name = name;
    this.storage = storage;
    this.outer = outer;
    this.creator = creator;
  }

  /** Whether it, or one of the actors that made it, comes from this declaration. */
  boolean descendsFrom(Span declaration, Type type) {
    return (storage != null
            && storage.span.equals(declaration)
            && storage.type.base() == type.base())
        || (creator != null && creator.descendsFrom(declaration, type));
  }

  /** Makes this the row of the callers behind a load. */
  void standFor(Load outside, int count) {
    load = outside;
    callers = count;
  }

  @Nullable Load load() {
    return load;
  }

  /** How many instances a row with no storage has. */
  int callers() {
    return callers;
  }

  Expr self() {
    return storage == null && callers == 1 ? Expr.ZERO : Expr.SELF;
  }

  /** Which instance of {@code enclosing} the given instance of this row lives in. */
  Expr instanceOf(Row enclosing, Expr instance) {
    if (enclosing == this) {
      return instance;
    } else if (enclosing.storage == null) {
      return Expr.ZERO;
    }
    return outer == null || host == null
        ? Expr.UNKNOWN
        : outer.row.instanceOf(enclosing, new Expr.Read(host.name, instance));
  }

  List<Subprogram> operations() {
    ConcurrentUnit unit = storage == null ? null : storage.type.concurrent();
    return unit == null ? List.of() : unit.operations();
  }

  @Nullable Code taskBody() {
    ConcurrentUnit unit = storage == null ? null : storage.type.concurrent();
    return unit == null || !unit.isTask() ? null : unit.body();
  }

  boolean isTask() {
    return storage == null || requireNonNull(storage.type.concurrent()).isTask();
  }

  /** The operation's name, with a number from its second overload on. */
  String entryId(Subprogram operation) {
    String simple = operation.simpleName();
    long earlier =
        operations().stream()
            .takeWhile(other -> other != operation)
            .filter(other -> other.simpleName().equals(simple))
            .count();
    return earlier == 0 ? simple : simple + "#" + (earlier + 1);
  }
}
