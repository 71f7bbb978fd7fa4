package rendez.extractor.occam.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import rendez.extractor.occam.network.Channels;
import rendez.extractor.occam.network.Reach;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.Formal;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Parts;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Store;
import rendez.extractor.occam.value.Value;
import rendez.extractor.simplify.Fold;
import rendez.extractor.source.FileFault;
import rendez.solver.model.Expr;
import rendez.solver.model.Span;

/** Brings specifications into scope. */
final class Declarations {
  private static final int MOST_COPIES = 1024;

  private Declarations() {}

  static Cursor declare(Cursor outer, List<Specification> specifications) {
    Cursor at = outer;
    for (Specification specification : specifications) {
      try {
        at = declare(at, specification);
      } catch (RuntimeException | StackOverflowError failure) {
        throw FileFault.at(specification.span(), failure);
      }
    }
    return at;
  }

  private static Cursor declare(Cursor at, Specification specification) {
    if (specification instanceof Specification.Variables variables) {
      Sort sort = Sorts.of(at, variables.type(), variables.direction());
      Cursor next = at;
      for (Term.Name name : variables.names()) {
        next = next.bind(name.text(), allocate(at, name.text(), variables.span(), sort));
      }
      return next;
    } else if (specification instanceof Specification.Abbreviation abbreviation) {
      return abbreviate(at, abbreviation);
    } else if (specification instanceof Specification.Use use) {
      return at.in(at.scope.using(at.job.libraries.load(at.job, use.files())));
    } else if (specification instanceof Specification.PlaceAt place && place.address() != null) {
      place(at, place.subject());
    } else if (specification instanceof Specification.PlaceOn place) {
      place.channels().forEach(channel -> place(at, channel));
    }
    Scope scope =
        specification instanceof Specification.Defining defining
            ? at.scope.with(defining.name(), new Meaning.Definition(defining, at.scope, at.unit))
            : at.scope;
    if (specification instanceof Specification.VariantProtocol protocol) {
      for (Specification.Tag tag : protocol.tags()) {
        scope = scope.find(tag.name()) == null ? scope.with(tag.name(), new Meaning.Tag()) : scope;
      }
    }
    return at.in(scope);
  }

  /** The end of a bundle is a new one in each round of a replicator, as it may outlive that. */
  static Value allocate(Cursor at, String name, Span span, Sort sort) {
    List<Reach.Replicator> around =
        sort.innermost() instanceof Sort.Bundle ? at.reach.replicators() : List.of();
    double copies =
        around.stream().mapToDouble(one -> at.reach.most(one.count())).reduce(1, (a, b) -> a * b);
    List<Reach.Replicator> apart = copies <= MOST_COPIES ? around : List.of();
    Sort all = sort;
    for (int i = apart.size() - 1; i >= 0; i--) {
      all = new Sort.Array(apart.get(i).count(), all);
    }
    Value value = Store.allocate(at.job.sketch, at.reach, name, span, all, Channels.Kind.DECLARED);
    for (Reach.Replicator replicator : apart) {
      value = value.element(new Expr.Read(replicator.counter(), at.row().self()));
    }
    return value;
  }

  /** The value that the configuration states for a constant, or else the one that it has. */
  static Value stated(Cursor at, String name, Value value) {
    if (at.job.constants.isEmpty() || value.sort() instanceof Sort.Array) {
      return value;
    }
    boolean real = value.sort() == Sort.Plain.REAL;
    OptionalDouble stated = at.job.constants.valueOf(at.fullName(name), !real);
    return stated.isPresent() ? new Value.Scalar(Fold.number(stated.getAsDouble()), real) : value;
  }

  private static Cursor abbreviate(Cursor at, Specification.Abbreviation abbreviation) {
    String name = abbreviation.name();
    Span span = abbreviation.span();
    OccamType type = abbreviation.type();
    Sort sort = type == null ? Sort.Plain.OTHER : Sorts.of(at, type, abbreviation.direction());
    if (abbreviation.mode() == Formal.Mode.INITIAL) {
      if (abbreviation.value() instanceof Term.Allocation made && sort instanceof Sort.Array) {
        return at.bind(
            name, allocate(at, name, span, Sorts.of(at, made.type(), Direction.UNMARKED)));
      }
      Value variable = allocate(at, name, span, sort);
      Assignments.give(at, span, variable, stated(at, name, at.value(abbreviation.value())));
      return at.bind(name, variable);
    }
    Value value = at.value(abbreviation.value());
    if (abbreviation.retypes()) {
      return at.bind(name, retyped(at, abbreviation, value, sort));
    }
    return at.bind(
        name,
        abbreviation.mode() == Formal.Mode.VAL
            ? stated(
                at,
                name,
                value instanceof Value.Listed ? Sorts.converted(value, sort, false) : value)
            : Sorts.directed(value, abbreviation.direction()));
  }

  private static Value retyped(
      Cursor at, Specification.Abbreviation abbreviation, Value value, Sort sort) {
    if (!sort.connects()) {
      if (abbreviation.mode() != Formal.Mode.VAL) {
        at.emit(Parts.assign(abbreviation.span(), value, Value.opaque()));
      }
      return sort instanceof Sort.Array array
          ? new Value.Slice(Value.opaque(), Expr.ZERO, array.length())
          : Value.opaque();
    }
    List<Value> channels = List.copyOf(Parts.ends(value, at.reach).values());
    return shaped(at, channels, sort);
  }

  /** The same channels, in an array of other dimensions. */
  private static Value shaped(Cursor at, List<Value> channels, Sort sort) {
    if (!(sort instanceof Sort.Array array) || channels.isEmpty()) {
      return channels.isEmpty() ? Value.opaque() : channels.get(0);
    }
    double each = 1;
    for (Sort inner = array.element(); inner instanceof Sort.Array row; inner = row.element()) {
      each *= at.reach.most(row.length());
    }
    int step =
        (int)
            Math.max(
                1, Double.isNaN(each) ? channels.size() / at.reach.most(array.length()) : each);
    List<Value> items = new ArrayList<>();
    for (int from = 0; from + step <= channels.size(); from += step) {
      items.add(shaped(at, channels.subList(from, from + step), array.element()));
    }
    return new Value.Listed(items, List.of(), at.memory());
  }

  private static void place(Cursor at, Term subject) {
    Parts.ends(at.value(subject), at.reach)
        .values()
        .forEach(end -> at.job.sketch.channels().place(at.reach, end.channel()));
  }
}
