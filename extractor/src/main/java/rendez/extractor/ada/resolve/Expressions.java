package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Expression;
import rendez.solver.model.Span;

/**
 * Resolves the expressions of one statement or declaration. Overloading takes two passes (RM 8.6):
 * every meaning is collected from the leaves up, and the context then chooses from the root down.
 */
final class Expressions {
  private final Library library;
  private final Scope scope;
  private final Span span;
  private final IdentityHashMap<Expression, List<Meaning>> meanings = new IdentityHashMap<>(4);
  private Term assignmentTarget = Terms.UNKNOWN;
  private @Nullable Entity destination;

  Expressions(Library library, Scope scope, Span span) {
    this.library = library;
    this.scope = scope;
    this.span = span;
  }

  Library library() {
    return library;
  }

  Scope scope() {
    return scope;
  }

  Span span() {
    return span;
  }

  /** A resolver for the part of the same statement that stands in an inner scope. */
  Expressions within(Scope inner) {
    Expressions nested = new Expressions(library, inner, span);
    nested.assignmentTarget = assignmentTarget;
    return nested;
  }

  /** Sets what {@code @} stands for. */
  void assigningTo(Term target) {
    assignmentTarget = target;
    Term whole = target instanceof Term.Element element ? element.prefix() : target;
    destination =
        whole instanceof Term.Named named
            ? named.datum()
            : whole instanceof Term.Field field ? field.component() : null;
  }

  /** Sets the object that an allocator here is named after. */
  void initializing(Entity object) {
    destination = object;
  }

  Term term(Expression expression) {
    return term(expression, Type.UNKNOWN);
  }

  Term condition(Expression expression) {
    return term(expression, Type.TRUTH);
  }

  Term term(Expression expression, Type expected) {
    List<Meaning.Value> values = values(expression);
    Meaning.Value best = best(values, expected);
    if (best != null) {
      return best.build().apply(expected);
    }
    // The one meaning there is beats none: the expected type may be what was misread.
    return values.size() == 1 && values.get(0).type() != Type.NONE && expected != Type.NONE
        ? values.get(0).build().apply(expected)
        : new Term.Unknown(expected, List.of());
  }

  /** A procedure or entry call. */
  Term call(Expression name) {
    List<Meaning.Value> values = values(name);
    Meaning.Value best = best(values, Type.NONE);
    if (best != null) {
      return best.build().apply(Type.NONE);
    }
    if (!values.isEmpty() && values.get(0).term() instanceof Term.Foreign foreign) {
      Stream.ofNullable(Predefined.caution(foreign, span())).forEach(library()::report);
      return new Term.Foreign(foreign.name(), foreign.parts(), foreign.unresolved(), Type.NONE);
    }
    Meaning.Foreign unknown = new Names(this).unmatched(name);
    return new Term.Foreign(unknown.name(), unknown.parts(), unknown.unresolved(), Type.NONE);
  }

  /** The least doubtful value that fits; of equals, the one declared innermost. */
  private static Meaning.@Nullable Value best(List<Meaning.Value> values, Type expected) {
    Meaning.Value best = null;
    int least = Fit.NO;
    for (Meaning.Value value : values) {
      int doubt = value.doubt() + Fit.of(expected, value.type());
      if (doubt < least) {
        best = value;
        least = doubt;
      }
    }
    return best;
  }

  /** How well the best meaning of {@code expression} fits. */
  int doubt(Expression expression, Type expected) {
    List<Meaning> all = meanings(expression);
    if (all.size() == 1 && all.get(0) instanceof Meaning.Value only) {
      return Math.min(Fit.NO, only.doubt() + Fit.of(expected, only.type()));
    }
    int least = Fit.NO;
    for (Meaning.Value value : values(expression)) {
      least = Math.min(least, value.doubt() + Fit.of(expected, value.type()));
    }
    return least;
  }

  /** The meanings that are values as they stand, which includes calls without arguments. */
  List<Meaning.Value> values(Expression expression) {
    List<Meaning> all = meanings(expression);
    if (all.size() == 1 && all.get(0) instanceof Meaning.Value only) {
      return List.of(only);
    }
    List<Meaning.Value> values = new ArrayList<>(all.size());
    for (Meaning meaning : all) {
      if (meaning instanceof Meaning.Value value) {
        values.add(value);
      } else if (meaning instanceof Meaning.Callable callable) {
        Meaning.Value call = new Arguments(this).call(callable, List.of());
        if (call != null) {
          values.add(call);
        }
      } else if (meaning instanceof Meaning.Foreign foreign) {
        values.add(
            Meaning.Value.of(
                new Term.Foreign(
                    foreign.name(), foreign.parts(), foreign.unresolved(), Type.UNKNOWN)));
      } else if (meaning instanceof Meaning.Declared declared
          && declared.entity() instanceof Type type
          && scope.isInside(type.base())) {
        values.add(Meaning.Value.of(new Term.Named(type.self())));
      }
    }
    for (int i = 0, written = values.size(); i < written; i++) {
      Meaning.Value referent = new Names(this).referent(values.get(i));
      if (referent != null) {
        values.add(referent);
      }
    }
    if (values.isEmpty()) {
      values.add(Meaning.Value.of(Terms.UNKNOWN));
    }
    return values;
  }

  /** The package, type, generic unit or exception that {@code name} denotes. */
  Entity entity(Expression name) {
    for (Meaning meaning : meanings(name)) {
      if (meaning instanceof Meaning.Declared declared) {
        return declared.entity();
      } else if (meaning instanceof Meaning.Foreign foreign) {
        return new Outsider(foreign.name());
      }
    }
    return new Outsider(Names.text(name));
  }

  List<Meaning> meanings(Expression expression) {
    List<Meaning> known = meanings.get(expression);
    if (known == null) {
      known = read(expression);
      meanings.put(expression, known);
    }
    return known;
  }

  private List<Meaning> read(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return new Names(this).direct(name.identifier());
    } else if (expression instanceof Expression.Selected selected) {
      return new Selections(this).read(selected);
    } else if (expression instanceof Expression.Apply apply) {
      return new Applications(this).apply(apply);
    } else if (expression instanceof Expression.Dereference dereference) {
      return new Names(this).dereferenced(dereference.prefix());
    } else if (expression instanceof Expression.Attribute attribute) {
      return List.of(new Attributes(this).read(attribute, List.of()));
    } else if (expression instanceof Expression.Binary binary) {
      return new Operators(this).apply(binary.symbol(), List.of(binary.left(), binary.right()));
    } else if (expression instanceof Expression.Unary unary) {
      return new Operators(this).apply(unary.symbol(), List.of(unary.operand()));
    }
    return List.of(primary(expression));
  }

  private Meaning.Value primary(Expression expression) {
    if (expression instanceof Expression.Numeral numeral) {
      Type type = numeral.real() ? Type.UNIVERSAL_REAL : Type.UNIVERSAL_INTEGER;
      return Meaning.Value.of(
          Double.isFinite(numeral.value())
              ? new Term.Literal(numeral.value(), type)
              : new Term.Unknown(type, List.of()));
    } else if (expression instanceof Expression.Text) {
      return contextual(Fit.STRING_LITERAL, type -> new Term.Unknown(type, List.of()));
    } else if (expression instanceof Expression.Null) {
      return contextual(Fit.ANY_ACCESS, type -> new Term.Literal(0, type));
    } else if (expression instanceof Expression.TargetName) {
      return Meaning.Value.of(assignmentTarget);
    } else if (expression instanceof Expression.Qualified qualified) {
      Type type = new Subtypes(this).subtype(qualified.mark());
      return new Meaning.Value(
          type, Fit.YES, unused -> new Term.Conversion(term(qualified.operand(), type), type));
    } else if (expression instanceof Expression.Aggregate aggregate) {
      return contextual(Fit.AGGREGATE, type -> new Aggregates(this).resolve(aggregate, type));
    } else if (expression instanceof Expression.Allocator allocator) {
      return allocator(allocator);
    }
    return new Conditionals(this).read(expression);
  }

  private Meaning.Value allocator(Expression.Allocator allocator) {
    Subtypes subtypes = new Subtypes(this);
    Expression.Qualified qualified =
        allocator.subject() instanceof Expression.Qualified given ? given : null;
    Type subject = subtypes.subtype(qualified == null ? allocator.subject() : qualified.mark());
    Type anonymous = subtypes.anonymousAccess(subject);
    return new Meaning.Value(
        anonymous,
        Fit.YES,
        expected ->
            new Term.Allocation(
                span,
                destination != null
                    ? destination.name() + ".all"
                    : scope.qualify("new " + subject.simpleName()),
                subject,
                qualified == null ? null : term(qualified.operand(), subject),
                expected.isAccess() ? expected : anonymous));
  }

  private static Meaning.Value contextual(Type literalType, Function<Type, Term> build) {
    return new Meaning.Value(literalType, Fit.YES, build);
  }
}
