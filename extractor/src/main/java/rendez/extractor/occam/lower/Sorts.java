package rendez.extractor.occam.lower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.syntax.Direction;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;
import rendez.extractor.occam.value.Arithmetic;
import rendez.extractor.occam.value.Sort;
import rendez.extractor.occam.value.Value;
import rendez.extractor.problem.ExtractionProblem;
import rendez.solver.model.Expr;

/** Works out types. */
final class Sorts {
  private Sorts() {}

  static Sort of(Cursor at, OccamType type, Direction direction) {
    if (type instanceof OccamType.Primitive primitive) {
      return primitive(primitive.word());
    } else if (type instanceof OccamType.Array array) {
      Sort element = of(at, array.element(), direction);
      Term size = array.size();
      return new Sort.Array(
          size == null
              ? Expr.UNKNOWN
              : element.connects() ? Sizes.ofChannels(at, size) : at.number(size),
          element);
    } else if (type instanceof OccamType.Channel channel) {
      boolean variant =
          channel.carried() instanceof OccamType.Named named
              && at.scope.find(named.name()) instanceof Meaning.Definition protocol
              && protocol.text() instanceof Specification.VariantProtocol;
      return new Sort.Channel(variant, inputs(direction));
    } else if (type instanceof OccamType.Mobile mobile) {
      return of(at, mobile.type(), direction);
    } else if (type instanceof OccamType.Shared shared) {
      return of(at, shared.type(), direction);
    } else if (type instanceof OccamType.Buffered buffered) {
      at.report(
          ExtractionProblem.NOT_MODELLED,
          buffered.size().span(),
          "This buffer is left out, so senders may wait less than shown.");
      return of(at, buffered.type(), direction);
    } else if (type instanceof OccamType.Named named) {
      return named(
          at,
          named.name(),
          named.direction() == Direction.UNMARKED ? direction : named.direction());
    }
    return type instanceof OccamType.Port ? Sort.Plain.PORT : Sort.Plain.OTHER;
  }

  static Sort named(Cursor at, String name, Direction end) {
    if (at.scope.find(name) instanceof Meaning.Definition definition) {
      Cursor there = at.in(definition.scope());
      if (definition.text() instanceof Specification.DataType data) {
        return of(there, data.type(), Direction.UNMARKED);
      } else if (definition.text() instanceof Specification.RecordType record) {
        return new Sort.Struct(fields(there, record.fields()));
      } else if (definition.text() instanceof Specification.BundleType bundle) {
        return new Sort.Bundle(fields(there, bundle.fields()), end == Direction.INPUT);
      }
    }
    return Sort.Plain.OTHER;
  }

  static @Nullable Boolean inputs(Direction direction) {
    return direction == Direction.UNMARKED ? null : direction == Direction.INPUT;
  }

  /** The value with the direction that a parameter or abbreviation marks on it. */
  static Value directed(Value value, Direction direction) {
    return direction != Direction.UNMARKED && value instanceof Value.Place place
        ? new Value.Place(directed(place.sort(), direction), place.store(), place.position())
        : value;
  }

  private static Sort directed(Sort sort, Direction direction) {
    if (sort instanceof Sort.Array array) {
      return new Sort.Array(array.length(), directed(array.element(), direction));
    }
    return sort instanceof Sort.Channel channel
        ? new Sort.Channel(channel.variant(), inputs(direction))
        : sort;
  }

  /** A value as one of a type: a table becomes a record, and a number whole or real. */
  static Value converted(Value value, Sort sort, boolean rounded) {
    if (sort == Sort.Plain.WHOLE) {
      return Arithmetic.whole(value, rounded);
    } else if (sort == Sort.Plain.REAL) {
      return new Value.Scalar(value.number(), true);
    }
    if (!(value instanceof Value.Listed table)) {
      return value;
    }
    if (sort instanceof Sort.Array array && array.innermost() instanceof Sort.Struct) {
      return new Value.Listed(
          table.items().stream().map(item -> converted(item, array.element(), rounded)).toList(),
          List.of(),
          table.memory());
    }
    return sort instanceof Sort.Struct
        ? new Value.Listed(table.items(), List.copyOf(sort.fields().keySet()), table.memory())
        : value;
  }

  private static Sort primitive(String word) {
    if (word.contains("INT") || word.equals("BOOL") || word.equals("BYTE")) {
      return Sort.Plain.WHOLE;
    }
    return switch (word) {
      case "REAL32", "REAL64" -> Sort.Plain.REAL;
      case "TIMER" -> Sort.Plain.TIMER;
      case "BARRIER" -> Sort.Plain.BARRIER;
      default -> Sort.Plain.OTHER;
    };
  }

  private static Map<String, Sort> fields(Cursor at, List<Specification.Variables> declared) {
    Map<String, Sort> fields = new LinkedHashMap<>();
    for (Specification.Variables some : declared) {
      Sort sort = of(at, some.type(), some.direction());
      some.names().forEach(name -> fields.put(name.text(), sort));
    }
    return fields;
  }
}
