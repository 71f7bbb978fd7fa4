package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Lazy;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Terms;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Association;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Implementation;
import rendez.extractor.ada.syntax.TypeDefinition;

/** Instantiates generic units by resolving their text anew, with the actuals in scope (RM 12.3). */
final class Instantiations {
  private final Library library;
  private final Scope scope;

  /** Whether the instance is a guess at a user's, who need not keep the defaults. */
  private boolean assuming;

  Instantiations(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
  }

  List<Action> instantiate(Declaration.Instantiation text) {
    Identifier name = Declarations.last(text.name());
    Expressions actuals = new Expressions(library, scope.frozen(), text.span());
    Entity generic = actuals.entity(text.generic());
    String expanded = scope.qualify(name.text());
    // An instance inside an instance of itself is illegal, and would never end.
    if (!(generic instanceof Template template) || scope.isInside(generic)) {
      scope
          .region()
          .declare(
              name.key(), text.isPackage() ? new Outsider(expanded) : foreign(expanded, generic));
      return List.of();
    }
    library.instantiated().add(template);
    return instantiate(template, name, expanded, text.actuals(), actuals);
  }

  /**
   * An instance under the generic's own name, with its actuals unknown, as a library's user might
   * make.
   */
  List<Action> assume(Template template) {
    assuming = true;
    Identifier name = Declarations.last(Declarations.nameOf(template.declaration()));
    return instantiate(
        template,
        name,
        template.name(),
        List.of(),
        new Expressions(library, scope.frozen(), template.declaration().span()));
  }

  private List<Action> instantiate(
      Template template,
      Identifier name,
      String expanded,
      List<Association> associations,
      Expressions actuals) {
    Region formals = new Region(template);
    library.expansions().count(formals, scope, actuals.span());
    Scope inside = moved(template.scope(), formals, expanded);
    List<Action> actions = bind(template.declaration().formals(), associations, actuals, inside);
    String genericName = Declarations.last(Declarations.nameOf(template.declaration())).key();
    if (template.declaration().unit() instanceof Declaration.PackageSpec specification) {
      Namespace instance = new Namespace(expanded);
      instance.instantiate(template, formals);
      formals.declare(genericName, instance);
      scope.region().declare(name.key(), instance);
      actions.addAll(new Packages(library).specification(instance, specification, inside));
      actions.add(
          new Action.Elaborate(
              actuals.span(), new Lazy<>(() -> packageBody(template, formals, instance))));
    } else if (template.declaration().unit() instanceof Declaration.Subprogram specification) {
      Subprogram instance =
          new Profiles(new Expressions(library, inside, specification.span()))
              .subprogram(expanded, specification.profile());
      formals.declare(genericName, instance);
      scope.region().declare(name.key(), instance);
      library.subprograms().add(instance);
      new Primitives(library.facts(), scope).adopt(instance);
      instance.define(new Lazy<>(() -> subprogramBody(template, formals, instance)));
    }
    return actions;
  }

  /** An instance of an unknown generic subprogram goes by the generic's name, which says more. */
  private static Entity foreign(String instance, Entity generic) {
    return new Outsider(generic.name().isEmpty() ? instance : generic.name());
  }

  /** The generic's own scope, but with what it declares belonging to the place of the instance. */
  private Scope moved(Scope generic, Region formals, String name) {
    Scope.Home home = scope.home();
    return generic
        .enter(formals)
        .at(new Scope.Home(name, home.owner(), home.master(), generic.home().unit()));
  }

  private List<Action> packageBody(Template template, Region formals, Namespace instance) {
    Template.Completion body = template.body();
    if (body == null || !(body.declaration() instanceof Declaration.PackageBody text)) {
      return List.of(new Action.Activate(template.declaration().span(), instance.name()));
    }
    Scope specification = moved(body.scope(), formals, instance.name()).enter(instance.region());
    return new Packages(library).body(instance, text, specification);
  }

  private Subprogram.Definition subprogramBody(
      Template template, Region formals, Subprogram instance) {
    Template.Completion body = template.body();
    Code code =
        body != null && body.declaration() instanceof Declaration.Subprogram text
            ? new Bodies(library).of(instance, text, moved(body.scope(), formals, instance.name()))
            : Bodies.evaluating(instance, instance.span(), Terms.UNKNOWN);
    return new Subprogram.Defined(code, null);
  }

  private List<Action> bind(
      List<Declaration> formals,
      List<Association> associations,
      Expressions actuals,
      Scope inside) {
    List<Action> actions = new ArrayList<>();
    int position = 0;
    for (Declaration formal : formals) {
      Identifier name = formalName(formal);
      if (name == null) {
        actions.addAll(new Declarations(library, inside).declare(formal));
        continue;
      }
      Expression actual = actualFor(name, position++, associations);
      if (formal instanceof Declaration.Variable object) {
        actions.add(bindObject(object, actual, actuals, inside));
      } else if (formal instanceof Declaration.Subprogram subprogram) {
        bindSubprogram(subprogram, actual, actuals, inside);
      } else if (actual == null) {
        bindUnknown(formal, name, inside);
      } else {
        boolean type = formal instanceof Declaration.Type;
        inside
            .region()
            .declare(
                name.key(), type ? new Subtypes(actuals).subtype(actual) : actuals.entity(actual));
      }
    }
    return actions;
  }

  /** A formal with no actual is declared as it stands, which keeps what its definition says. */
  private void bindUnknown(Declaration formal, Identifier name, Scope inside) {
    if (formal instanceof Declaration.Type type
        && type.definition() instanceof TypeDefinition.Enumeration) {
      Type discrete =
          Type.special(inside.qualify(name.text()), new Form.Enumeration(List.of(), false));
      inside.region().declare(name.key(), discrete);
    } else {
      // A formal package is not elaborated, so its generic still needs an instance.
      Set<Template> instantiated = Set.copyOf(library.instantiated());
      new Declarations(library, inside).declare(formal);
      library.instantiated().retainAll(instantiated);
    }
  }

  private Action bindObject(
      Declaration.Variable formal, @Nullable Expression actual, Expressions actuals, Scope inside) {
    ObjectDeclarations objects = new ObjectDeclarations(library, inside);
    Datum datum = objects.datum(formal, Datum.Role.CONSTANT);
    if (actual != null) {
      Term value = actuals.term(actual, datum.type());
      if (!formal.constant()) {
        return objects.rename(formal.name(), value, datum.type(), actuals.span());
      }
      datum.define(datum.type(), value);
    } else if (datum.initial() == null || assuming) {
      datum.define(datum.type(), new Term.Unknown(datum.type(), List.of()));
    }
    library.constants().apply(datum);
    inside.region().declare(formal.name().key(), datum);
    return new Action.Declare(actuals.span(), datum);
  }

  private void bindSubprogram(
      Declaration.Subprogram formal,
      @Nullable Expression actual,
      Expressions actuals,
      Scope inside) {
    if (actual == null && !(formal.implementation() instanceof Implementation.SameName)) {
      new Subprograms(library, inside).declare(formal);
      return;
    }
    Identifier name = Declarations.last(formal.name());
    Subprogram renaming =
        new Profiles(new Expressions(library, inside, formal.span()))
            .subprogram(inside.qualify(name.text()), formal.profile());
    new Renamings(actuals)
        .define(renaming, actual == null ? new Expression.Name(name) : operatorName(actual));
    inside.region().declare(name.key(), renaming);
  }

  /** An operator symbol that stands alone reads as a string until a profile is expected of it. */
  private static Expression operatorName(Expression actual) {
    if (!(actual instanceof Expression.Text symbol)) {
      return actual;
    }
    String quoted = '"' + symbol.value().toLowerCase(Locale.ROOT) + '"';
    return new Expression.Name(Identifier.unwritten(quoted));
  }

  private static @Nullable Identifier formalName(Declaration formal) {
    if (formal instanceof Declaration.Variable object) {
      return object.name();
    } else if (formal instanceof Declaration.Type type) {
      return type.name();
    }
    List<Identifier> name = Declarations.nameOf(formal);
    return name.isEmpty() ? null : Declarations.last(name);
  }

  private static @Nullable Expression actualFor(
      Identifier formal, int position, List<Association> associations) {
    for (int i = 0; i < associations.size(); i++) {
      Association association = associations.get(i);
      boolean matches =
          association.choices().isEmpty()
              ? i == position
              : operatorName(association.choices().get(0)) instanceof Expression.Name name
                  && name.identifier().key().equals(formal.key());
      if (matches) {
        return association.value() instanceof Expression.Box ? null : association.value();
      }
    }
    return null;
  }
}
