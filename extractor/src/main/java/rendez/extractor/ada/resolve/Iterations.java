package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Iteration;
import rendez.solver.model.Span;

/** Turns every kind of iteration into a counter over a range (RM 5.5). */
final class Iterations {
  private final Expressions expressions;
  private final Span span;

  /**
   * An iteration, resolved.
   *
   * @param inside resolves expressions that see the loop parameter
   * @param prelude what gives the loop parameter its meaning in each round
   */
  record Resolved(
      Action.Counter counter, Expressions inside, List<Action> prelude, @Nullable Term filter) {
    /** One round of the loop, with {@code body} in it. */
    List<Action> around(List<Action> body) {
      List<Action> round = new ArrayList<>(prelude);
      if (filter == null) {
        round.addAll(body);
      } else {
        Span span = inside.span();
        round.add(new Action.If(span, List.of(new Action.Arm(span, filter, body)), false));
      }
      return round;
    }
  }

  Iterations(Expressions expressions) {
    this.expressions = expressions;
    this.span = expressions.span();
  }

  Resolved resolve(Iteration written) {
    Region region = new Region(null);
    String name = expressions.scope().qualify(written.variable().text());
    Expressions inside = expressions.within(expressions.scope().enter(region));
    List<Action> before = new ArrayList<>();
    Iteration iteration = evaluatedOnce(written, region, before);
    return new Iterations(inside).resolve(iteration, region, name, before);
  }

  /** A loop over the result of a function calls it once, and then goes through that value. */
  private Iteration evaluatedOnce(Iteration iteration, Region region, List<Action> before) {
    Term domain = iteration.overElements() ? expressions.term(iteration.domain()) : Terms.UNKNOWN;
    if (!(domain instanceof Term.Call || domain instanceof Term.IndirectCall)) {
      return iteration;
    }
    Datum held = new Conditionals(expressions).temporary(Datum.Role.CONSTANT, domain);
    before.add(new Action.Declare(span, held));
    return new Iteration(
        iteration.variable(),
        true,
        iteration.reverse(),
        Renamings.hidden(region, held),
        iteration.filter());
  }

  private Resolved resolve(Iteration iteration, Region region, String name, List<Action> before) {
    Entity owner = expressions.scope().home().owner();

    Expression container = container(iteration);
    Type index = container == null ? indexSubtype(iteration) : places(container);
    Datum counter = new Datum(name, span, Datum.Role.CONSTANT, index, owner);
    Datum parameter = counter;
    List<Action> prelude = List.of();
    if (container != null || iteration.overElements()) {
      Expression selector =
          container == null
              ? iteration.domain()
              : member(container, iteration.overElements() ? "rendez_item" : "rendez_cursor");
      Association at = new Association(List.of(), Renamings.hidden(region, counter));
      Term selected = expressions.term(new Expression.Apply(selector, List.of(at)));
      Term element = container == null ? selected : new Names(expressions).referent(selected);
      Type type = container == null ? elementType(iteration, element) : element.type();
      parameter = new Datum(name, span, Datum.Role.ALIAS, type, owner);
      prelude = List.of(new Action.Rename(span, parameter, element));
    }
    region.declare(iteration.variable().key(), parameter);
    Term filter = iteration.filter() == null ? null : expressions.condition(iteration.filter());
    Range range = index.range();
    if (!before.isEmpty()) {
      range = new Range(new Term.Sequence(before, range.low()), range.high());
    }
    return new Resolved(
        new Action.Counter(counter, range, iteration.reverse()), expressions, prelude, filter);
  }

  private Type elementType(Iteration iteration, Term element) {
    return Names.through(expressions.term(iteration.domain())).type().form()
            instanceof Form.Array array
        ? array.component()
        : element.type();
  }

  private Type indexSubtype(Iteration iteration) {
    Expression domain = iteration.domain();
    if (!iteration.overElements()) {
      return new Subtypes(expressions).discrete(domain, Type.UNKNOWN);
    }
    Term container = Names.through(expressions.term(domain));
    return Attributes.indexOf(container.type(), container, 0);
  }

  /** The standard container whose elements or cursors a loop goes through (RM 5.5.2). */
  private @Nullable Expression container(Iteration iteration) {
    Expression subject =
        iteration.overElements() ? iteration.domain() : iterated(iteration.domain());
    return subject != null
            && Predefined.isContainer(Names.through(expressions.term(subject)).type())
        ? subject
        : null;
  }

  /** The X of {@code X.Iterate} or {@code Iterate (X)}. */
  private static @Nullable Expression iterated(Expression domain) {
    if (!("." + Names.text(domain)).toLowerCase(Locale.ROOT).endsWith(".iterate")) {
      return null;
    } else if (domain instanceof Expression.Selected selected) {
      return selected.prefix();
    }
    return domain instanceof Expression.Apply apply && apply.arguments().size() == 1
        ? apply.arguments().get(0).value()
        : null;
  }

  /** The places of a container's elements, which its model counts from 1. */
  private Type places(Expression container) {
    Type integer = expressions.library().concrete(Type.UNIVERSAL_INTEGER);
    Range range = new Range(Terms.integer(1), expressions.term(member(container, "ring_size")));
    return integer.constrained(Type.Constraint.of(List.of(range)));
  }

  private static Expression member(Expression prefix, String key) {
    return new Expression.Selected(prefix, Identifier.unwritten(key));
  }
}
