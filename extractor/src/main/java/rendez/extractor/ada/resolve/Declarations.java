package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.source.FileFault;

/** Resolves a declarative part, item by item, into the actions that elaborate it (RM 3.11). */
final class Declarations {
  private final Library library;
  private final Scope scope;

  Declarations(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
  }

  static Identifier last(List<Identifier> name) {
    return name.get(name.size() - 1);
  }

  /** The defining name of a declaration that can be a library item or subunit. */
  static List<Identifier> nameOf(Declaration item) {
    if (item instanceof Declaration.Subprogram subprogram) {
      return subprogram.name();
    } else if (item instanceof Declaration.PackageSpec specification) {
      return specification.name();
    } else if (item instanceof Declaration.PackageBody body) {
      return body.name();
    } else if (item instanceof Declaration.Generic generic) {
      return nameOf(generic.unit());
    } else if (item instanceof Declaration.Instantiation instantiation) {
      return instantiation.name();
    } else if (item instanceof Declaration.Renaming renaming) {
      return renaming.name();
    }
    return item instanceof Declaration.ConcurrentBody body ? List.of(body.name()) : List.of();
  }

  List<Action> declareAll(List<Declaration> items) {
    List<Action> actions = new ArrayList<>();
    for (Declaration item : items) {
      try {
        actions.addAll(declare(item));
      } catch (RuntimeException | StackOverflowError failure) {
        throw FileFault.at(item.span(), failure);
      }
    }
    return actions;
  }

  List<Action> declare(Declaration item) {
    if (item instanceof Declaration.Variable variable) {
      return new ObjectDeclarations(library, scope).declare(variable);
    } else if (item instanceof Declaration.ObjectRenaming renaming) {
      return List.of(new ObjectDeclarations(library, scope).rename(renaming));
    } else if (item instanceof Declaration.Concurrent concurrent) {
      return new TypeDeclarations(library, scope).declare(concurrent);
    } else if (item instanceof Declaration.PackageSpec specification) {
      Identifier name = last(specification.name());
      Namespace namespace = new Namespace(scope.qualify(name.text()));
      scope.region().declare(name.key(), namespace);
      return new Packages(library).specification(namespace, specification, scope);
    } else if (item instanceof Declaration.PackageBody body) {
      return new Packages(library).body(body, scope);
    } else if (item instanceof Declaration.Instantiation instantiation) {
      return new Instantiations(library, scope).instantiate(instantiation);
    }
    declareWithoutElaboration(item);
    return List.of();
  }

  private void declareWithoutElaboration(Declaration item) {
    Region region = scope.region();
    Expressions expressions = new Expressions(library, scope, item.span());
    if (item instanceof Declaration.Type type) {
      new TypeDeclarations(library, scope).declare(type);
    } else if (item instanceof Declaration.Subtype subtype) {
      Type named = new Subtypes(expressions).subtype(subtype.indication());
      region.declare(subtype.name().key(), named.constrained(Type.Constraint.NONE));
    } else if (item instanceof Declaration.Subprogram subprogram) {
      new Subprograms(library, scope).declareOrComplete(subprogram);
    } else if (item instanceof Declaration.ConcurrentBody body) {
      new ConcurrentBodies(library, scope).complete(body);
    } else if (item instanceof Declaration.EntryBody body) {
      new ConcurrentBodies(library, scope).complete(body);
    } else if (item instanceof Declaration.Generic generic) {
      Identifier name = last(nameOf(generic));
      region.declare(name.key(), new Template(scope.qualify(name.text()), generic, scope.frozen()));
    } else if (item instanceof Declaration.Renaming renaming) {
      region.declare(last(renaming.name()).key(), expressions.entity(renaming.target()));
    } else if (item instanceof Declaration.ExceptionName exception) {
      region.declare(exception.name().key(), new Marker(scope.qualify(exception.name().text())));
    } else if (item instanceof Declaration.Use use && !use.types()) {
      for (Expression name : use.names()) {
        if (expressions.entity(name) instanceof Namespace used) {
          region.use(used);
        }
      }
    } else if (item instanceof Declaration.AddressClause clause) {
      new ObjectDeclarations(library, scope).markExternal(clause.name());
    } else if (item instanceof Declaration.Pragma pragma
        && pragma.name().key().equals("import")
        && pragma.arguments().size() > 1
        && pragma.arguments().get(1).value() instanceof Expression.Name imported) {
      new ObjectDeclarations(library, scope).markExternal(imported.identifier());
    }
  }
}
