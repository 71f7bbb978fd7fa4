package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;

/** Reads direct names, dereferences and reference objects (RM 4.1). */
final class Names {
  private final Expressions expressions;
  private final Scope scope;
  private final TypeFacts facts;

  Names(Expressions expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.facts = expressions.library().facts();
  }

  /** A name as written, without any arguments. */
  static String text(Expression name) {
    if (name instanceof Expression.Name direct) {
      return direct.identifier().text();
    } else if (name instanceof Expression.Selected selected) {
      return text(selected.prefix()) + "." + selected.selector().text();
    }
    return name instanceof Expression.Apply apply ? text(apply.prefix()) : "";
  }

  static String key(Entity entity) {
    return entity.simpleName().toLowerCase(Locale.ROOT);
  }

  /** The object that {@code term} designates if it is an access value, and otherwise itself. */
  static Term through(Term term) {
    return term.type().form() instanceof Form.Access access
        ? new Term.Dereference(term, access.designated())
        : term;
  }

  List<Meaning> direct(Identifier name) {
    List<Meaning> meanings = denote(scope.lookup(name.key()));
    if (name.key().startsWith("'")) {
      int code = name.key().codePointAt(1);
      meanings.add(
          new Meaning.Value(
              Fit.CHARACTER_LITERAL, Fit.MAYBE, type -> new Term.Literal(code, type)));
    }
    return meanings.isEmpty()
        ? List.of(new Meaning.Foreign(name.text(), List.of(), false))
        : meanings;
  }

  List<Meaning> dereferenced(Expression pointer) {
    List<Meaning> meanings = new ArrayList<>();
    for (Meaning.Value value : expressions.values(pointer)) {
      if (value.type().form() instanceof Form.Access) {
        meanings.add(Meaning.Value.of(through(value.term())));
      } else if (value.type().form() instanceof Form.SubprogramAccess) {
        // Either a call as it stands, or the prefix of one.
        Stream.ofNullable(new Arguments(expressions).indirectCall(value.term(), List.of()))
            .forEach(meanings::add);
        meanings.add(new Meaning.Value(value.type(), Fit.MAYBE, value.build()));
      }
    }
    return meanings.isEmpty()
        ? List.of(new Meaning.Foreign(text(pointer), List.of(expressions.term(pointer)), false))
        : meanings;
  }

  /** What is left of a name that nothing declared here matches: the values that it mentions. */
  Meaning.Foreign unmatched(Expression name) {
    if (name instanceof Expression.Apply apply) {
      Meaning.Foreign prefix =
          expressions.meanings(apply.prefix()).get(0) instanceof Meaning.Foreign foreign
              ? foreign
              : unmatched(apply.prefix());
      List<Term> parts = new ArrayList<>(prefix.parts());
      apply.arguments().forEach(argument -> parts.add(expressions.term(argument.value())));
      return new Meaning.Foreign(prefix.name(), parts, prefix.unresolved());
    }
    if (name instanceof Expression.Selected selected
        && !(expressions.meanings(selected.prefix()).get(0) instanceof Meaning.Declared)) {
      Term prefix = through(expressions.term(selected.prefix()));
      Type type = prefix.type();
      boolean outside = type != Type.UNKNOWN && type.concurrent() == null;
      return new Meaning.Foreign(text(name), List.of(prefix), !outside);
    }
    return new Meaning.Foreign(text(name), List.of(), false);
  }

  /** The second meaning that a reference object has (RM 4.1.5); null for any other value. */
  Meaning.@Nullable Value referent(Meaning.Value reference) {
    Datum discriminant = referenceDiscriminant(reference.type());
    return discriminant != null && discriminant.type().form() instanceof Form.Access access
        ? new Meaning.Value(
            access.designated(), reference.doubt(), unused -> referent(reference.term()))
        : null;
  }

  /** The object that a reference object stands for (RM 4.1.5), and otherwise the term itself. */
  Term referent(Term reference) {
    Datum discriminant = referenceDiscriminant(reference.type());
    return discriminant == null ? reference : through(new Term.Field(reference, discriminant));
  }

  private @Nullable Datum referenceDiscriminant(Type type) {
    String key = facts.inherited(type, found -> found.implicitDereference);
    return key == null ? null : component(type, key);
  }

  static @Nullable Datum component(Type type, String key) {
    for (Type next = type; next != null; next = next.parent()) {
      for (Datum component : next.ownComponents()) {
        if (component.simpleName().equalsIgnoreCase(key)) {
          return component;
        }
      }
    }
    return null;
  }

  static List<Meaning> denote(List<Entity> entities) {
    List<Meaning> meanings = new ArrayList<>(entities.size());
    for (Entity entity : entities) {
      meanings.add(denote(entity));
    }
    return meanings;
  }

  private static Meaning denote(Entity entity) {
    if (entity instanceof Datum datum) {
      boolean component =
          datum.role() == Datum.Role.COMPONENT || datum.role() == Datum.Role.DISCRIMINANT;
      return Meaning.Value.of(
          component && datum.owner() instanceof Type type
              ? new Term.Field(new Term.Named(type.self()), datum)
              : new Term.Named(datum));
    } else if (entity instanceof EnumerationLiteral literal) {
      return Meaning.Value.of(new Term.Literal(literal.position(), literal.type()));
    } else if (entity instanceof Subprogram subprogram) {
      return new Meaning.Callable(subprogram, null, null, null);
    } else if (entity instanceof Outsider) {
      return new Meaning.Foreign(entity.name(), List.of(), false);
    }
    return new Meaning.Declared(entity);
  }
}
