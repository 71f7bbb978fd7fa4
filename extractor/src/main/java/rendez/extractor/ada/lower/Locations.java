package rendez.extractor.ada.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.relevance.Shapes;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.simplify.Fold;
import rendez.solver.model.Expr;
import rendez.solver.model.Operator;

/** Finds where the object that a term names is. */
final class Locations {
  /** An access value that may designate more objects of plain data is not followed. */
  private static final int MOST_CANDIDATES = 32;

  private final Cursor at;

  Locations(Cursor at) {
    this.at = at;
  }

  /** Whether {@code term} names an object, and does not make a value. */
  static boolean isObject(Term term) {
    Term whole = Shapes.prefixOf(term);
    return whole != null
        ? !(term instanceof Term.Conversion) || isObject(whole)
        : term instanceof Term.Named || term instanceof Term.Dereference;
  }

  /** The condition under which an access value designates {@code referent}. */
  static Expr designates(Value pointer, Referent referent) {
    Expr block = Fold.binary(Operator.QUOTIENT, pointer.expr(), Fold.number(Referent.STRIDE));
    return Fold.binary(Operator.EQUAL, block, Fold.number(referent.address() / Referent.STRIDE));
  }

  Location of(Term term) {
    if (term instanceof Term.Named named) {
      Binding binding = at.frame().lookup(named.datum());
      return binding == null || !binding.indirect()
          ? ofType(term.type())
          : designated(binding.value(), term.type());
    } else if (term instanceof Term.Field field) {
      return orOfType(of(field.prefix()).map(place -> place.field(field.component())), term.type());
    } else if (term instanceof Term.Element element) {
      Location array = of(element.prefix());
      List<Expr> indices =
          element.indices().stream().map(index -> new Values(at).of(index).expr()).toList();
      return orOfType(array.map(place -> element(place, indices)), term.type());
    } else if (term instanceof Term.Dereference dereference) {
      return designated(new Values(at).of(dereference.pointer()), term.type());
    } else if (term instanceof Term.Conversion conversion) {
      return of(conversion.operand());
    } else if (term instanceof Term.Slice
        || term instanceof Term.Unknown
        || term instanceof Term.Foreign
        || Shapes.isText(term.type())) {
      new Values(at).effects(term);
      return ofType(term.type());
    }
    Place result =
        temporary(
            term,
            term.type(),
            term instanceof Term.ArrayValue || term instanceof Term.RecordValue ? term : null);
    new Initializers(at).store(result, term);
    return Location.of(result);
  }

  /** An anonymous object for the value of {@code term}. */
  Place temporary(Term term, Type type, @Nullable Term initial) {
    Frame frame = at.frame();
    Storage storage =
        frame.keep(
            new Key(term, Locations.class),
            Storage.class,
            () -> new Layouts(frame.row, at.span(), false).of(at, "(value)", type, initial));
    at.draft().created(storage);
    return new Place(storage, frame.row.self());
  }

  private Location designated(Value pointer, Type type) {
    List<Storage> objects = new ArrayList<>();
    for (Referent referent : pointer.referents()) {
      if (referent instanceof Storage storage && at.draft().exists(storage)) {
        objects.add(storage);
      }
    }
    boolean lost =
        objects.isEmpty()
            && !pointer.open()
            && !(pointer.expr() instanceof Expr.Literal)
            && at.draft().givesUpOnPointer();
    if (pointer.open() || lost) {
      ofType(type).candidates().stream()
          .map(candidate -> candidate.place().storage())
          .filter(storage -> !objects.contains(storage))
          .forEach(objects::add);
    }
    if (objects.size() > MOST_CANDIDATES && !at.relevance().holdsActors(type)) {
      return Location.UNKNOWN;
    }
    List<Location.Candidate> candidates = new ArrayList<>();
    for (Storage object : objects) {
      Place place = new Place(object, Fold.plus(pointer.expr(), -object.address()));
      candidates.add(new Location.Candidate(designates(pointer, object), place));
    }
    return new Location(candidates, pointer.open() || lost);
  }

  private Location orOfType(Location found, Type type) {
    return found.candidates().isEmpty() && found.open() ? ofType(type) : found;
  }

  /** An object that is known only by its type: any task or protected object of that type. */
  private Location ofType(Type type) {
    if (!at.relevance().holdsActors(type) && !type.isClassWide()) {
      return Location.UNKNOWN;
    }
    return new Location(
        at.draft().objectsOf(type).stream()
            .map(storage -> new Location.Candidate(Expr.UNKNOWN, new Place(storage, Expr.UNKNOWN)))
            .toList(),
        true);
  }

  private static @Nullable Place element(Place array, List<Expr> indices) {
    List<Storage.Dimension> dimensions = array.storage().dimensions;
    if (dimensions.size() != indices.size()) {
      return null;
    }
    Expr position = Expr.ZERO;
    for (int i = 0; i < indices.size(); i++) {
      Storage.Dimension dimension = dimensions.get(i);
      position =
          Fold.binary(
              Operator.ADD,
              Fold.times(position, (double) dimension.length()),
              Fold.plus(indices.get(i), -dimension.low()));
    }
    return array.element(position);
  }
}
