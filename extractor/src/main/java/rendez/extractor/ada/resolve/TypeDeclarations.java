package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.ConcurrentUnit;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Range;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Aspect;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Parameter;
import rendez.extractor.ada.syntax.TypeDefinition;
import rendez.solver.model.Operator;
import rendez.solver.model.Span;

/** Resolves type declarations, task and protected ones included (RM 3.2.1, 9.1, 9.4). */
final class TypeDeclarations {
  private final Library library;
  private final Scope scope;
  private final Primitives primitives;

  TypeDeclarations(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
    this.primitives = new Primitives(library.facts(), scope);
  }

  void declare(Declaration.Type declaration) {
    Type type = introduce(declaration.name(), declaration.span());
    Scope inside = enter(type, declaration.discriminants(), declaration.span());
    define(type, declaration.definition(), new Expressions(library, inside, declaration.span()));
    TypeFacts.Facts facts = library.facts().of(type);
    for (Aspect aspect : declaration.aspects()) {
      if (aspect.value() instanceof Expression.Name value) {
        if (aspect.mark().equals("variable_indexing")
            || (aspect.mark().equals("constant_indexing") && facts.indexing == null)) {
          facts.indexing = value.identifier();
        } else if (aspect.mark().equals("implicit_dereference")) {
          facts.implicitDereference = value.identifier().key();
        }
      }
    }
  }

  /** Declares a task or protected type, and gives the creation of the object if it is single. */
  List<Action> declare(Declaration.Concurrent declaration) {
    Identifier name = declaration.name();
    Span span = declaration.span();
    Entity owner = scope.home().owner();
    Type type =
        declaration.single()
            ? new Type(scope.qualify(name.text()), span, owner)
            : introduce(name, span);
    ConcurrentUnit unit = new ConcurrentUnit(declaration.task());
    type.define(new Form.Concurrent(unit), Type.Constraint.NONE);
    List<Action> creation = List.of();
    if (declaration.single()) {
      Datum object = new Datum(type.name(), span, Datum.Role.VARIABLE, type, owner);
      scope.region().declare(name.key(), object);
      creation = List.of(new Action.Declare(span, object));
    }
    Scope inside = enter(type, declaration.discriminants(), span);
    library.facts().of(type).members = inside;
    implement(type, declaration.interfaces(), new Expressions(library, scope, span));
    List<Declaration> items = new ArrayList<>(declaration.visible());
    items.addAll(declaration.hidden());
    for (Declaration item : items) {
      declareMember(item, type, unit, inside);
    }
    unit.settings()
        .putAll(Settings.of(declaration.aspects(), items, new Expressions(library, inside, span)));
    Settings.markHandlers(items, unit);
    primitives.implementBy(type, unit.operations());
    return creation;
  }

  private void declareMember(Declaration item, Type type, ConcurrentUnit unit, Scope inside) {
    Expressions expressions = new Expressions(library, inside, item.span());
    Subprogram operation;
    if (item instanceof Declaration.Entry entry) {
      operation =
          new Profiles(expressions)
              .subprogram(inside.qualify(entry.name().text()), entry.profile());
      operation.declareEntry(
          entry.family() == null
              ? null
              : new Subtypes(expressions).discrete(entry.family(), Type.UNKNOWN));
      inside.region().declare(entry.name().key(), operation);
    } else if (item instanceof Declaration.Subprogram subprogram) {
      operation = new Subprograms(library, inside).declare(subprogram);
    } else {
      unit.components().addAll(components(List.of(item), type, inside));
      return;
    }
    unit.operations().add(operation);
    library.operationNames().add(Names.key(operation));
  }

  /** The type that an earlier partial view declared under this name, or else a new one. */
  Type introduce(Identifier name, Span span) {
    for (Entity earlier : scope.completable(name.key())) {
      if (earlier instanceof Type type && type.base() == type) {
        return type;
      }
    }
    Type type = new Type(scope.qualify(name.text()), span, scope.home().owner());
    library.facts().of(type).home = scope.region();
    scope.region().declare(name.key(), type);
    return type;
  }

  private Scope enter(Type type, List<Parameter> discriminants, Span span) {
    Scope inside = scope.enter(new Region(type), type.name(), type);
    if (discriminants.isEmpty()) {
      return inside;
    }
    Profiles profiles = new Profiles(new Expressions(library, scope, span));
    List<Datum> partialView =
        type.ownComponents().stream().filter(d -> d.role() == Datum.Role.DISCRIMINANT).toList();
    List<Datum> declared = new ArrayList<>();
    for (Parameter parameter : discriminants) {
      Datum discriminant =
          partialView.size() == discriminants.size()
              ? partialView.get(declared.size())
              : profiles.datum(parameter, Datum.Role.DISCRIMINANT, type);
      declared.add(discriminant);
      inside.region().declare(parameter.name().key(), discriminant);
    }
    type.declareDiscriminants(declared);
    return inside;
  }

  private void define(Type type, TypeDefinition definition, Expressions inside) {
    Subtypes subtypes = new Subtypes(inside);
    if (definition instanceof TypeDefinition.Enumeration enumeration) {
      List<Identifier> literals = enumeration.literals();
      boolean character = literals.stream().anyMatch(literal -> literal.key().startsWith("'"));
      Range all = new Range(new Term.Literal(0, type), new Term.Literal(literals.size() - 1, type));
      type.define(new Form.Enumeration(literals, character), Type.Constraint.of(List.of(all)));
      primitives.declareLiterals(type, literals);
    } else if (definition instanceof TypeDefinition.Signed signed) {
      Range range = subtypes.discrete(signed.range(), Type.UNKNOWN).range();
      type.define(new Form.Whole(null), Type.Constraint.of(List.of(range)));
    } else if (definition instanceof TypeDefinition.Modular modular) {
      Term modulus = inside.term(modular.modulus());
      Term last = new Term.Operation(Operator.SUBTRACT, modulus, Terms.integer(1), type);
      type.define(
          new Form.Whole(modulus), Type.Constraint.of(List.of(new Range(Terms.integer(0), last))));
    } else if (definition instanceof TypeDefinition.Real) {
      type.define(new Form.Real(), Type.Constraint.NONE);
    } else if (definition instanceof TypeDefinition.Array array) {
      subtypes.defineArray(type, array);
    } else if (definition instanceof TypeDefinition.Access access) {
      Type designated = subtypes.subtype(access.designated());
      type.define(new Form.Access(designated, false, scope.home().master()), Type.Constraint.NONE);
    } else if (definition instanceof TypeDefinition.AccessToSubprogram access) {
      new Subtypes(inside.within(scope)).defineSubprogramAccess(type, access);
    } else if (definition instanceof TypeDefinition.Composite composite) {
      defineRecord(type, composite.components(), inside.scope());
    } else if (definition instanceof TypeDefinition.Interface declared) {
      defineRecord(type, List.of(), inside.scope());
      implement(type, declared.parents(), inside);
    } else if (definition instanceof TypeDefinition.Derived derived) {
      derive(type, derived, inside);
    } else {
      library.facts().of(type).hidden = true;
    }
  }

  private void derive(Type type, TypeDefinition.Derived derived, Expressions inside) {
    Type parent = new Subtypes(inside).subtype(derived.parent());
    Type partialView = type.parent();
    type.deriveFrom(parent);
    if (partialView == null || partialView.base() != parent.base()) {
      primitives.inherit(type, parent);
    }
    implement(type, derived.interfaces(), inside);
    library.facts().of(type).hidden |= derived.partial();
    if (!derived.extension().isEmpty()) {
      defineRecord(type, derived.extension(), inside.scope());
    }
  }

  private void implement(Type type, List<Expression> interfaces, Expressions expressions) {
    for (Expression name : interfaces) {
      Type progenitor = new Subtypes(expressions).subtype(name);
      if (!type.descendsFrom(progenitor)) {
        type.implement(progenitor);
        primitives.inherit(type, progenitor);
      }
    }
  }

  private void defineRecord(Type type, List<Declaration> items, Scope inside) {
    type.define(new Form.Composite(components(items, type, inside)), Type.Constraint.NONE);
  }

  private List<Datum> components(List<Declaration> items, Type type, Scope inside) {
    List<Datum> components = new ArrayList<>();
    for (Declaration item : items) {
      if (item instanceof Declaration.Variable variable) {
        Datum component =
            new ObjectDeclarations(library, inside).datum(variable, Datum.Role.COMPONENT);
        if (component.type().base() != type) {
          components.add(component);
        }
        // Only a protected body names components directly.
        if (type.concurrent() != null) {
          inside.region().declare(variable.name().key(), component);
        }
      }
    }
    return components;
  }
}
