package rendez.extractor.ada.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;

/** Gives objects their values, part by part: by default, from a term, or as a copy. */
final class Initializers {
  private final Cursor at;

  Initializers(Cursor at) {
    this.at = at;
  }

  /** The components of a type, in an order in which each may name those before it. */
  static List<Datum> discriminantsFirst(Type type) {
    List<Datum> ordered = new ArrayList<>();
    for (Datum component : type.components()) {
      // A derived type's own discriminants give those of its parent their values.
      ordered.add(component.role() == Datum.Role.DISCRIMINANT ? 0 : ordered.size(), component);
    }
    return ordered;
  }

  /** An assignment statement. */
  void assign(Term target, Term value) {
    if (target instanceof Term.Slice || Shapes.isText(target.type())) {
      new Values(at).effects(value);
      forget(target);
      return;
    }
    Location destination = new Locations(at).of(target);
    if (destination.candidates().isEmpty()) {
      new Values(at).effects(value);
    } else if (target.type().isElementary()) {
      Value result = new Values(at).of(value);
      at.forEach(destination, (arm, place) -> arm.assign(place, result));
    } else if (destination.only() != null && !mentions(value, target) && isAggregate(value)) {
      store(requireNonNull(destination.only()), value);
    } else {
      Location source = new Locations(at).of(value);
      at.forEach(destination, (arm, place) -> new Initializers(arm).copy(place, source));
    }
  }

  /** Makes the object that {@code variable} names unknown. */
  void forget(Term variable) {
    Term whole = variable instanceof Term.Slice slice ? slice.prefix() : variable;
    if (!Shapes.isText(whole.type()) && !at.relevance().holdsActors(whole.type())) {
      at.forEach(
          new Locations(at).of(whole),
          (arm, place) -> new Initializers(arm).copy(place, Location.UNKNOWN));
    }
  }

  void initialize(Place object, @Nullable Term initial) {
    if (initial == null) {
      defaults(object);
    } else {
      store(object, initial);
    }
  }

  void store(Place object, Term value) {
    Type type = object.storage().type;
    if (type.isElementary()) {
      at.assign(object, new Values(at).of(value));
    } else if (value instanceof Term.Conversion conversion) {
      store(object, conversion.operand());
    } else if (value instanceof Term.RecordValue record) {
      record(object, record);
    } else if (value instanceof Term.ArrayValue array) {
      new ArrayValues(at).store(object, array);
    } else if (value instanceof Term.Call || value instanceof Term.IndirectCall) {
      new Invocations(at).call(value, object, Waiting.PLAIN);
    } else if (value instanceof Term.Conditional choice) {
      Values values = new Values(at);
      values.branch(
          values.of(choice.condition()).expr(),
          at.collect(arm -> new Initializers(arm).store(object, choice.whenTrue())),
          at.collect(arm -> new Initializers(arm).store(object, choice.whenFalse())));
    } else if (value instanceof Term.Sequence sequence) {
      new Actions(at.withLast(false)).lower(sequence.actions());
      store(object, sequence.value());
    } else if (Locations.isObject(value)) {
      copy(object, new Locations(at).of(value));
    } else {
      new Values(at).effects(value);
      unknownValue(object);
    }
  }

  /** Gives an object a value that was not understood. Its tasks still start as they would. */
  void unknownValue(Place object) {
    if (at.relevance().holdsActors(object.storage().type)) {
      defaults(object);
    } else {
      copy(object, Location.UNKNOWN);
    }
  }

  /** RM 3.3.1(10). */
  private void defaults(Place object) {
    Type type = object.storage().type;
    if (type.isAccess()) {
      at.assign(object, Value.of(Expr.ZERO));
    } else if (object.storage().element != null) {
      eachElement(
          object,
          (inside, position) ->
              new Initializers(inside).defaults(requireNonNull(object.element(position))));
    } else {
      components(object, Map.of(), Set.of());
    }
  }

  /** Writes a loop over all elements of an array, if {@code writer} has anything for them to do. */
  private void eachElement(Place array, BiConsumer<Cursor, Expr> writer) {
    new ArrayValues(at)
        .repeat(array.storage(), Expr.ZERO, Fold.number((double) array.storage().length()), writer);
  }

  private void record(Place object, Term.RecordValue value) {
    Set<Datum> covered = Set.of();
    if (value.base() != null) {
      copy(object, new Locations(at).of(value.base()));
      covered = Set.copyOf(value.base().type().components());
    }
    components(object, value.components(), covered);
  }

  private void components(Place object, Map<Datum, Term> given, Set<Datum> covered) {
    Type type = object.storage().type;
    Cursor inside = at.in(at.frame().withCurrentInstance(object));
    for (Datum component : discriminantsFirst(type)) {
      Term value = given.get(component);
      if (value == null && covered.contains(component)) {
        continue;
      }
      Cursor context = value == null ? inside : at;
      value = value != null ? value : type.constraintOn(component);
      value = value != null ? value : component.initial();
      Place field = object.field(component);
      if (field != null && value == null && component.role() == Datum.Role.DISCRIMINANT) {
        context.assign(field, Value.UNKNOWN);
      } else if (field != null) {
        new Initializers(context).initialize(field, value);
      } else if (value != null) {
        new Values(context).effects(value);
      }
    }
    Row row = object.storage().row;
    if (row != null && row.host != null && row.outer != null) {
      Row creator = at.frame().row;
      at.assign(
          new Place(row.host, object.index()),
          Value.of(creator.instanceOf(row.outer.row, creator.self())));
    }
  }

  private void copy(Place object, Location source) {
    Storage storage = object.storage();
    if (storage.type.isElementary()) {
      at.assign(object, source.read());
    } else if (storage.element != null) {
      eachElement(
          object,
          (inside, position) ->
              new Initializers(inside)
                  .copy(
                      requireNonNull(object.element(position)),
                      source.map(
                          array ->
                              array.storage().length() == storage.length()
                                  ? array.element(position)
                                  : null)));
    }
    storage.fields.forEach(
        (component, field) ->
            copy(new Place(field, object.index()), source.map(record -> record.field(component))));
  }

  private static boolean isAggregate(Term value) {
    return value instanceof Term.RecordValue || value instanceof Term.ArrayValue;
  }

  /** Whether {@code value} may read what assigning to {@code target} changes. */
  private static boolean mentions(Term value, Term target) {
    Term whole = Shapes.prefixOf(target);
    if (whole != null) {
      return mentions(value, whole);
    }
    return value.equals(target) || value.parts().stream().anyMatch(part -> mentions(part, target));
  }
}
