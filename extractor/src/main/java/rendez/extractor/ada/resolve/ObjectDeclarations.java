package rendez.extractor.ada.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.ada.semantic.Action;
import rendez.extractor.ada.semantic.Datum;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Form;
import rendez.extractor.ada.semantic.Term;
import rendez.extractor.ada.semantic.Type;
import rendez.extractor.ada.syntax.Declaration;
import rendez.extractor.ada.syntax.Identifier;
import rendez.solver.model.Span;

/** Resolves the declarations of objects, numbers and their renamings (RM 3.3, 8.5.1). */
final class ObjectDeclarations {
  private static final Set<String> EXTERNAL_ASPECTS = Set.of("import", "address");

  private final Library library;
  private final Scope scope;

  ObjectDeclarations(Library library, Scope scope) {
    this.library = library;
    this.scope = scope;
  }

  List<Action> declare(Declaration.Variable variable) {
    Datum datum = datum(variable, variable.constant() ? Datum.Role.CONSTANT : Datum.Role.VARIABLE);
    Datum deferred = earlier(variable.name().key());
    if (deferred != null) {
      deferred.define(datum.type(), datum.initial());
      return List.of(new Action.Declare(variable.span(), deferred));
    }
    scope.region().declare(variable.name().key(), datum);
    if (variable.constant() && variable.initial() == null) {
      return List.of();
    }
    List<Action> actions = new ArrayList<>(List.of(new Action.Declare(variable.span(), datum)));
    actions.addAll(new ControlledObjects(library.facts(), datum).initialization());
    return actions;
  }

  Action rename(Declaration.ObjectRenaming renaming) {
    Expressions expressions = new Expressions(library, scope, renaming.span());
    Type declared =
        renaming.type() == null ? Type.UNKNOWN : new Subtypes(expressions).of(renaming.type());
    return rename(
        renaming.name(), expressions.term(renaming.target(), declared), declared, renaming.span());
  }

  Action rename(Identifier name, Term object, Type declared, Span span) {
    Type type = declared == Type.UNKNOWN ? object.type() : declared;
    Datum alias =
        new Datum(scope.qualify(name.text()), span, Datum.Role.ALIAS, type, scope.home().owner());
    scope.region().declare(name.key(), alias);
    return new Action.Rename(span, alias, object);
  }

  /** The object or component, not yet declared in any region. */
  Datum datum(Declaration.Variable variable, Datum.Role role) {
    Expressions expressions = new Expressions(library, scope, variable.span());
    Type type =
        variable.type() == null ? Type.UNKNOWN : new Subtypes(expressions).of(variable.type());
    expressions.initializing(new Marker(scope.qualify(variable.name().text())));
    Term initial = variable.initial() == null ? null : expressions.term(variable.initial(), type);
    if (variable.type() == null && initial != null) {
      type =
          initial.type().form() instanceof Form.Real ? Type.UNIVERSAL_REAL : Type.UNIVERSAL_INTEGER;
    }
    Datum datum =
        new Datum(
            scope.qualify(variable.name().text()),
            variable.span(),
            role,
            type,
            scope.home().owner());
    datum.define(type, initial);
    library.constants().apply(datum);
    if (variable.aspects().stream().anyMatch(aspect -> EXTERNAL_ASPECTS.contains(aspect.mark()))) {
      datum.markExternal();
    }
    return datum;
  }

  /** Notes that an address clause or an import pragma hands an object to the outside. */
  void markExternal(Identifier name) {
    Stream.ofNullable(earlier(name.key())).forEach(Datum::markExternal);
  }

  private @Nullable Datum earlier(String key) {
    for (Entity entity : scope.region().find(key, Region.ALL)) {
      if (entity instanceof Datum datum) {
        return datum;
      }
    }
    return null;
  }
}
