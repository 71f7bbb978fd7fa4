package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;

/** Resolves record and array aggregates against the type that is expected (RM 4.3). */
final class Aggregates {
  private final Expressions expressions;

  Aggregates(Expressions expressions) {
    this.expressions = expressions;
  }

  Term resolve(Expression.Aggregate aggregate, Type type) {
    if (type.form() instanceof Form.Array array && aggregate.base() == null) {
      return array(aggregate, type, array, 0);
    }
    if (type.form() instanceof Form.Composite && !Predefined.isContainer(type)) {
      return record(aggregate, type);
    }
    return new Term.Unknown(
        type, aggregate.components().stream().map(part -> expressions.term(part.value())).toList());
  }

  private Term record(Expression.Aggregate aggregate, Type type) {
    Term base = null;
    List<Datum> open = type.components();
    if (aggregate.base() != null) {
      Type ancestor;
      if (expressions.entity(aggregate.base()) instanceof Type mark) {
        ancestor = mark;
      } else {
        base = expressions.term(aggregate.base());
        ancestor = base.type();
      }
      if (ancestor.base() != type.base()) {
        open.removeAll(ancestor.components());
      }
    }
    Map<Datum, Term> values = new LinkedHashMap<>();
    for (Association association : aggregate.components()) {
      List<Datum> named = named(association, open);
      open.removeAll(named);
      if (!(association.value() instanceof Expression.Box)) {
        named.forEach(part -> values.put(part, expressions.term(association.value(), part.type())));
      }
    }
    return new Term.RecordValue(base, values, type);
  }

  /** The components, of those still open, that an association gives a value. */
  static List<Datum> named(Association association, List<Datum> open) {
    if (association.choices().isEmpty()) {
      return open.stream().limit(1).toList();
    }
    return open.stream()
        .filter(component -> association.choices().stream().anyMatch(c -> names(c, component)))
        .toList();
  }

  private static boolean names(Expression choice, Datum component) {
    return choice instanceof Expression.Others
        || (choice instanceof Expression.Name name
            && component.simpleName().equalsIgnoreCase(name.identifier().key()));
  }

  private Term array(Expression.Aggregate aggregate, Type type, Form.Array array, int dimension) {
    List<Term.Run> runs = new ArrayList<>();
    for (Association association : aggregate.components()) {
      if (association.value() instanceof Expression.Iterated iterated) {
        Iterations.Resolved loop = new Iterations(expressions).resolve(iterated.iteration());
        Term value =
            new Aggregates(loop.inside()).element(iterated.value(), type, array, dimension);
        Range range = iterated.iteration().overElements() ? Range.UNKNOWN : loop.counter().range();
        runs.add(new Term.Run(range, false, loop.counter().variable(), value));
        continue;
      }
      Term value = element(association.value(), type, array, dimension);
      if (association.choices().isEmpty()) {
        runs.add(new Term.Run(null, false, null, value));
      }
      for (Expression choice : association.choices()) {
        boolean others = choice instanceof Expression.Others;
        Range range =
            others
                ? null
                : new Subtypes(expressions).choice(choice, array.indices().get(dimension));
        runs.add(new Term.Run(range, others, null, value));
      }
    }
    return new Term.ArrayValue(runs, type);
  }

  private @Nullable Term element(Expression value, Type type, Form.Array array, int dimension) {
    if (value instanceof Expression.Box) {
      return null;
    }
    if (dimension + 1 == array.indices().size()) {
      return expressions.term(value, array.component());
    }
    return value instanceof Expression.Aggregate row
        ? array(row, type, array, dimension + 1)
        : Terms.UNKNOWN;
  }
}
