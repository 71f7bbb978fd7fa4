package rendez.extractor.ada.resolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Expression;

/** Reads {@code Prefix.Selector}: an expanded name, a component or an operation (RM 4.1.3). */
final class Selections {
  private final Expressions expressions;
  private final Scope scope;
  private final TypeFacts facts;

  Selections(Expressions expressions) {
    this.expressions = expressions;
    this.scope = expressions.scope();
    this.facts = expressions.library().facts();
  }

  List<Meaning> read(Expression.Selected name) {
    String key = name.selector().key();
    for (Meaning prefix : expressions.meanings(name.prefix())) {
      if (prefix instanceof Meaning.Foreign foreign) {
        String longer = foreign.name() + "." + name.selector().text();
        return List.of(new Meaning.Foreign(longer, foreign.parts(), foreign.unresolved()));
      }
      Entity construct = constructOf(prefix);
      List<Entity> found = construct == null ? List.of() : expanded(construct, key);
      if (!found.isEmpty()) {
        return Names.denote(found);
      }
      if (construct instanceof Namespace) {
        return List.of(new Meaning.Foreign(Names.text(name), List.of(), false));
      }
    }
    List<Meaning> meanings = new ArrayList<>();
    for (Meaning.Value prefix : expressions.values(name.prefix())) {
      if (prefix.type() != Type.NONE) {
        select(prefix.term(), key, meanings);
      }
    }
    return meanings.isEmpty() ? List.of(new Names(expressions).unmatched(name)) : meanings;
  }

  /** The construct that a prefix names, where it could start an expanded name. */
  private static @Nullable Entity constructOf(Meaning prefix) {
    if (prefix instanceof Meaning.Declared declared) {
      return declared.entity() instanceof Type type ? type.base() : declared.entity();
    } else if (prefix instanceof Meaning.Callable callable) {
      return callable.target() == null ? callable.subprogram() : null;
    }
    // A single task or protected object bears the name of its type.
    return prefix instanceof Meaning.Value value
            && value.type().concurrent() != null
            && value.term() instanceof Term.Named named
            && named.datum().name().equals(value.type().name())
        ? value.type()
        : null;
  }

  private List<Entity> expanded(Entity construct, String key) {
    List<Entity> found = scope.lookupIn(construct, key);
    if (!found.isEmpty()) {
      return found;
    }
    if (construct instanceof Template template) {
      return Stream.ofNullable(template.children().get(key)).toList();
    }
    if (!(construct instanceof Namespace namespace)) {
      return List.of();
    }
    found = namespace.visible(key);
    if (!found.isEmpty()) {
      return found;
    }
    Namespace.Instance instance = namespace.instance();
    if (instance == null || namespace.children().containsKey(key)) {
      return Stream.ofNullable(namespace.children().get(key)).toList();
    }
    return instance.template().children().get(key) instanceof Template child
        ? List.of(child.within(requireNonNull(namespace.inside())))
        : instance.formals().find(key, Region.ALL);
  }

  private void select(Term prefix, String key, List<Meaning> meanings) {
    Term object = Names.through(prefix);
    Type type = object.type();
    ConcurrentUnit unit = type.concurrent();
    int before = meanings.size();
    if (unit != null) {
      for (Subprogram operation : unit.operations()) {
        if (Names.key(operation).equals(key)) {
          meanings.add(new Meaning.Callable(operation, object, null, null));
        }
      }
    }
    Datum component = Names.component(type, key);
    if (component != null && isVisible(component)) {
      meanings.add(Meaning.Value.of(new Term.Field(object, component)));
      return;
    }
    for (Subprogram operation : facts.neighbours(type, key)) {
      Term receiver = receiver(operation, prefix, object);
      if (receiver != null) {
        meanings.add(new Meaning.Callable(operation, null, null, receiver));
      }
    }
    if (meanings.size() == before && component != null) {
      meanings.add(Meaning.Value.of(new Term.Field(object, component)));
    }
  }

  /** Outside its package, a private type's operation wins over a component of the same name. */
  private boolean isVisible(Datum component) {
    if (component.role() == Datum.Role.DISCRIMINANT || !(component.owner() instanceof Type type)) {
      return true;
    }
    TypeFacts.Facts declared = facts.of(type);
    Entity home = declared.home == null ? null : declared.home.construct();
    return type.concurrent() == null && (!declared.hidden || home == null || scope.isInside(home));
  }

  private @Nullable Term receiver(Subprogram operation, Term prefix, Term object) {
    if (operation.parameters().isEmpty()) {
      return null;
    }
    Type first = operation.parameters().get(0).type();
    if (first.form() instanceof Form.Access access && access.anonymous()) {
      if (Fit.of(access.designated(), object.type()) != Fit.YES) {
        return null;
      }
      Type pointer = new Subtypes(expressions).anonymousAccess(object.type());
      return prefix == object ? new Term.AccessTo(object, pointer) : prefix;
    }
    return Fit.of(first, object.type()) == Fit.YES ? object : null;
  }
}
