package rendez.extractor.ada.lower;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Origin;
import rendez.solver.model.Span;

/**
 * An object or component as the model sees it: one node for all its instances, which an index tells
 * apart. An elementary one is a variable, and a task or protected one is an actor.
 */
final class Storage implements Referent {
  final String name;
  final Type type;
  final Span span;
  final Extent extent;

  /** How many instances it has for each of its extent. */
  final long perExtent;

  /** The least certain origin of the array bounds above it. */
  final Origin origin;

  final Map<Datum, Storage> fields = new LinkedHashMap<>();

  /** For an array, its index ranges; empty if they are not static. */
  List<Dimension> dimensions = List.of();

  @Nullable Storage element;
  @Nullable Row row;

  /** For a discriminant, the value that it has in every instance. */
  @Nullable Double fixed;

  /** The last round of lowering that created it. */
  int createdIn;

  private final double address;
  private final Set<Referent> referents = new LinkedHashSet<>();
  private boolean open;
  private boolean wasRead;

  /** One index range of an array. */
  record Dimension(double low, long length) {
    double high() {
      return low + length - 1;
    }
  }

  Storage(
      String name,
      Type type,
      Span span,
      Extent extent,
      long perExtent,
      Origin origin,
      double address) {
    this.name = name;
    this.type = type;
    this.span = span;
    this.extent = extent;
    this.perExtent = perExtent;
    this.origin = origin;
    this.address = address;
  }

  @Override
  public double address() {
    return address;
  }

  long length() {
    return dimensions.stream().mapToLong(Dimension::length).reduce(1, (a, b) -> a * b);
  }

  void forgetReads() {
    wasRead = false;
  }

  Value read(Expr index) {
    wasRead = true;
    return fixed != null
        ? Value.of(Fold.number(fixed))
        : new Value(new Expr.Read(name, index), List.copyOf(referents), open);
  }

  /**
   * Notes that it may hold {@code value}, and tells whether that is news to a read in this round.
   */
  boolean admit(Value value) {
    if (!type.isAccess()) {
      return false;
    }
    boolean opened = value.open() && !open;
    open |= opened;
    return (referents.addAll(value.referents()) || opened) && wasRead;
  }

  /** Visits this node and all below it. */
  void forEach(Consumer<Storage> visitor) {
    visitor.accept(this);
    fields.values().forEach(field -> field.forEach(visitor));
    if (element != null) {
      element.forEach(visitor);
    }
  }
}
